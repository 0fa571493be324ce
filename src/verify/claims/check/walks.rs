//! Facts about one walk or lap of the game, whoever plays it. Most are found by adding up its
//! payoffs, and every function fails if the game lacks an edge that it needs.

use crate::game::{Number, Player, VertexId};
use crate::verify::claims::bottom::winner_in;
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::PositionGraph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::rules::DecidingWindows;

/// After how many steps the window at the start of a walk closes at this threshold, if it does.
pub fn steps_to_close(
    context: &Context,
    walk: &[VertexId],
    threshold: &Number,
) -> Result<Option<usize>, Refusal> {
    let sums = context.solved().sums(walk, threshold)?;
    Ok((1..sums.len()).find(|&steps| sums[steps] >= Number::ZERO))
}

/// Fails unless the window at the start of a walk closes at the walk's last step, and not before.
pub fn ensure_closes_at_end(context: &Context, walk: &[VertexId]) -> Result<(), Refusal> {
    let closes_after = steps_to_close(context, walk, context.threshold())?;
    ensure(closes_after == Some(walk.len() - 1), "it closes at another step")
}

/// The sum of a walk's payoffs, less the threshold at each step.
pub fn gain(context: &Context, walk: &[VertexId]) -> Result<Number, Refusal> {
    let mut sums = context.solved().sums(walk, context.threshold())?;
    Ok(sums.swap_remove(walk.len() - 1))
}

/// Fails unless the window along the walk is still open at its end. Returns its shortfall there.
pub fn open_shortfall(context: &Context, walk: &[VertexId]) -> Result<Number, Refusal> {
    let is_open = walk.len() > 1 && steps_to_close(context, walk, context.threshold())?.is_none();
    ensure(is_open, "the window closes")?;
    Ok(-gain(context, walk)?)
}

/// Fails unless the walk is a window of the question's length that overruns. Returns its shortfall.
pub fn overrun_shortfall(context: &Context, window: &[VertexId]) -> Result<Number, Refusal> {
    let has_length = context.deadline().is_some_and(|length| window.len() == length + 1);
    ensure(has_length, "the window has another length")?;
    open_shortfall(context, window)
}

/// Fails unless the walk is a window of the question's length that overruns with this shortfall.
pub fn ensure_overrun(
    context: &Context,
    window: &[VertexId],
    shortfall: &Number,
) -> Result<(), Refusal> {
    ensure(overrun_shortfall(context, window)? == *shortfall, "the shortfall is another")
}

/// Fails unless a window overruns at the last step of the play, with this shortfall, and that
/// decides the play.
pub fn ensure_ends_in_overrun(
    context: &Context,
    play: &[VertexId],
    shortfall: &Number,
) -> Result<(), Refusal> {
    let opening = play.len().saturating_sub(context.window_length() + 1);
    let decides = match context.rules().deciding_windows {
        DecidingWindows::Every => true,
        DecidingWindows::First => opening == 0,
        DecidingWindows::None => false,
    };
    ensure(decides, "the overrun decides nothing")?;
    ensure_overrun(context, &play[opening..], shortfall)
}

/// Fails unless the walk is a lap of the game, with at least one step.
pub fn ensure_lap(context: &Context, lap: &[VertexId]) -> Result<(), Refusal> {
    ensure(lap.len() > 1 && lap.first() == lap.last(), "the lap does not end where it began")?;
    context.solved().ensure_walk(lap)
}

/// Fails unless the lap pays `total`, and has this mean.
pub fn ensure_lap_pays(
    context: &Context,
    lap: &[VertexId],
    total: &Number,
    mean: &Number,
) -> Result<(), Refusal> {
    ensure_lap(context, lap)?;
    let sums = context.solved().sums(lap, &Number::ZERO)?;
    let steps = Number::from(lap.len() - 1);
    ensure(sums.last() == Some(total) && mean * steps == *total, "the lap pays another sum")
}

/// Who wins the play that goes round a lap for ever.
pub fn winner_on_lap(context: &Context, lap: &[VertexId]) -> Result<Player, Refusal> {
    let bottom = PositionGraph::of_lap(context.solved(), lap)?;
    winner_in(&context.setting, &bottom, &context.budget)
}
