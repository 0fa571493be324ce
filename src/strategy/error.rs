//! The errors of this folder: a strategy that cannot be built, and a machine that cannot be read.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::game::Limit;
use crate::solve::SolveError;

/// Why there is no strategy to give.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StrategyError {
    /// Solving the game failed, or the work passed a limit.
    #[error(transparent)]
    Solve(#[from] SolveError),
    /// A machine was asked for where the optimal strategy needs infinite memory.
    #[error(
        "Player 2 has no machine for the bounded objective: he must keep windows open longer and \
         longer, which in general no finite memory can do. Ask for his machine against one window \
         length, with the objective fixed, or watch him play in phases on the page"
    )]
    NeedsInfiniteMemory,
}

impl From<Limit> for StrategyError {
    fn from(limit: Limit) -> Self {
        Self::Solve(limit.into())
    }
}

/// Why a machine cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MachineError {
    /// One sentence for each fault, which names its place in the file.
    pub faults: Vec<String>,
    /// Whether there are more faults than those listed.
    pub more: bool,
}

impl MachineError {
    pub(super) const MOST_FAULTS: usize = 12;

    pub(super) fn single(fault: String) -> Self {
        Self { faults: vec![fault], more: false }
    }

    /// An error that lists the first of the faults, or `Ok` if there are none.
    pub(super) fn if_any(faults: impl IntoIterator<Item = String>) -> Result<(), Self> {
        let mut faults = faults.into_iter();
        let listed: Vec<_> = faults.by_ref().take(Self::MOST_FAULTS).collect();
        if listed.is_empty() {
            return Ok(());
        }
        Err(Self { faults: listed, more: faults.next().is_some() })
    }
}

impl From<Limit> for MachineError {
    fn from(limit: Limit) -> Self {
        Self::single(format!("The machine is {limit}."))
    }
}

impl fmt::Display for MachineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.faults.join("\n"))?;
        if self.more {
            f.write_str("\nThere are more faults than these.")?;
        }
        Ok(())
    }
}

impl std::error::Error for MachineError {}
