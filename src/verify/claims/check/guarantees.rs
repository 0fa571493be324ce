//! What holds on every play within a part of a graph.

use super::walks::{closes_after, gain, lap_pays};
use crate::game::{Objective, VertexId};
use crate::verify::claims::Guarantee;
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::Graph;
use crate::verify::claims::refusal::{Refusal, ensure};

/// Fails unless the guarantee holds of all the steps of `part`, and is one that the objective asks
/// for.
pub fn guarantee(context: &Context, part: &Graph, guarantee: &Guarantee) -> Result<(), Refusal> {
    let (question, budget) = (context.question(), &context.budget);
    let in_target = |vertex: &VertexId| question.is_target(*vertex);
    let is_decided = part.steps().any(|(_, step)| part.nodes[step.to].winner.is_some());
    ensure(part.steps().next().is_some() && !is_decided, "the play can end")?;
    let is_relevant = match guarantee {
        Guarantee::NoLowPayoff
        | Guarantee::WindowsClose { .. }
        | Guarantee::WindowsCloseSlowly { .. } => question.follows_windows(),
        Guarantee::LoopsPay { .. } => question.objective == Objective::Mean,
        Guarantee::InTarget => question.objective.uses_target(),
        Guarantee::TargetNear { .. } | Guarantee::TargetRecurs { .. } => {
            question.objective == Objective::Buchi
        }
    };
    ensure(is_relevant, "the guarantee is of another objective")?;

    match guarantee {
        Guarantee::NoLowPayoff => ensure(
            part.steps().all(|(_, step)| step.edge.payoff >= *context.threshold()),
            "a payoff is too low",
        ),
        Guarantee::WindowsClose { slowest } => {
            ensure(part.has_walk(slowest), "no play takes the slowest window")?;
            let steps = slowest.len() - 1;
            ensure(
                closes_after(context, slowest, context.threshold())? == Some(steps),
                "it closes at another step",
            )?;
            ensure(
                steps <= context.window() || !question.objective.uses_window(),
                "the slowest window overruns",
            )?;
            ensure(
                !part.can_stay_open(context.closing(), steps, budget)?,
                "another window is slower",
            )
        }
        Guarantee::WindowsCloseSlowly { more_than, lap, gain: claimed } => {
            ensure(part.has_lap(lap) && gain(context, lap)? == *claimed, "there is no such lap")?;
            ensure(
                !part.can_stay_open_for_ever(context.closing(), budget)?,
                "a window need not close",
            )?;
            ensure(
                part.can_stay_open(context.closing(), *more_than, budget)?,
                "every window closes sooner",
            )
        }
        Guarantee::LoopsPay { worst, total, mean } => {
            lap_pays(context, worst, total, mean)?;
            ensure(
                part.has_lap(worst) && part.is_lowest_mean(mean, budget)?,
                "the worst loop is another",
            )?;
            ensure(mean >= context.threshold(), "the mean is below the threshold")
        }
        Guarantee::InTarget => {
            let is_inside = part.edges().iter().all(|(from, to)| in_target(from) && in_target(to));
            ensure(is_inside, "a vertex is outside the target")
        }
        Guarantee::TargetNear { longest } => {
            ensure(part.has_walk(longest), "no play takes the longest way")?;
            let steps = longest.len() - 1;
            ensure(
                longest.iter().position(in_target) == Some(steps),
                "it meets the target at another step",
            )?;
            let starts = part.ids().filter(|&node| !part.nodes[node].steps.is_empty());
            ensure(
                !can_avoid_target(context, part, starts.collect(), steps)?,
                "another way is longer",
            )
        }
        Guarantee::TargetRecurs { lap } => {
            ensure(part.has_lap(lap) && lap.iter().any(in_target), "there is no such lap")?;
            let outside = part.keeping(|_, step| !in_target(&step.edge.from));
            let avoiding = outside.end_components(context.solved(), budget)?;
            ensure(avoiding.steps().next().is_none(), "the play can avoid the target for ever")
        }
    }
}

/// Whether a walk from one of the nodes can still be without a visit to the target after so many
/// steps.
pub fn can_avoid_target(
    context: &Context,
    graph: &Graph,
    starts: Vec<usize>,
    steps: usize,
) -> Result<bool, Refusal> {
    let is_outside = |node: &usize| !context.question().is_target(graph.nodes[*node].vertex());
    let mut outside: rustc_hash::FxHashSet<_> = starts.into_iter().filter(is_outside).collect();
    for _ in 0..steps {
        context
            .budget
            .spend(1 + outside.iter().map(|&node| graph.nodes[node].steps.len()).sum::<usize>())?;
        let next = outside.iter().flat_map(|&node| &graph.nodes[node].steps).map(|step| step.to);
        outside = next.filter(is_outside).collect();
    }
    Ok(!outside.is_empty())
}
