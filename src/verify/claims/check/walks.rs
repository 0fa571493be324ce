//! Facts about one walk or lap of the game, whoever plays it.

use crate::game::{Number, Objective, Player, VertexId};
use crate::verify::claims::LosingLoop;
use crate::verify::claims::chain::winner_in;
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::Graph;
use crate::verify::claims::refusal::{Refusal, ensure};

/// After how many steps the window at the start of a walk closes at this threshold, if it does.
pub fn closes_after(
    context: &Context,
    walk: &[VertexId],
    threshold: &Number,
) -> Result<Option<usize>, Refusal> {
    let sums = context.solved().sums(walk, threshold)?;
    Ok((1..sums.len()).find(|&steps| sums[steps] >= Number::ZERO))
}

/// The sum of a walk's payoffs, less the threshold at each step.
pub fn gain(context: &Context, walk: &[VertexId]) -> Result<Number, Refusal> {
    Ok(context.solved().sums(walk, context.threshold())?.swap_remove(walk.len() - 1))
}

/// Fails unless the window along the walk is still open at its end. Gives how far short it is
/// there.
pub fn open_shortfall(context: &Context, walk: &[VertexId]) -> Result<Number, Refusal> {
    ensure(
        walk.len() > 1 && closes_after(context, walk, context.threshold())?.is_none(),
        "the window closes",
    )?;
    Ok(-gain(context, walk)?)
}

/// Fails unless the walk is a window of the question's length that overruns. Gives how far short it
/// ends.
pub fn overrun_shortfall(context: &Context, window: &[VertexId]) -> Result<Number, Refusal> {
    let has_length =
        context.question().objective.uses_window() && window.len() == context.window() + 1;
    ensure(has_length, "the window has another length")?;
    open_shortfall(context, window)
}

/// Fails unless a window overruns at the last step of the play, this far short, and that decides
/// it.
pub fn ends_in_overrun(
    context: &Context,
    play: &[VertexId],
    shortfall: &Number,
) -> Result<(), Refusal> {
    let opening = play.len().saturating_sub(context.window() + 1);
    let counts = match context.question().objective {
        Objective::Direct => true,
        Objective::GoodWindow => opening == 0,
        _ => false,
    };
    ensure(counts, "the overrun decides nothing")?;
    ensure(overrun_shortfall(context, &play[opening..])? == *shortfall, "the shortfall is another")
}

/// Fails unless the lap pays `total`, and has this mean.
pub fn lap_pays(
    context: &Context,
    lap: &[VertexId],
    total: &Number,
    mean: &Number,
) -> Result<(), Refusal> {
    ensure(lap.len() > 1 && lap.first() == lap.last(), "the lap does not end where it began")?;
    let sums = context.solved().sums(lap, &Number::ZERO)?;
    ensure(
        sums.last() == Some(total) && mean * Number::from(lap.len() - 1) == *total,
        "the lap pays another sum",
    )
}

/// Who wins the play that goes round a lap for ever.
pub fn winner_on_lap(context: &Context, lap: &[VertexId]) -> Result<Player, Refusal> {
    winner_in(&context.setting, &Graph::of_play(context.solved(), lap, Some(0))?, &context.budget)
}

pub fn losing_loop(context: &Context, losing: &LosingLoop) -> Result<(), Refusal> {
    let question = context.question();
    let whole_lap = losing.lap();
    ensure(
        whole_lap.len() > 1 && whole_lap.first() == whole_lap.last(),
        "the lap does not end where it began",
    )?;
    context.solved().sums(&whole_lap, &Number::ZERO)?;
    match (losing, question.objective) {
        (LosingLoop::Overrun { lap, window, shortfall }, Objective::Fixed) => {
            let round_and_round = lap[..lap.len() - 1].iter().cycle();
            ensure(
                window.iter().zip(round_and_round).all(|(one, other)| one == other),
                "the window leaves the lap",
            )?;
            ensure(overrun_shortfall(context, window)? == *shortfall, "the shortfall is another")
        }
        (LosingLoop::Sinks { lap, loss, .. }, Objective::Bounded) => {
            ensure(open_shortfall(context, lap)? == *loss, "the loss is another")
        }
        (LosingLoop::Waits { opening, shortfall, wait, back }, Objective::Bounded) => {
            let is_joined =
                wait.len() > 1 && [wait.first(), wait.last(), back.first()] == [opening.last(); 3];
            ensure(is_joined, "the wait is not where the window has got to")?;
            ensure(open_shortfall(context, opening)? == *shortfall, "the shortfall is another")?;
            let after_one_wait =
                open_shortfall(context, &whole_lap[..opening.len() + wait.len() - 1])?;
            ensure(after_one_wait == *shortfall, "the wait gains or loses")
        }
        (LosingLoop::LowMean { lap, total, mean }, Objective::Mean) => {
            lap_pays(context, lap, total, mean)?;
            ensure(mean < context.threshold(), "the mean reaches the threshold")
        }
        (LosingLoop::MissesTarget { lap }, Objective::Reach | Objective::Buchi) => ensure(
            !lap.iter().any(|&vertex| question.is_target(vertex)),
            "the lap meets the target",
        ),
        (LosingLoop::LeavesTarget { lap }, Objective::Cobuchi) => {
            ensure(!question.is_target(lap[0]), "the vertex is in the target")
        }
        _ => Err(Refusal::Failed("such a loop does not lose under this objective")),
    }
}

/// Fails unless a play can take the loop from this node of the graph, again and again.
pub fn losing_loop_at(
    context: &Context,
    graph: &Graph,
    node: usize,
    losing: &LosingLoop,
) -> Result<(), Refusal> {
    losing_loop(context, losing)?;
    let nodes = graph.follow_lap(node, &losing.lap())?;
    match losing {
        LosingLoop::Waits { opening, wait, .. } => {
            graph.follow_lap(nodes[opening.len() - 1], wait).map(drop)
        }
        LosingLoop::Sinks { is_forced: true, .. } => ensure(
            nodes.iter().all(|&node| graph.nodes[node].steps.len() == 1),
            "the play can leave the lap",
        ),
        _ => Ok(()),
    }
}
