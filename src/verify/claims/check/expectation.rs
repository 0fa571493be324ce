//! Claims about what plays pay, where the question is for an expectation.

use rustc_hash::FxHashSet;

use super::settlements::{check_payoff_cause, check_settlement};
use crate::game::{Number, VertexId};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::{PositionGraph, PositionStep};
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{EdgeEnds, PayoffCause, PayoffTerm, Settlement};

pub fn settles(
    context: &Context,
    probability: &Number,
    edges: &[EdgeEnds],
    example: &Settlement,
    is_only_way: bool,
) -> Result<(), Refusal> {
    let term = PayoffTerm { probability: probability.clone(), payoff: example.payoff.clone() };
    ensure(context.distribution()?.contains(&term), "the probability is another")?;

    let chain = context.best_play()?;
    let mut bottoms_with_payoff = 0;
    let mut found = FxHashSet::default();
    for bottom in &chain.bottoms {
        let payoff = context.solved().value(bottom.nodes[0].vertex())?;
        if *payoff == example.payoff {
            bottoms_with_payoff += 1;
            found.extend(bottom.edges());
        }
    }
    ensure_edges(edges, &found)?;
    if is_only_way {
        ensure(bottoms_with_payoff == 1, "there are other places")?;
    }

    check_settlement(context, &chain.graph, example)
}

pub fn expectation(
    context: &Context,
    terms: &[PayoffTerm],
    total: &Number,
    rolls: &[EdgeEnds],
    worths: &[Number],
) -> Result<(), Refusal> {
    let solved = context.solved();
    ensure(terms == context.distribution()?, "the payoffs or their probabilities are others")?;

    let mut weighted_sum = Number::ZERO;
    for term in terms {
        weighted_sum += &term.probability * &term.payoff;
    }
    let is_right_total = *total == weighted_sum && total == solved.value(context.setting.start)?;
    ensure(is_right_total, "the expectation is another")?;

    ensure_edges(rolls, &rolls_that_matter(context)?)?;
    let values_after_rolls = rolls.iter().map(|&(_, to)| solved.value(to));
    ensure(values_after_rolls.eq(worths.iter().map(Ok)), "the worths are others")
}

/// All the edges of the nodes of best play at which the expectation can change. Fails if it changes
/// other than by a roll.
fn rolls_that_matter(context: &Context) -> Result<FxHashSet<EdgeEnds>, Refusal> {
    let solved = context.solved();
    let mut rolls = FxHashSet::default();
    for node in &context.best_play()?.graph.nodes {
        let value = solved.value(node.vertex())?;
        let can_change = node.steps.iter().any(|step| solved.value(step.edge.to) != Ok(value));
        if can_change {
            ensure(node.is_roll, "a machine changes the expectation")?;
            rolls.extend(node.steps.iter().map(PositionStep::edge_ends));
        }
    }
    Ok(rolls)
}

pub fn worst_case(
    context: &Context,
    payoff: &Number,
    lead: &[VertexId],
    lap: &[VertexId],
    cause: &PayoffCause,
) -> Result<(), Refusal> {
    let solved = context.solved();
    let start = context.setting.start;
    ensure(solved.answer(start)?.worst_case.as_ref() == Some(payoff), "the worst case is another")?;

    solved.ensure_walk(lead)?;
    let is_joined = lead.first() == Some(&start) && lead.last() == lap.first();
    ensure(is_joined, "the lead does not join the start to the lap")?;

    let bottom = PositionGraph::of_lap(solved, lap)?;
    check_payoff_cause(context, &bottom, payoff, cause)
}
