//! Why a batch of plays cannot be run.

use crate::game::{Limit, Player};
use crate::solve::SolveError;

/// Why there is no batch. Each message is a sentence without its capital and full stop.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BatchError {
    /// A play can come to a choice that the user would have to make.
    #[error("you play {}, so these plays need a strategy to take your place", .0.label())]
    NeedsYou(Player),
    /// A play can come to a choice of a strategy that plays in unending phases.
    #[error(
        "{}’s phases need infinite memory, so these plays form no finite Markov chain. Choose \
         coin flips for that side",
        .0.label()
    )]
    InfiniteMemory(Player),
    /// The chain, or the work of solving it, is past a limit.
    #[error(
        "the Markov chain of these two strategies is {0}. Try smaller machines, a shorter window \
         or a smaller game"
    )]
    TooLarge(Limit),
    /// The plays together took more than [`Limit::BatchSteps`] to enter bottom components.
    #[error(
        "these plays take too long to be decided: they go {}. Player 1’s {value_name} between \
         these two strategies is {exact}",
        Limit::BatchSteps
    )]
    TooSlow {
        /// What the exact figure is called.
        value_name: &'static str,
        /// The exact figure in short form.
        exact: String,
    },
    /// The solver found a fault in its own result.
    #[error(transparent)]
    Solve(SolveError),
}

impl From<Limit> for BatchError {
    fn from(limit: Limit) -> Self {
        Self::TooLarge(limit)
    }
}

impl From<SolveError> for BatchError {
    fn from(error: SolveError) -> Self {
        match error {
            SolveError::Limit(limit) => Self::TooLarge(limit),
            SolveError::Internal(_) => Self::Solve(error),
        }
    }
}
