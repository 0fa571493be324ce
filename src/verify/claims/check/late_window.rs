//! Claims about a window that closes one step too late.

use super::walks::{closes_after, overrun_shortfall};
use crate::game::{Number, Objective, VertexId};
use crate::verify::claims::context::Context;
use crate::verify::claims::refusal::{Refusal, ensure};

pub fn overruns(
    context: &Context,
    lead: &[VertexId],
    window: &[VertexId],
    shortfall: &Number,
) -> Result<(), Refusal> {
    let graph = &context.best_play()?.graph;
    graph.follow(graph.end_of(0, lead)?, window)?;
    ensure(overrun_shortfall(context, window)? == *shortfall, "the shortfall is another")
}

pub fn closes_late(
    context: &Context,
    lead: &[VertexId],
    window: &[VertexId],
    recurs: bool,
) -> Result<(), Refusal> {
    let steps = context.window() + 1;
    let closes = closes_after(context, window, context.threshold())?;
    ensure(
        window.len() == steps + 1 && closes == Some(steps),
        "the window closes at another step",
    )?;

    // The overrun may have ended the play, so the graph need not have the last step.
    let chain = context.best_play()?;
    let opening = chain.graph.end_of(0, lead)?;
    chain.graph.follow(opening, if recurs { window } else { &window[..steps] })?;
    let can_recur =
        context.question().objective == Objective::Fixed && chain.bottom_of[opening].is_some();
    ensure(can_recur || !recurs, "the play can leave the window for good")
}
