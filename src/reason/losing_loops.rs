//! Finds a loop on which she loses.

use super::graph::{GainGraph, Node, joined};
use super::long_run::best_loop;
use super::node_play::Course;
use super::paths::{Paths, TooLarge, steps_of};
use super::play_objective::Goal;
use super::windows::{Lasso, Slowest, slowest};
use crate::game::{Number, Player};
use crate::verify::claims::{LosingLoop, StretchKind};

/// How many laps stand for a wait that grows.
const WAITING_LAPS: usize = 3;

pub struct FoundLoop {
    pub losing: LosingLoop,
    /// The nodes along [`LosingLoop::lap`].
    pub lap: Vec<Node>,
    /// Goes round the loop, from the lap's first node.
    pub course: Course,
}

/// The nearest such loop. Every step of `loops` lies on a loop, and she must lose on one of them.
pub fn losing_loop(paths: &Paths, loops: &GainGraph) -> Result<FoundLoop, TooLarge> {
    let plain = |lap: Vec<Node>, losing| FoundLoop { losing, course: Course::looping(&lap), lap };
    let starts: Vec<_> = loops.live_nodes().collect();
    match paths.goal {
        Goal::LateWindows(length) => match slowest(loops, &starts, length) {
            Slowest::Overruns(window) => overrun(paths, loops, &window),
            Slowest::Never(lasso) if loops.gain(&lasso.lap) < Number::ZERO => {
                Ok(sinking(paths, &lasso.lap))
            }
            Slowest::Never(lasso) => waiting(paths, loops, &lasso),
            Slowest::Closes(_) | Slowest::Beyond(..) => Err(TooLarge),
        },
        Goal::Mean => {
            let lap = best_loop(paths, loops, Player::Two)?;
            let losing = LosingLoop::LowMean {
                lap: paths.walk(&lap),
                total: paths.total(&lap),
                mean: paths.mean(&lap),
            };
            Ok(plain(lap, losing))
        }
        Goal::Visit | Goal::Revisit => {
            let lap = starts.first().and_then(|&node| loops.loop_through(node)).ok_or(TooLarge)?;
            let losing = LosingLoop::MissesTarget { lap: paths.walk(&lap) };
            Ok(plain(lap, losing))
        }
        Goal::Settle => {
            let outside = starts.into_iter().find(|&node| !paths.is_target(node));
            let lap = outside.and_then(|node| loops.loop_through(node)).ok_or(TooLarge)?;
            let losing = LosingLoop::LeavesTarget { lap: paths.walk(&lap) };
            Ok(plain(lap, losing))
        }
        Goal::AllWindows(_) | Goal::FirstWindow(_) | Goal::Stay => Err(TooLarge),
    }
}

fn overrun(paths: &Paths, loops: &GainGraph, window: &[Node]) -> Result<FoundLoop, TooLarge> {
    let lap = loops.closed(window).ok_or(TooLarge)?;
    Ok(FoundLoop {
        losing: LosingLoop::Overrun {
            lap: paths.walk(&lap),
            window: paths.walk(window),
            shortfall: -loops.gain(window),
        },
        course: Course::looping(&lap).with(StretchKind::Overruns, 0, window.len() - 1),
        lap,
    })
}

/// The lap is turned to start at the last of its highest sums, after which it never climbs back.
fn sinking(paths: &Paths, lap: &[Node]) -> FoundLoop {
    let mut sum = Number::ZERO;
    let mut highest = Number::ZERO;
    let mut top = 0;
    for (step, (from, to)) in steps_of(lap).enumerate() {
        if sum >= highest {
            highest = sum.clone();
            top = step;
        }
        sum += paths.graph.gain(&[from, to]);
    }
    let lap = joined(lap[top..].to_vec(), &lap[..=top]);
    let is_forced = lap.iter().all(|&node| paths.graph.steps[node].len() == 1);
    FoundLoop {
        losing: LosingLoop::Sinks { lap: paths.walk(&lap), loss: -sum, is_forced },
        course: Course::looping(&lap).all(StretchKind::StaysOpen),
        lap,
    }
}

/// The lasso's lead opens a window, and its lap gains nothing.
fn waiting(paths: &Paths, loops: &GainGraph, lasso: &Lasso) -> Result<FoundLoop, TooLarge> {
    let Lasso { lead: opening, lap: wait } = lasso;
    let back = loops.path_to(wait[0], opening[0]).ok_or(TooLarge)?;
    let waited = (0..WAITING_LAPS).fold(opening.clone(), |walk, _| joined(walk, wait));
    let (wait_begins, wait_ends) = (opening.len() - 1, waited.len() - 1);
    Ok(FoundLoop {
        losing: LosingLoop::Waits {
            opening: paths.walk(opening),
            shortfall: -loops.gain(opening),
            wait: paths.walk(wait),
            back: paths.walk(&back),
        },
        lap: joined(joined(opening.clone(), wait), &back),
        course: Course::looping(&joined(waited, &back)).with(
            StretchKind::Waits,
            wait_begins,
            wait_ends,
        ),
    })
}
