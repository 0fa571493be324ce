//! Why a claim does not pass, and the bound on the work of checking one.

use std::cell::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The claim is false, or its hints do not prove it. The words say what failed, for a developer
    /// to read.
    Failed(&'static str),
    /// Checking it would take too much work.
    TooLarge,
}

/// Fails with `failure` unless the condition holds.
pub(super) fn ensure(condition: bool, failure: &'static str) -> Result<(), Refusal> {
    if condition { Ok(()) } else { Err(Refusal::Failed(failure)) }
}

/// The work left for a claim, counted in looks at one step of a graph.
pub(super) struct Budget(Cell<usize>);

impl Budget {
    const FULL: usize = 10_000_000;

    pub fn new() -> Self {
        Self(Cell::new(Self::FULL))
    }

    pub fn refill(&self) {
        self.0.set(Self::FULL);
    }

    pub fn spend(&self, work: usize) -> Result<(), Refusal> {
        let left = self.0.get().checked_sub(work).ok_or(Refusal::TooLarge)?;
        self.0.set(left);
        Ok(())
    }
}
