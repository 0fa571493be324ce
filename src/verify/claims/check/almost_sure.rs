//! Claims that explain an almost-sure win: there is a loop on which Player 1 would lose, chance
//! leads the play out of it, and she then wins.

use super::endings::check_ending;
use super::losing_loops::check_losing_loop_at;
use crate::game::{Number, Player, VertexId};
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::PositionGraph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{Ending, LosingLoop, WayBack};

pub fn danger(context: &Context, lead: &[VertexId], losing: &LosingLoop) -> Result<(), Refusal> {
    let plays = context.her_plays()?;
    let entry = plays.end_of_lead(lead)?;
    check_losing_loop_at(context, plays, entry, losing)
}

pub fn escape(
    context: &Context,
    lead: &[VertexId],
    lap: &[VertexId],
    way_out: &[VertexId],
    probability: &Number,
    way_back: WayBack,
) -> Result<(), Refusal> {
    let plays = context.her_plays()?;
    let entry = plays.end_of_lead(lead)?;
    let on_lap = plays.follow_lap(entry, lap)?;
    ensure(on_lap.iter().any(|&node| plays.nodes[node].is_roll), "chance cannot leave the lap")?;

    let [.., exit, beyond] = plays.follow(entry, way_out)?[..] else {
        return Err(Refusal::Failed("the way out has no step"));
    };
    let exit = &plays.nodes[exit];
    let last_edge = context.solved().edge(exit.vertex(), plays.nodes[beyond].vertex())?;
    ensure(exit.is_roll && !lap.starts_with(way_out), "chance does not leave the lap there")?;
    ensure(last_edge.probability.as_ref() == Some(probability), "the probability is another")?;

    let without_visits = without_needed_visits(context, plays);
    let can_return_in = |graph: &PositionGraph| {
        graph.reachable_from(beyond).nodes.iter().any(|node| node.vertex() == lap[0])
    };
    let is_right = match way_back {
        WayBack::Open => {
            let up_to_exit = &way_out[..way_out.len() - 1];
            return ensure(lap.starts_with(up_to_exit), "the way out is off the lap");
        }
        WayBack::Closed => !can_return_in(plays),
        WayBack::ThroughTarget => !can_return_in(&without_visits) && can_return_in(plays),
        WayBack::InAnotherState => {
            let entry_position = &plays.nodes[entry].position;
            let onward = plays.reachable_from(beyond);
            onward.nodes.iter().all(|node| node.position != *entry_position) && can_return_in(plays)
        }
    };
    ensure(is_right, "the way back is another")?;

    let repeatable = without_visits.end_components(context.solved(), &context.budget)?;
    ensure(repeatable.follow_lap(entry, lap).is_err(), "he can bring the lap round again and again")
}

/// A copy of the plays that stops at the target, if Player 1 needs to visit the target.
fn without_needed_visits<'a>(context: &Context, plays: &PositionGraph<'a>) -> PositionGraph<'a> {
    if context.rules().needs_visits {
        plays.filter_steps(|_, step| !context.question().is_target(step.edge.from))
    } else {
        plays.clone()
    }
}

pub fn rescue(context: &Context, escape: &[VertexId], ending: &Ending) -> Result<(), Refusal> {
    let continues_escape = !escape.is_empty() && ending.lead().starts_with(escape);
    ensure(continues_escape, "the ending is of another play")?;

    let needs_windows = context.rules().open_window_matters();
    ensure(!needs_windows, "her plays do not follow the windows on the way")?;

    let winner = check_ending(context, context.her_plays()?, ending)?;
    ensure(winner == Player::One, "she loses that play")
}
