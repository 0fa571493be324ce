//! Finds why plays pay what they do in a part that no step leaves, where only chance has a choice.

use super::graph::{GainGraph, Node};
use super::long_run::{LongRun, best_loop};
use super::node_play::Course;
use super::paths::{Paths, TooLarge, steps_of};
use super::windows::{Slowest, slowest};
use crate::game::{Number, PlayPayoff, Player};
use crate::solve::payoffs::Payoffs;
use crate::verify::claims::{Hints, PayoffCause, StretchKind};

pub struct FoundPayoff {
    pub payoff: Number,
    pub cause: PayoffCause,
    /// A loop within the part that pays just that, if a short one was found.
    pub course: Option<Course>,
}

/// The mean payoff. Where chance keeps moving, the loop is sought among those of up to
/// `most_steps`.
pub fn mean_payoff(
    paths: &Paths,
    part: &GainGraph,
    most_steps: usize,
    hints: &mut Hints,
) -> Result<FoundPayoff, TooLarge> {
    let lap = any_lap(part)?;
    if !has_rolls(paths, part) {
        return Ok(only_loop(paths, &lap));
    }
    let long_run = LongRun::of(paths, part, hints)?;
    let shares = long_run.shares(paths);
    let payoff = shares.iter().fold(Number::ZERO, |sum, each| sum + &each.payoff * &each.share);
    if shares.len() == 1 {
        return Ok(FoundPayoff {
            payoff,
            cause: PayoffCause::Constant,
            course: Some(Course::looping(&lap)),
        });
    }
    let course = long_run.typical_lap(most_steps).map(|lap| Course::looping(&lap));
    Ok(FoundPayoff { payoff, cause: PayoffCause::LongRun { shares }, course })
}

/// For an expectation, where plays are known to pay `payoff`.
pub fn payoff_in(
    paths: &Paths,
    part: &GainGraph,
    payoff: &Number,
    most_steps: usize,
    hints: &mut Hints,
) -> Result<FoundPayoff, TooLarge> {
    let found =
        |cause, course| Ok(FoundPayoff { payoff: payoff.clone(), cause, course: Some(course) });
    let is_constant = part.pairs().all(|(from, to)| paths.edge(from, to).payoff == *payoff);
    match paths.question.expected_payoff().ok_or(TooLarge)? {
        _ if is_constant => found(PayoffCause::Constant, Course::looping(&any_lap(part)?)),
        PlayPayoff::Mean => mean_payoff(paths, part, most_steps, hints),
        PlayPayoff::BoundedWindows if !has_rolls(paths, part) => {
            Ok(only_loop(paths, &any_lap(part)?))
        }
        PlayPayoff::BoundedWindows => {
            let lap = best_loop(paths, part, Player::Two)?;
            found(
                PayoffCause::WorstLoop { lap: paths.walk(&lap), total: paths.total(&lap) },
                Course::looping(&lap),
            )
        }
        PlayPayoff::FixedWindows => {
            let window = worst_window(paths, part, payoff)?;
            let lap = part.closed(&window).ok_or(TooLarge)?;
            let course = Course::looping(&lap).with(
                StretchKind::Closes,
                0,
                steps_to_reach(paths, &window, payoff)?,
            );
            found(PayoffCause::WorstWindow { window: paths.walk(&window) }, course)
        }
    }
}

fn has_rolls(paths: &Paths, part: &GainGraph) -> bool {
    part.live_nodes().any(|node| paths.is_roll(node))
}

pub fn any_lap(part: &GainGraph) -> Result<Vec<Node>, TooLarge> {
    part.live_nodes().next().and_then(|node| part.loop_through(node)).ok_or(TooLarge)
}

fn only_loop(paths: &Paths, lap: &[Node]) -> FoundPayoff {
    let cause = PayoffCause::OnlyLoop { lap: paths.walk(lap), total: paths.total(lap) };
    FoundPayoff { payoff: paths.mean(lap), cause, course: Some(Course::looping(lap)) }
}

/// A window of the full length whose best mean is `payoff`. It overruns once the threshold is a
/// hair higher.
fn worst_window(paths: &Paths, part: &GainGraph, payoff: &Number) -> Result<Vec<Node>, TooLarge> {
    let length = paths.question.window;
    let scale =
        Payoffs::scaled(paths.game, payoff, 1).map_err(|_| TooLarge)?.scale() * (length + 1);
    let threshold = payoff + Number::ONE / scale;
    let mut strict = part.clone();
    for step in strict.steps.iter_mut().flatten() {
        step.gain -= &threshold;
    }
    match slowest(&strict, &Vec::from_iter(part.live_nodes()), Some(length)) {
        Slowest::Overruns(window) => Ok(window),
        Slowest::Closes(_) | Slowest::Never(_) | Slowest::Beyond(..) => Err(TooLarge),
    }
}

/// After how many steps the walk's mean first reaches `mean`.
fn steps_to_reach(paths: &Paths, walk: &[Node], mean: &Number) -> Result<usize, TooLarge> {
    let mut sum = Number::ZERO;
    for ((from, to), steps) in steps_of(walk).zip(1..) {
        sum += &paths.edge(from, to).payoff - mean;
        if sum >= Number::ZERO {
            return Ok(steps);
        }
    }
    Err(TooLarge)
}
