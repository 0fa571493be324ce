//! Claims that explain a sure win. They are about all the plays in which Player 1 follows her
//! machine, whatever Player 2 and chance do.

use super::endings::check_ending;
use super::guarantees::{can_avoid_target, check_guarantee};
use super::walks::overrun_shortfall;
use crate::game::{Player, VertexId};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::{PositionStep, START};
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{EdgeEnds, Ending, Guarantee, PlaySpan};

pub fn won_within(context: &Context, slowest: &Ending) -> Result<(), Refusal> {
    let plays = context.her_plays()?;
    let winner = check_ending(context, plays, slowest)?;
    ensure(winner == Player::One, "she loses the slowest play")?;

    let steps = slowest.lead().len() - 1;
    let can_take_longer = match slowest {
        Ending::Decided { .. } => can_avoid_target(context, plays, START..=START, steps)?,
        Ending::FirstWindowCloses { .. } => plays.can_stay_open_from(
            START..=START,
            context.closing_rule(),
            steps,
            &context.budget,
        )?,
        Ending::Overrun { .. } | Ending::Keeps { .. } | Ending::Loop { .. } | Ending::Pays(_) => {
            return Err(Refusal::Failed("no finite play is won in this way"));
        }
    };
    ensure(!can_take_longer, "another play is slower")
}

pub fn every_play(
    context: &Context,
    span: PlaySpan,
    edges: &[EdgeEnds],
    guarantee: &Guarantee,
) -> Result<(), Refusal> {
    let plays = context.her_plays()?;
    ensure(plays.nodes.iter().all(|node| node.winner.is_none()), "a play can end")?;
    let is_only_almost_sure = matches!(guarantee, Guarantee::TargetRecurs { .. });
    ensure(!is_only_almost_sure, "the guarantee is not of every play")?;

    let part = match span {
        PlaySpan::FromTheStart => plays,
        PlaySpan::FromSomePointOn => &plays.loops(),
    };
    ensure_edges(edges, &part.edges())?;
    check_guarantee(context, part, guarantee)
}

pub fn forgiven_overrun(context: &Context, window: &[VertexId]) -> Result<(), Refusal> {
    ensure(context.rules().forgives_overruns, "this objective forgives no overrun")?;
    // The window must overrun, by any amount.
    overrun_shortfall(context, window)?;

    let plays = context.her_plays()?;
    ensure(plays.has_walk(window), "no play takes the window")?;
    ensure(!plays.loops().has_walk(window), "a play can take the window again and again")
}

pub fn forgiven_exit(context: &Context, edges: &[EdgeEnds]) -> Result<(), Refusal> {
    ensure(context.rules().forgives_exits && !edges.is_empty(), "there is nothing to forgive")?;

    let plays = context.her_plays()?;
    let starts_outside = |step: &PositionStep| !context.question().is_target(step.edge.from);
    let outside = plays.filter_steps(|_, step| starts_outside(step));
    ensure_edges(edges, &outside.edges())?;

    let recurs = plays.loops().steps().any(|(_, step)| starts_outside(&step));
    ensure(!recurs, "a play can leave the target again and again")
}
