//! The reason for an expected payoff: both players' moves, and where plays settle, with what
//! probability and at what payoff. The worst case gets a play of its own.

use super::best_play::BestPlay;
use super::data::Reason;
use super::findings::{Omission, ReasonFindings};
use super::graph::{PathNode, START};
use super::long_run::count_visits;
use super::paths::{Paths, TooLarge};
use super::payoffs::{FoundPayoff, any_lap, cause_of_payoff};
use crate::game::{Game, Number, Player, Question, VertexId};
use crate::verify::claims::{Claim, Hints, PayoffTerm, Settlement};

/// So many of the highest payoffs get a claim and an example, and as many of the lowest.
const PAYOFFS_AT_EACH_END: usize = 2;

/// The bottom components in which plays have one payoff.
struct PayoffGroup {
    payoff: Number,
    /// The nearest comes first.
    bottoms: Vec<Vec<PathNode>>,
}

/// `paths` are those of best play. So in each bottom component, plays almost surely pay the value
/// of its vertices.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<ReasonFindings, TooLarge> {
    let graph = &paths.graph;
    let value_at = |node| best.answer(paths.vertex(node)).value.as_ref().ok_or(TooLarge);
    let values: Vec<&Number> = graph.nodes().map(value_at).collect::<Result<_, _>>()?;
    let expectation = values[START];

    let mut findings = ReasonFindings { edges: paths.edges_in(graph), ..Default::default() };
    for player in [Player::One, Player::Two] {
        findings.claims.extend(paths.moves_claim(best, player, graph.all_steps()));
    }

    let groups = payoff_groups(paths, &values);
    let terms = terms(paths, &groups, &mut findings.hints)?;
    let left_out = PAYOFFS_AT_EACH_END..groups.len().saturating_sub(PAYOFFS_AT_EACH_END);
    for (index, (group, term)) in groups.iter().zip(&terms).enumerate() {
        if !left_out.contains(&index) {
            add_group(paths, group, &term.probability, expectation, &mut findings)?;
        }
    }
    if !left_out.is_empty() {
        findings.omissions.push(Omission::Payoffs(left_out.len()));
    }

    if groups.len() > 1 {
        let can_change_value =
            |&node: &PathNode| graph.successors(node).any(|to| values[to] != values[node]);
        let rolls = paths.edges_from(graph.nodes().filter(can_change_value));
        let worths = rolls.iter().filter_map(|&(_, to)| best.answer(to).value.clone()).collect();
        let total = expectation.clone();
        findings.claims.push(Claim::Expectation { terms, total, rolls, worths });
    }
    Ok(findings)
}

/// The bottom components by their payoff, from the highest down. `values` has one for each node.
fn payoff_groups(paths: &Paths, values: &[&Number]) -> Vec<PayoffGroup> {
    let payoff_in = |bottom: &[PathNode]| values[bottom[0]];
    let mut bottoms = paths.graph.bottoms();
    tiny_sort::stable::sort_by(&mut bottoms, |one, other| payoff_in(other).cmp(payoff_in(one)));

    bottoms
        .chunk_by(|one, other| payoff_in(one) == payoff_in(other))
        .map(|group| PayoffGroup { payoff: payoff_in(&group[0]).clone(), bottoms: group.to_vec() })
        .collect()
}

/// Each group's payoff and probability. The probability is how often, on average, a play steps into
/// the group from a transient node.
fn terms(
    paths: &Paths,
    groups: &[PayoffGroup],
    hints: &mut Hints,
) -> Result<Vec<PayoffTerm>, TooLarge> {
    if let [only] = groups {
        return Ok(vec![PayoffTerm { probability: Number::ONE, payoff: only.payoff.clone() }]);
    }

    let graph = &paths.graph;
    let mut terms = Vec::new();
    let mut group_at = vec![None; graph.node_count()];
    for (index, group) in groups.iter().enumerate() {
        terms.push(PayoffTerm { probability: Number::ZERO, payoff: group.payoff.clone() });
        for &node in group.bottoms.iter().flatten() {
            group_at[node] = Some(index);
        }
    }

    let transient: Vec<_> = graph.nodes().filter(|&node| group_at[node].is_none()).collect();
    let visits = count_visits(paths, graph, &transient, None, hints)?;
    for (&from, visits) in transient.iter().zip(&visits) {
        for to in graph.successors(from) {
            if let Some(index) = group_at[to] {
                terms[index].probability += visits * paths.probability(from, to);
            }
        }
    }
    Ok(terms)
}

/// Adds the claim that plays settle in a group, with its nearest component as the example.
fn add_group(
    paths: &Paths,
    group: &PayoffGroup,
    probability: &Number,
    expectation: &Number,
    findings: &mut ReasonFindings,
) -> Result<(), TooLarge> {
    let nearest = &group.bottoms[0];
    let part = paths.graph.restricted_to(nearest);
    let FoundPayoff { payoff, cause, play } =
        cause_of_payoff(paths, &part, &group.payoff, Reason::MOST_STEPS, &mut findings.hints)?;

    match play {
        Some(play) => {
            let example = play.with_lead(paths).into_paying_example(paths, &payoff, expectation);
            findings.add_example(example);
        }
        None => findings.omissions.push(Omission::TypicalLap(payoff.clone())),
    }

    let lead = paths.vertices(&paths.lead_to(nearest[0]));
    findings.claims.push(Claim::Settles {
        probability: probability.clone(),
        edges: paths.edges_from(group.bottoms.iter().flatten().copied()),
        example: Settlement { lead, edges: paths.edges_in(&part), payoff, cause },
        is_only_way: group.bottoms.len() == 1,
    });
    Ok(())
}

/// Adds the play in which both players do their best while Player 2 plays chance too.
pub fn add_worst_case(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
    findings: &mut ReasonFindings,
) -> Result<(), TooLarge> {
    let answer = best.answer(vertex);
    let expectation = answer.value.as_ref().ok_or(TooLarge)?;
    let worst_case = answer.worst_case.as_ref().ok_or(TooLarge)?;

    let adversarial = game.adversarial();
    let adversarial_best = BestPlay::quick(&adversarial, question).map_err(|_| TooLarge)?;
    let paths = Paths::of_best_play(&adversarial, question, &adversarial_best, vertex)?;

    let loops = paths.graph.loops();
    let lap = any_lap(&loops)?;
    let FoundPayoff { payoff, cause, play } =
        cause_of_payoff(&paths, &loops, worst_case, Reason::MOST_STEPS, &mut Hints::default())?;

    let play = play.ok_or(TooLarge)?.with_lead(&paths);
    let mut example = play.into_paying_example(&paths, worst_case, expectation);
    example.is_worst_case = true;
    example.follows_machine = [false, false];
    findings.add_example(example);

    let lead = paths.vertices(&paths.lead_to(lap[0]));
    findings.claims.push(Claim::WorstCase { payoff, lead, lap: paths.vertices(&lap), cause });
    Ok(())
}
