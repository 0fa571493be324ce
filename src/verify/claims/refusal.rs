//! Why a claim does not pass, and the bound on the work of checking one.

use std::cell::Cell;

/// Why the checker did not accept a claim or an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The claim is false, or its hints do not prove it. The words say what failed, for a developer
    /// to read.
    Failed(&'static str),
    /// Checking the claim would take too much work.
    TooLarge,
}

/// Fails with `failure` unless the condition holds.
pub(super) fn ensure(condition: bool, failure: &'static str) -> Result<(), Refusal> {
    if condition { Ok(()) } else { Err(Refusal::Failed(failure)) }
}

/// The work left for the current claim. One unit is a visit to one node or step of a graph.
pub(super) struct WorkBudget(Cell<usize>);

impl WorkBudget {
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
