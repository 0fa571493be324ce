//! The check of a [`LosingLoop`]: that Player 1 loses if the play goes round it for ever.

use super::walks::{ensure_lap, ensure_lap_pays, ensure_overrun, open_shortfall};
use crate::verify::claims::LosingLoop;
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::PositionGraph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::rules::can_lose_by;

/// Fails unless the game has the loop, and the loop loses in the way that it says.
pub fn check_losing_loop(context: &Context, losing: &LosingLoop) -> Result<(), Refusal> {
    let question = context.question();
    let whole_lap = losing.lap();
    ensure_lap(context, &whole_lap)?;
    let suits_objective = can_lose_by(question.objective, losing);
    ensure(suits_objective, "such a loop does not lose under this objective")?;

    match losing {
        LosingLoop::Overrun { lap, window, shortfall } => {
            let repeated_lap = lap[..lap.len() - 1].iter().cycle();
            let follows_lap = window.iter().eq(repeated_lap.take(window.len()));
            ensure(follows_lap, "the window leaves the lap")?;
            ensure_overrun(context, window, shortfall)
        }
        LosingLoop::Sinks { lap, loss, .. } => {
            ensure(open_shortfall(context, lap)? == *loss, "the loss is another")
        }
        LosingLoop::Waits { opening, shortfall, wait, back } => {
            let junction = opening.last();
            let is_joined = wait.len() > 1
                && wait.first() == junction
                && wait.last() == junction
                && back.first() == junction;
            ensure(is_joined, "the wait is not where the window has got to")?;
            ensure(open_shortfall(context, opening)? == *shortfall, "the shortfall is another")?;

            let opening_and_wait = &whole_lap[..opening.len() + wait.len() - 1];
            let after_one_wait = open_shortfall(context, opening_and_wait)?;
            ensure(after_one_wait == *shortfall, "the wait gains or loses")
        }
        LosingLoop::LowMean { lap, total, mean } => {
            ensure_lap_pays(context, lap, total, mean)?;
            ensure(mean < context.threshold(), "the mean reaches the threshold")
        }
        LosingLoop::MissesTarget { lap } => {
            let meets_target = lap.iter().any(|&vertex| question.is_target(vertex));
            ensure(!meets_target, "the lap meets the target")
        }
        LosingLoop::LeavesTarget { lap } => {
            ensure(!question.is_target(lap[0]), "the vertex is in the target")
        }
    }
}

/// Fails unless the loop loses, and a play can take it again and again from the node `entry`.
pub fn check_losing_loop_at(
    context: &Context,
    graph: &PositionGraph,
    entry: usize,
    losing: &LosingLoop,
) -> Result<(), Refusal> {
    check_losing_loop(context, losing)?;
    let nodes = graph.follow_lap(entry, &losing.lap())?;
    match losing {
        LosingLoop::Waits { opening, wait, .. } => {
            // The wait must be a lap of the graph too, so that it can be repeated.
            graph.follow_lap(nodes[opening.len() - 1], wait)?;
            Ok(())
        }
        LosingLoop::Sinks { is_forced: true, .. } => {
            let has_no_exit = nodes.iter().all(|&node| graph.nodes[node].steps.len() == 1);
            ensure(has_no_exit, "the play can leave the lap")
        }
        _ => Ok(()),
    }
}
