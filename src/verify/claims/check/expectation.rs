//! Claims about what plays pay.

use rustc_hash::FxHashSet;

use super::endings::{payoff_cause, settlement};
use crate::game::{Number, VertexId};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::Graph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{EdgeEnds, PayoffCause, Settlement, Term};

pub fn settles(
    context: &Context,
    probability: &Number,
    edges: &[EdgeEnds],
    example: &Settlement,
    is_only_way: bool,
) -> Result<(), Refusal> {
    let term = Term { probability: probability.clone(), payoff: example.payoff.clone() };
    ensure(context.distribution()?.contains(&term), "the probability is another")?;

    let chain = context.best_play()?;
    let mut places = 0;
    let mut found = FxHashSet::default();
    for bottom in &chain.bottoms {
        if *context.solved().value(bottom.nodes[0].vertex())? == example.payoff {
            places += 1;
            found.extend(bottom.edges());
        }
    }
    ensure_edges(edges, &found)?;
    ensure(places == 1 || !is_only_way, "there are other places")?;
    settlement(context, &chain.graph, example)
}

pub fn sum(
    context: &Context,
    terms: &[Term],
    total: &Number,
    rolls: &[EdgeEnds],
    worths: &[Number],
) -> Result<(), Refusal> {
    let solved = context.solved();
    ensure(terms == context.distribution()?, "the payoffs or their probabilities are others")?;
    let weighed =
        terms.iter().fold(Number::ZERO, |sum, term| sum + &term.probability * &term.payoff);
    ensure(
        *total == weighed && total == solved.value(context.setting.start)?,
        "the expectation is another",
    )?;

    let mut found = FxHashSet::default();
    for node in &context.best_play()?.graph.nodes {
        let here = solved.value(node.vertex())?;
        if node.steps.iter().any(|step| solved.value(step.edge.to) != Ok(here)) {
            ensure(node.is_roll, "a machine changes the expectation")?;
            found.extend(node.steps.iter().map(|step| (step.edge.from, step.edge.to)));
        }
    }
    ensure_edges(rolls, &found)?;
    let after = rolls.iter().map(|&(_, to)| solved.value(to));
    ensure(after.eq(worths.iter().map(Ok)), "the worths are others")
}

pub fn worst_case(
    context: &Context,
    payoff: &Number,
    lead: &[VertexId],
    lap: &[VertexId],
    cause: &PayoffCause,
) -> Result<(), Refusal> {
    let (solved, start) = (context.solved(), context.setting.start);
    ensure(solved.answer(start)?.worst_case.as_ref() == Some(payoff), "the worst case is another")?;
    solved.sums(lead, &Number::ZERO)?;
    ensure(
        lead.first() == Some(&start) && lead.last() == lap.first(),
        "the lead does not join the start to the lap",
    )?;
    payoff_cause(context, &Graph::of_play(solved, lap, Some(0))?, payoff, cause)
}
