//! The hook through which traces, layers and progress watch the algorithms.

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
    Values,
    /// Strategy iteration for the expected mean payoff.
    Gains,
}

#[derive(Clone, Copy)]
pub enum Event<'a> {
    Call(Routine, &'a Subgame<'a>),
    /// The paper's recursive call, which is a turn of a loop here.
    Recur(&'a Subgame<'a>),
    Attracted(&'a Attractor),
    /// Ends a call, along with its recursive calls.
    Return(&'a VertexSet),
    /// A row of table C, with its number.
    Row(u32, &'a dyn Fn(VertexId) -> IBig),
    /// Vertices at which Player 1 changed her plan, each with her new edge if it is hers.
    Switched(&'a [(VertexId, Option<VertexId>)]),
    /// The peaks under her present plan. None is ∞.
    Peaks(&'a dyn Fn(VertexId) -> Option<IBig>),
    /// The values under her present plan.
    Evaluated(&'a [Number]),
    /// Vertices that she commits to winning from within their value class.
    Committed(&'a VertexSet),
}

/// Every method does nothing by default, and then compiles to nothing.
pub trait Observer {
    /// An error stops the algorithm, which hands it on.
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

    #[inline]
    fn settled(&mut self, _done: usize) {}
}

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
    /// How many it has to settle.
    pub total: usize,
}

/// Reports progress at the start of each stage, and every few milliseconds of work.
pub struct Reporter<'a> {
    report: &'a mut dyn FnMut(Progress),
    progress: Progress,
    unreported_work: usize,
}

impl<'a> Reporter<'a> {
    pub fn new(report: &'a mut dyn FnMut(Progress)) -> Self {
        Self { report, progress: Progress { stage: "", done: 0, total: 0 }, unreported_work: 0 }
    }
}

impl Observer for Reporter<'_> {
    #[inline]
    fn worked(&mut self, amount: usize) -> Result<(), Limit> {
        self.unreported_work = self.unreported_work.saturating_add(amount);
        if self.unreported_work > 200_000 {
            self.unreported_work = 0;
            (self.report)(self.progress);
        }
        Ok(())
    }

    fn begin(&mut self, stage: &'static str, total: usize) {
        self.progress = Progress { stage, done: 0, total };
        (self.report)(self.progress);
    }

    fn settled(&mut self, done: usize) {
        self.progress.done = done.min(self.progress.total);
    }
}

/// Stops the work after so many steps.
pub struct Budget {
    /// None once it is overspent.
    pub steps_left: Option<usize>,
}

impl Observer for Budget {
    #[inline]
    fn worked(&mut self, amount: usize) -> Result<(), Limit> {
        self.steps_left = self.steps_left.and_then(|left| left.checked_sub(amount));
        self.steps_left.map(drop).ok_or(Limit::InlineSteps)
    }
}

/// The steps that one operation on fractions of so many digits is worth. Keeping them in lowest
/// terms is quadratic.
pub fn fraction_work(digits: usize) -> usize {
    let words = 1 + digits / 19;
    words.saturating_mul(16 + words)
}

/// Passes on the amount of work alone, for a part whose vertices are not the caller's.
pub struct WorkOnly<'a>(pub &'a mut dyn Observer);

impl Observer for WorkOnly<'_> {
    fn worked(&mut self, amount: usize) -> Result<(), Limit> {
        self.0.worked(amount)
    }
}

/// Ends a call.
pub(super) fn returning(
    result: VertexSet,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Return(&result))?;
    Ok(result)
}
