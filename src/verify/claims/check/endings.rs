//! How a play is won or lost, and what it pays where it settles.

use super::guarantees::guarantee;
use super::walks::{closes_after, ends_in_overrun, lap_pays, losing_loop_at};
use crate::game::{Number, Objective, PlayPayoff, Player};
use crate::verify::claims::chain::{long_run_shares, pays};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::Graph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{Ending, PayoffCause, Settlement};

/// Fails unless plays of the graph can end in this way. Gives their winner.
pub fn ending(context: &Context, plays: &Graph, ending: &Ending) -> Result<Player, Refusal> {
    let objective = context.question().objective;
    let end = plays.end_of(0, ending.lead())?;
    match ending {
        Ending::Decided { .. } => {
            ensure(objective.uses_target(), "no vertex decides this objective")?;
            plays.nodes[end].winner.ok_or(Refusal::Failed("the play is not decided"))
        }
        Ending::FirstWindowCloses { play } => {
            let steps = play.len() - 1;
            ensure(
                objective == Objective::GoodWindow && steps <= context.window(),
                "that does not win",
            )?;
            ensure(
                closes_after(context, play, context.threshold())? == Some(steps),
                "it closes at another step",
            )?;
            Ok(Player::One)
        }
        Ending::Overrun { play, shortfall } => {
            ends_in_overrun(context, play, shortfall)?;
            Ok(Player::Two)
        }
        Ending::Keeps { edges, guarantee: claimed, .. } => {
            let part = plays.reachable_from(end);
            ensure_edges(edges, &part.edges())?;
            guarantee(context, &part, claimed)?;
            Ok(Player::One)
        }
        Ending::Loop { losing, .. } => {
            ensure(plays.bottoms()[end].is_some(), "the play can leave the loop for good")?;
            losing_loop_at(context, plays, end, losing)?;
            Ok(Player::Two)
        }
        Ending::Pays(claimed) => {
            ensure(objective == Objective::Mean, "the objective is not the mean payoff")?;
            settlement(context, plays, claimed)?;
            Ok(if claimed.payoff >= *context.threshold() { Player::One } else { Player::Two })
        }
    }
}

pub fn settlement(context: &Context, plays: &Graph, claimed: &Settlement) -> Result<(), Refusal> {
    let Settlement { lead, edges, payoff, cause: claimed_cause } = claimed;
    let mut part = plays.reachable_from(plays.end_of(0, lead)?);
    let listed: rustc_hash::FxHashSet<_> = edges.iter().copied().collect();
    // Her moves are fixed already, so the steps that this takes away are his.
    for node in part.nodes.iter_mut().filter(|node| !node.is_roll && node.steps.len() > 1) {
        node.steps.retain(|step| listed.contains(&(step.edge.from, step.edge.to)));
    }
    let part = part.reachable_from(0);
    ensure(
        part.nodes.iter().all(|node| node.is_roll || node.steps.len() == 1),
        "he has no one move there",
    )?;
    ensure(part.is_strongly_connected(), "the play does not settle there")?;
    ensure_edges(edges, &part.edges())?;
    payoff_cause(context, &part, payoff, claimed_cause)
}

/// Fails unless plays that settle in `bottom` pay `payoff`, for this cause.
pub fn payoff_cause(
    context: &Context,
    bottom: &Graph,
    payoff: &Number,
    cause: &PayoffCause,
) -> Result<(), Refusal> {
    ensure(
        pays(&context.setting, bottom, payoff, &context.budget)?,
        "plays have another payoff there",
    )?;
    let kind = context.question().objective.play_payoff();
    match cause {
        PayoffCause::Constant => ensure(
            bottom.steps().all(|(_, step)| step.edge.payoff == *payoff),
            "an edge pays something else",
        ),
        PayoffCause::OnlyLoop { lap, total } => {
            ensure(bottom.nodes.iter().all(|node| node.steps.len() == 1), "there are other loops")?;
            ensure(
                kind != Some(PlayPayoff::FixedWindows) && bottom.has_lap(lap),
                "there is no such lap",
            )?;
            lap_pays(context, lap, total, payoff)
        }
        PayoffCause::WorstLoop { lap, total } => {
            ensure(
                kind == Some(PlayPayoff::BoundedWindows) && bottom.has_lap(lap),
                "there is no such lap",
            )?;
            lap_pays(context, lap, total, payoff)
        }
        PayoffCause::WorstWindow { window } => {
            let has_length =
                kind == Some(PlayPayoff::FixedWindows) && window.len() == context.window() + 1;
            ensure(has_length && bottom.has_walk(window), "there is no such window")?;
            let sums = context.solved().sums(window, payoff)?;
            ensure(
                sums[1..].iter().max() == Some(&Number::ZERO),
                "the window's best mean is another",
            )
        }
        PayoffCause::LongRun { shares } => {
            ensure(kind == Some(PlayPayoff::Mean), "plays do not pay their mean")?;
            ensure(long_run_shares(&context.setting, bottom)? == *shares, "the shares are others")
        }
    }
}
