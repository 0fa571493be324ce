//! Claims about a loop on which she loses, and the luck that ends it.

use super::endings::ending;
use super::walks::losing_loop_at;
use crate::game::{Number, Objective, Player, VertexId};
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::Graph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{Ending, LosingLoop, WayBack};

pub fn danger(context: &Context, lead: &[VertexId], losing: &LosingLoop) -> Result<(), Refusal> {
    let plays = context.her_plays()?;
    losing_loop_at(context, plays, plays.end_of(0, lead)?, losing)
}

pub fn escape(
    context: &Context,
    lead: &[VertexId],
    lap: &[VertexId],
    way_out: &[VertexId],
    probability: &Number,
    way_back: WayBack,
) -> Result<(), Refusal> {
    let (plays, question) = (context.her_plays()?, context.question());
    let entry = plays.end_of(0, lead)?;
    let on_lap = plays.follow_lap(entry, lap)?;
    ensure(on_lap.iter().any(|&node| plays.nodes[node].is_roll), "chance cannot leave the lap")?;

    let [.., exit, beyond] = plays.follow(entry, way_out)?[..] else {
        return Err(Refusal::Failed("the way out has no step"));
    };
    let last_edge =
        context.solved().edge(plays.nodes[exit].vertex(), plays.nodes[beyond].vertex())?;
    ensure(
        plays.nodes[exit].is_roll && !lap.starts_with(way_out),
        "chance does not leave the lap there",
    )?;
    ensure(last_edge.probability.as_ref() == Some(probability), "the probability is another")?;

    let needs_visits = matches!(question.objective, Objective::Reach | Objective::Buchi);
    let away = plays.keeping(|_, step| !(needs_visits && question.is_target(step.edge.from)));
    let can_return_to_vertex = |graph: &Graph| {
        graph.reachable_from(beyond).nodes.iter().any(|node| node.vertex() == lap[0])
    };
    let can_return = match way_back {
        WayBack::Open => {
            return ensure(
                lap.starts_with(&way_out[..way_out.len() - 1]),
                "the way out is off the lap",
            );
        }
        WayBack::Closed => can_return_to_vertex(plays),
        WayBack::ThroughTarget => can_return_to_vertex(&away) || !can_return_to_vertex(plays),
        WayBack::InAnotherState => {
            let entry = &plays.nodes[entry].position;
            let onward = plays.reachable_from(beyond);
            onward.nodes.iter().any(|node| node.position == *entry) || !can_return_to_vertex(plays)
        }
    };
    ensure(!can_return, "the way back is another")?;
    let repeatable = away.end_components(context.solved(), &context.budget)?;
    ensure(repeatable.follow_lap(entry, lap).is_err(), "he can bring the lap round again and again")
}

pub fn rescue(context: &Context, escape: &[VertexId], claimed: &Ending) -> Result<(), Refusal> {
    ensure(
        !escape.is_empty() && claimed.lead().starts_with(escape),
        "the ending is of another play",
    )?;
    ensure(
        !context.question().objective.is_unfolded(),
        "her plays do not follow the windows on the way",
    )?;
    ensure(ending(context, context.her_plays()?, claimed)? == Player::One, "she loses that play")
}
