//! Claims about all her plays.

use super::endings::ending;
use super::guarantees::{can_avoid_target, guarantee};
use super::walks::overrun_shortfall;
use crate::game::{Objective, Player, VertexId};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{EdgeEnds, Ending, Guarantee, Span};

pub fn won_within(context: &Context, slowest: &Ending) -> Result<(), Refusal> {
    let plays = context.her_plays()?;
    ensure(ending(context, plays, slowest)? == Player::One, "she loses the slowest play")?;
    let steps = slowest.lead().len() - 1;
    let can_take_longer = match slowest {
        Ending::Decided { .. } => can_avoid_target(context, plays, vec![0], steps)?,
        Ending::FirstWindowCloses { .. } => {
            plays.can_stay_open_from(0..1, context.closing(), steps, &context.budget)?
        }
        _ => return Err(Refusal::Failed("no finite play is won in this way")),
    };
    ensure(!can_take_longer, "another play is slower")
}

pub fn every_play(
    context: &Context,
    span: Span,
    edges: &[EdgeEnds],
    claimed: &Guarantee,
) -> Result<(), Refusal> {
    let plays = context.her_plays()?;
    ensure(plays.nodes.iter().all(|node| node.winner.is_none()), "a play can end")?;
    ensure(
        !matches!(claimed, Guarantee::TargetRecurs { .. }),
        "the guarantee is not of every play",
    )?;
    let part = match span {
        Span::FromTheStart => plays,
        Span::FromSomePointOn => &plays.loops(),
    };
    ensure_edges(edges, &part.edges())?;
    guarantee(context, part, claimed)
}

pub fn forgiven_overrun(context: &Context, window: &[VertexId]) -> Result<(), Refusal> {
    ensure(context.question().objective == Objective::Fixed, "this objective forgives no overrun")?;
    overrun_shortfall(context, window)?;
    let plays = context.her_plays()?;
    ensure(plays.has_walk(window), "no play takes the window")?;
    ensure(!plays.loops().has_walk(window), "a play can take the window again and again")
}

pub fn forgiven_exit(context: &Context, edges: &[EdgeEnds]) -> Result<(), Refusal> {
    let question = context.question();
    ensure(
        question.objective == Objective::Cobuchi && !edges.is_empty(),
        "there is nothing to forgive",
    )?;
    let outside = context.her_plays()?.keeping(|_, step| !question.is_target(step.edge.from));
    ensure_edges(edges, &outside.edges())?;
    let recurs =
        context.her_plays()?.loops().edges().iter().any(|&(from, _)| !question.is_target(from));
    ensure(!recurs, "a play can leave the target again and again")
}
