//! The check of a [`Settlement`]: where a play settles, what it pays there, and why.

use rustc_hash::FxHashSet;

use super::walks::ensure_lap_pays;
use crate::game::{Number, PlayPayoff};
use crate::verify::claims::bottom::{long_run_shares, pays};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::{PositionGraph, PositionNode, START};
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{EdgeEnds, PayoffCause, Settlement};

/// Fails unless plays of the graph can settle in this way.
pub fn check_settlement(
    context: &Context,
    plays: &PositionGraph,
    settlement: &Settlement,
) -> Result<(), Refusal> {
    let Settlement { lead, edges, payoff, cause } = settlement;
    let onward = plays.reachable_from(plays.end_of_lead(lead)?);
    let bottom = with_choices_limited_to(onward, edges);

    let is_markov_chain = bottom.nodes.iter().all(PositionNode::moves_without_choice);
    ensure(is_markov_chain, "he has no one move there")?;
    ensure(bottom.is_strongly_connected(), "the play does not settle there")?;
    ensure_edges(edges, &bottom.edges())?;
    check_payoff_cause(context, &bottom, payoff, cause)
}

/// The part of the graph that plays reach if every choice is among `edges`. Player 1's moves are
/// fixed already, so the steps that this removes are Player 2's.
fn with_choices_limited_to<'a>(
    mut graph: PositionGraph<'a>,
    edges: &[EdgeEnds],
) -> PositionGraph<'a> {
    let allowed: FxHashSet<_> = edges.iter().copied().collect();
    for node in &mut graph.nodes {
        if node.has_choice() {
            node.steps.retain(|step| allowed.contains(&step.edge_ends()));
        }
    }
    graph.reachable_from(START)
}

/// Fails unless plays that settle in `bottom` pay `payoff`, for this cause.
pub fn check_payoff_cause(
    context: &Context,
    bottom: &PositionGraph,
    payoff: &Number,
    cause: &PayoffCause,
) -> Result<(), Refusal> {
    let has_payoff = pays(&context.setting, bottom, payoff, &context.budget)?;
    ensure(has_payoff, "plays have another payoff there")?;

    let is_suitable = can_explain(cause, context.question().objective.play_payoff());
    match cause {
        PayoffCause::Constant => {
            let is_constant = bottom.steps().all(|(_, step)| step.edge.payoff == *payoff);
            ensure(is_suitable && is_constant, "an edge pays something else")
        }
        PayoffCause::OnlyLoop { lap, total } => {
            ensure(bottom.nodes.iter().all(|node| node.steps.len() == 1), "there are other loops")?;
            ensure(is_suitable && bottom.has_lap(lap), "there is no such lap")?;
            ensure_lap_pays(context, lap, total, payoff)
        }
        PayoffCause::WorstLoop { lap, total } => {
            ensure(is_suitable && bottom.has_lap(lap), "there is no such lap")?;
            ensure_lap_pays(context, lap, total, payoff)
        }
        PayoffCause::WorstWindow { window } => {
            let has_length = window.len() == context.window_length() + 1;
            ensure(
                is_suitable && has_length && bottom.has_walk(window),
                "there is no such window",
            )?;
            let sums = context.solved().sums(window, payoff)?;
            let best_sum = sums[1..].iter().max();
            ensure(best_sum == Some(&Number::ZERO), "the window's best mean is another")
        }
        PayoffCause::LongRun { shares } => {
            ensure(is_suitable, "plays do not pay their mean")?;
            ensure(long_run_shares(&context.setting, bottom)? == *shares, "the shares are others")
        }
    }
}

/// Whether a cause is of a kind that can explain this kind of payoff.
fn can_explain(cause: &PayoffCause, play_payoff: Option<PlayPayoff>) -> bool {
    use PayoffCause::{Constant, LongRun, OnlyLoop, WorstLoop, WorstWindow};
    match play_payoff {
        Some(PlayPayoff::FixedWindows) => matches!(cause, Constant | WorstWindow { .. }),
        Some(PlayPayoff::BoundedWindows) => {
            matches!(cause, Constant | OnlyLoop { .. } | WorstLoop { .. })
        }
        Some(PlayPayoff::Mean) => matches!(cause, Constant | OnlyLoop { .. } | LongRun { .. }),
        None => false,
    }
}
