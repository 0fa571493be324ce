//! The check of a [`Guarantee`]: what holds on every play within a part of a graph.
//!
//! Most guarantees name an extreme case, such as the slowest window. The check confirms that the
//! case occurs, and then searches the graph to confirm that nothing is worse.

use rustc_hash::FxHashSet;

use super::walks::{ensure_closes_at_end, ensure_lap_pays, gain};
use crate::game::{Number, VertexId};
use crate::verify::claims::Guarantee;
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::PositionGraph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::rules::can_win_by;

/// Fails unless the guarantee holds of all the steps of `part`, and is one that the objective asks
/// for.
pub fn check_guarantee(
    context: &Context,
    part: &PositionGraph,
    guarantee: &Guarantee,
) -> Result<(), Refusal> {
    let question = context.question();
    let can_be_decided = part.steps().any(|(_, step)| part.nodes[step.to].winner.is_some());
    ensure(part.has_steps() && !can_be_decided, "the play can end")?;
    ensure(can_win_by(question, guarantee), "the guarantee is of another objective")?;

    match guarantee {
        Guarantee::NoLowPayoff => {
            let all_reach = part.steps().all(|(_, step)| step.edge.payoff >= *context.threshold());
            ensure(all_reach, "a payoff is too low")
        }
        Guarantee::WindowsClose { slowest } => windows_close(context, part, slowest),
        Guarantee::WindowsCloseSlowly { more_than, lap, gain } => {
            windows_close_slowly(context, part, *more_than, lap, gain)
        }
        Guarantee::LoopsPay { worst, total, mean } => loops_pay(context, part, worst, total, mean),
        Guarantee::InTarget => {
            let stays_inside = part.steps().all(|(_, step)| {
                question.is_target(step.edge.from) && question.is_target(step.edge.to)
            });
            ensure(stays_inside, "a vertex is outside the target")
        }
        Guarantee::TargetNear { longest } => target_near(context, part, longest),
        Guarantee::TargetRecurs { lap } => target_recurs(context, part, lap),
    }
}

fn windows_close(
    context: &Context,
    part: &PositionGraph,
    slowest: &[VertexId],
) -> Result<(), Refusal> {
    ensure(part.has_walk(slowest), "no play takes the slowest window")?;
    ensure_closes_at_end(context, slowest)?;

    let steps = slowest.len() - 1;
    let is_in_time = context.deadline().is_none_or(|length| steps <= length);
    ensure(is_in_time, "the slowest window overruns")?;

    let has_slower = part.can_stay_open(context.closing_rule(), steps, &context.budget)?;
    ensure(!has_slower, "another window is slower")
}

fn windows_close_slowly(
    context: &Context,
    part: &PositionGraph,
    more_than: usize,
    lap: &[VertexId],
    lap_gain: &Number,
) -> Result<(), Refusal> {
    ensure(part.has_lap(lap) && gain(context, lap)? == *lap_gain, "there is no such lap")?;

    let closing = context.closing_rule();
    ensure(!part.can_stay_open_for_ever(closing, &context.budget)?, "a window need not close")?;
    ensure(part.can_stay_open(closing, more_than, &context.budget)?, "every window closes sooner")
}

fn loops_pay(
    context: &Context,
    part: &PositionGraph,
    worst: &[VertexId],
    total: &Number,
    mean: &Number,
) -> Result<(), Refusal> {
    ensure_lap_pays(context, worst, total, mean)?;
    let is_worst = part.has_lap(worst) && part.is_lowest_mean(mean, &context.budget)?;
    ensure(is_worst, "the worst loop is another")?;
    ensure(mean >= context.threshold(), "the mean is below the threshold")
}

fn target_near(
    context: &Context,
    part: &PositionGraph,
    longest: &[VertexId],
) -> Result<(), Refusal> {
    ensure(part.has_walk(longest), "no play takes the longest way")?;

    let steps = longest.len() - 1;
    let first_visit = longest.iter().position(|&vertex| context.question().is_target(vertex));
    ensure(first_visit == Some(steps), "it meets the target at another step")?;

    let starts = part.ids().filter(|&node| !part.nodes[node].steps.is_empty());
    ensure(!can_avoid_target(context, part, starts, steps)?, "another way is longer")
}

fn target_recurs(context: &Context, part: &PositionGraph, lap: &[VertexId]) -> Result<(), Refusal> {
    let question = context.question();
    let meets_target = lap.iter().any(|&vertex| question.is_target(vertex));
    ensure(part.has_lap(lap) && meets_target, "there is no such lap")?;

    let outside = part.filter_steps(|_, step| !question.is_target(step.edge.from));
    let repeatable = outside.end_components(context.solved(), &context.budget)?;
    ensure(!repeatable.has_steps(), "the play can avoid the target for ever")
}

/// Whether a walk from one of the nodes `starts` can take `steps` steps without a visit to the
/// target.
pub fn can_avoid_target(
    context: &Context,
    graph: &PositionGraph,
    starts: impl Iterator<Item = usize>,
    steps: usize,
) -> Result<bool, Refusal> {
    let is_outside = |node: &usize| !context.question().is_target(graph.nodes[*node].vertex());
    let mut reached: FxHashSet<usize> = starts.filter(is_outside).collect();
    for _ in 0..steps {
        let step_count: usize = reached.iter().map(|&node| graph.nodes[node].steps.len()).sum();
        context.budget.spend(1 + step_count)?;

        let next_steps = reached.iter().flat_map(|&node| &graph.nodes[node].steps);
        reached = next_steps.map(|step| step.to).filter(is_outside).collect();
    }
    Ok(!reached.is_empty())
}
