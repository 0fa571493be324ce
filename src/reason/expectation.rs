//! An expected payoff: both players' moves, and where plays settle, with what probability and at
//! what payoff.

use super::best_play::BestPlay;
use super::data::Reason;
use super::findings::{Findings, Omission};
use super::graph::Node;
use super::long_run::visits;
use super::paths::{Paths, TooLarge};
use super::payoffs::{FoundPayoff, any_lap, payoff_in};
use crate::game::{Game, Number, Player, Question, VertexId};
use crate::verify::claims::{Claim, ExamplePlay, Hints, Settlement, Term};

/// So many of the highest payoffs get a claim and an example, and as many of the lowest.
const PAYOFFS_AT_EACH_END: usize = 2;

/// The components, which no step leaves, in which plays pay the same.
struct Outcome {
    payoff: Number,
    bottoms: Vec<Vec<Node>>,
}

/// In `paths`, both players are bound. So in each bottom component, plays pay its vertices' value
/// almost surely.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<Findings, TooLarge> {
    let values = paths.graph.nodes().map(|node| best.answer(paths.vertex(node)).value.as_ref());
    let values: Vec<&Number> = values.collect::<Option<_>>().ok_or(TooLarge)?;
    let mut findings = Findings { edges: paths.links(paths.graph.pairs()), ..Findings::default() };
    for player in [Player::One, Player::Two] {
        findings.claims.extend(paths.moves(best, player, paths.graph.pairs()));
    }

    let outcomes = outcomes(paths, &values);
    let terms = terms(paths, &outcomes, &mut findings.hints)?;
    let in_between = PAYOFFS_AT_EACH_END..outcomes.len().saturating_sub(PAYOFFS_AT_EACH_END);
    for (index, (outcome, term)) in outcomes.iter().zip(&terms).enumerate() {
        if !in_between.contains(&index) {
            add_outcome(paths, outcome, &term.probability, values[0], &mut findings)?;
        }
    }
    if !in_between.is_empty() {
        findings.omissions.push(Omission::Payoffs(in_between.len()));
    }
    if outcomes.len() > 1 {
        let decides =
            |&node: &Node| paths.graph.successors(node).any(|to| values[to] != values[node]);
        let rolls = paths.links_from(paths.graph.nodes().filter(decides));
        let worths = rolls.iter().filter_map(|&(_, to)| best.answer(to).value.clone()).collect();
        findings.claims.push(Claim::Expectation { terms, total: values[0].clone(), rolls, worths });
    }
    Ok(findings)
}

/// From the highest payoff down.
fn outcomes(paths: &Paths, values: &[&Number]) -> Vec<Outcome> {
    let mut bottoms = paths.graph.bottoms();
    bottoms.sort_by(|one, other| values[other[0]].cmp(values[one[0]]));
    let alike = bottoms.chunk_by(|one, other| values[one[0]] == values[other[0]]);
    alike
        .map(|bottoms| Outcome { payoff: values[bottoms[0][0]].clone(), bottoms: bottoms.to_vec() })
        .collect()
}

/// Each outcome's probability, which is how often a play steps into it from the nodes that it only
/// passes.
fn terms(paths: &Paths, outcomes: &[Outcome], hints: &mut Hints) -> Result<Vec<Term>, TooLarge> {
    if let [only] = outcomes {
        return Ok(vec![Term { probability: Number::ONE, payoff: only.payoff.clone() }]);
    }
    let mut terms = Vec::new();
    let mut outcome_at = vec![None; paths.graph.steps.len()];
    for (index, outcome) in outcomes.iter().enumerate() {
        terms.push(Term { probability: Number::ZERO, payoff: outcome.payoff.clone() });
        for &node in outcome.bottoms.iter().flatten() {
            outcome_at[node] = Some(index);
        }
    }
    let passed: Vec<_> = paths.graph.nodes().filter(|&node| outcome_at[node].is_none()).collect();
    for (&from, count) in passed.iter().zip(visits(paths, &paths.graph, &passed, &|_| true, hints)?)
    {
        for to in paths.graph.successors(from) {
            if let Some(index) = outcome_at[to] {
                terms[index].probability += &count * paths.probability(from, to);
            }
        }
    }
    Ok(terms)
}

fn add_outcome(
    paths: &Paths,
    outcome: &Outcome,
    probability: &Number,
    expectation: &Number,
    findings: &mut Findings,
) -> Result<(), TooLarge> {
    let nearest = &outcome.bottoms[0];
    let part = paths.graph.among(nearest);
    let FoundPayoff { payoff, cause, course } =
        payoff_in(paths, &part, &outcome.payoff, Reason::MOST_STEPS, &mut findings.hints)?;
    match course {
        Some(course) => findings.add_example(course.reached(paths).example(
            paths,
            payoff >= *expectation,
            Some(&payoff),
        )),
        None => findings.omissions.push(Omission::TypicalLap(payoff.clone())),
    }
    let lead = paths.walk(&paths.stem(nearest[0]));
    findings.claims.push(Claim::Settles {
        probability: probability.clone(),
        edges: paths.links_from(outcome.bottoms.iter().flatten().copied()),
        example: Settlement { lead, edges: paths.links(part.pairs()), payoff, cause },
        is_only_way: outcome.bottoms.len() == 1,
    });
    Ok(())
}

/// Adds the play in which both players do their best while chance is his.
pub fn add_worst_case(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
    findings: &mut Findings,
) -> Result<(), TooLarge> {
    let answer = best.answer(vertex);
    let (expectation, worst) =
        answer.value.as_ref().zip(answer.worst_case.as_ref()).ok_or(TooLarge)?;
    let adversarial = game.adversarial();
    let hostile = BestPlay::quick(&adversarial, question).map_err(|_| TooLarge)?;
    let paths = Paths::of_both(&adversarial, question, &hostile, vertex)?;
    let part = paths.graph.loops();
    let lap = any_lap(&part)?;
    let FoundPayoff { payoff, cause, course } =
        payoff_in(&paths, &part, worst, Reason::MOST_STEPS, &mut Hints::default())?;
    let example =
        course.ok_or(TooLarge)?.reached(&paths).example(&paths, worst >= expectation, Some(worst));
    findings.add_example(ExamplePlay {
        is_worst_case: true,
        follows_machine: [false, false],
        ..example
    });
    let lead = paths.walk(&paths.stem(lap[0]));
    findings.claims.push(Claim::WorstCase { payoff, lead, lap: paths.walk(&lap), cause });
    Ok(())
}
