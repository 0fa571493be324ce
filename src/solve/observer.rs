//! The hook through which traces, layers and progress watch the algorithms.
//!
//! An algorithm tells its [`Observer`] what it does, as [`Event`]s, and how much work that takes.
//! The observer can stop it by returning a limit. The observers that only count work are here too.

use dashu_int::IBig;
use serde::{Deserialize, Serialize};

use super::{Attractor, Subgame, VertexSet};
use crate::game::{Limit, Number, VertexId};

/// An algorithm that can be watched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Routine {
    /// Algorithm 1.
    Sure,
    /// Algorithm 2.
    Direct,
    /// Algorithm 3.
    GoodWindow,
    /// Algorithm 4.
    Positive,
    /// Algorithm 5.
    AlmostSure,
    /// In place of Algorithm 3, for the bounded objective.
    Peaks,
    /// In place of Algorithm 3, for objectives with a target.
    Target,
    /// Strategy improvement for the winning probabilities.
    Values,
    /// Strategy iteration for the expected mean payoff.
    Gains,
}

/// Something that an algorithm has just done.
#[derive(Clone, Copy)]
pub enum Event<'a> {
    /// A routine starts on a subgame.
    Call(Routine, &'a Subgame<'a>),
    /// The paper's recursive call, which is a turn of a loop here.
    Recur(&'a Subgame<'a>),
    /// An attractor was computed, and is about to be removed.
    Attracted(&'a Attractor),
    /// A call ends with this result, along with its recursive calls.
    Return(&'a VertexSet),
    /// A row of table C, with its number.
    Row(u32, &'a dyn Fn(VertexId) -> IBig),
    /// Player 1 changed her plan.
    Switched(&'a [PlanChange]),
    /// The peaks under Player 1's present plan. `None` is ∞.
    Peaks(&'a dyn Fn(VertexId) -> Option<IBig>),
    /// The values under Player 1's present plan.
    Evaluated(&'a [Number]),
    /// Player 1 commits to winning from these vertices, within their value class.
    Committed(&'a VertexSet),
}

/// A vertex at which Player 1's plan changes.
#[derive(Clone, Copy)]
pub struct PlanChange {
    pub vertex: VertexId,
    /// Her new move there, if she has one.
    pub successor: Option<VertexId>,
}

/// Watches an algorithm. Every method does nothing by default, and then compiles to nothing.
pub trait Observer {
    /// Receives each event. An error stops the algorithm, which returns that error.
    #[inline]
    fn see(&mut self, _event: Event) -> Result<(), Limit> {
        Ok(())
    }

    /// Roughly so many more edges were looked at, or words of long numbers. An error stops the
    /// algorithm.
    #[inline]
    fn worked(&mut self, _amount: usize) -> Result<(), Limit> {
        Ok(())
    }

    /// A stage begins, which has `total` vertices to settle.
    #[inline]
    fn begin(&mut self, _stage: &'static str, _total: usize) {}

    /// The present stage has settled `done` vertices in all.
    #[inline]
    fn settled(&mut self, _done: usize) {}

    /// The exact values have turned out to be long, or their equations slow to solve.
    #[inline]
    fn met_costly_fractions(&mut self) {}
}

/// The observer that ignores everything, and never stops an algorithm.
pub struct Unobserved;

impl Observer for Unobserved {}

/// How far a stage of the solver has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// What is being done, in a few words.
    pub stage: &'static str,
    /// How many vertices this stage has settled. It may stand still while one part of the game
    /// takes long.
    pub done: usize,
    /// How many vertices this stage has to settle.
    pub total: usize,
    /// Whether the exact values have turned out to be long or slow, so that bounds would be
    /// quicker.
    pub has_costly_fractions: bool,
}

impl Progress {
    /// The progress of a stage that has met no costly fractions.
    pub fn new(stage: &'static str, done: usize, total: usize) -> Self {
        Self { stage, done, total, has_costly_fractions: false }
    }
}

/// Reports progress at the start of each stage, and every few milliseconds of work.
pub struct Reporter<'a> {
    report: &'a mut dyn FnMut(Progress),
    progress: Progress,
    unreported_work: usize,
}

impl<'a> Reporter<'a> {
    const WORK_BETWEEN_REPORTS: usize = 200_000;

    pub fn new(report: &'a mut dyn FnMut(Progress)) -> Self {
        Self { report, progress: Progress::new("", 0, 0), unreported_work: 0 }
    }
}

impl Observer for Reporter<'_> {
    #[inline]
    fn worked(&mut self, amount: usize) -> Result<(), Limit> {
        self.unreported_work = self.unreported_work.saturating_add(amount);
        if self.unreported_work > Self::WORK_BETWEEN_REPORTS {
            self.unreported_work = 0;
            (self.report)(self.progress);
        }
        Ok(())
    }

    fn begin(&mut self, stage: &'static str, total: usize) {
        self.progress = Progress::new(stage, 0, total);
        (self.report)(self.progress);
    }

    fn settled(&mut self, done: usize) {
        self.progress.done = done.min(self.progress.total);
    }

    fn met_costly_fractions(&mut self) {
        if !self.progress.has_costly_fractions {
            self.progress.has_costly_fractions = true;
            (self.report)(self.progress);
        }
    }
}

/// Stops the work after so many steps.
pub struct Budget {
    /// `None` once the budget is overspent.
    pub steps_left: Option<usize>,
}

impl Budget {
    pub fn is_overspent(&self) -> bool {
        self.steps_left.is_none()
    }
}

impl Observer for Budget {
    #[inline]
    fn worked(&mut self, amount: usize) -> Result<(), Limit> {
        self.steps_left = self.steps_left.and_then(|left| left.checked_sub(amount));
        if self.is_overspent() { Err(Limit::InlineSteps) } else { Ok(()) }
    }
}

/// A fraction is costly from so many digits in its denominator.
pub const COSTLY_DIGITS: usize = 300;

/// The steps that one operation on fractions of so many digits is worth. Keeping them in lowest
/// terms is quadratic.
pub fn fraction_work(digits: usize) -> usize {
    const DIGITS_PER_WORD: usize = 19;
    let words = 1 + digits / DIGITS_PER_WORD;
    words.saturating_mul(16 + words)
}

/// Passes on the amount of work and the news of costly fractions, and drops the rest. It is for
/// work on a derived arena, whose vertices would mean nothing to the wrapped observer.
pub struct WorkOnly<'a>(pub &'a mut dyn Observer);

impl Observer for WorkOnly<'_> {
    fn worked(&mut self, amount: usize) -> Result<(), Limit> {
        self.0.worked(amount)
    }

    fn met_costly_fractions(&mut self) {
        self.0.met_costly_fractions();
    }
}

/// Tells the observer that a call ends, and passes its result on.
pub(super) fn returning(
    result: VertexSet,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Return(&result))?;
    Ok(result)
}
