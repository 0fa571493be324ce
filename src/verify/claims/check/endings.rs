//! The check of an [`Ending`]: how a play is won or lost.

use super::guarantees::check_guarantee;
use super::losing_loops::check_losing_loop_at;
use super::settlements::check_settlement;
use super::walks::{ensure_closes_at_end, ensure_ends_in_overrun};
use crate::game::Player;
use crate::verify::claims::Ending;
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::PositionGraph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::rules::DecidingWindows;

/// Fails unless plays of the graph can end in this way. Returns their winner.
pub fn check_ending(
    context: &Context,
    plays: &PositionGraph,
    ending: &Ending,
) -> Result<Player, Refusal> {
    let end = plays.end_of_lead(ending.lead())?;
    match ending {
        Ending::Decided { .. } => {
            ensure(context.question().kind().has_target(), "no vertex decides this objective")?;
            plays.nodes[end].winner.ok_or(Refusal::Failed("the play is not decided"))
        }
        Ending::FirstWindowCloses { play } => {
            let first_window_decides = context.rules().deciding_windows == DecidingWindows::First;
            let steps = play.len() - 1;
            ensure(first_window_decides && steps <= context.window_length(), "that does not win")?;
            ensure_closes_at_end(context, play)?;
            Ok(Player::One)
        }
        Ending::Overrun { play, shortfall } => {
            ensure_ends_in_overrun(context, play, shortfall)?;
            Ok(Player::Two)
        }
        Ending::Keeps { edges, guarantee, .. } => {
            let onward = plays.reachable_from(end);
            ensure_edges(edges, &onward.edges())?;
            check_guarantee(context, &onward, guarantee)?;
            Ok(Player::One)
        }
        Ending::Loop { losing, .. } => {
            let is_in_bottom = plays.bottom_leaders()[end].is_some();
            ensure(is_in_bottom, "the play can leave the loop for good")?;
            check_losing_loop_at(context, plays, end, losing)?;
            Ok(Player::Two)
        }
        Ending::Pays(settlement) => {
            ensure(context.rules().is_won_by_mean, "the objective is not the mean payoff")?;
            check_settlement(context, plays, settlement)?;
            let reaches_threshold = settlement.payoff >= *context.threshold();
            Ok(if reaches_threshold { Player::One } else { Player::Two })
        }
    }
}
