//! Why the solver gives no answer.

use serde::{Deserialize, Serialize};

use crate::game::Limit;
use crate::verify::Flaw;

/// A failure that leaves no answer at all. A limit that leaves part of one is in the solution.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum SolveError {
    /// The game or the question is past a limit.
    #[error(transparent)]
    Limit(#[from] Limit),
    /// A check of Casement's own result failed, for the reason given.
    #[error("internal error: {0}. This is a fault in Casement, so no value is shown")]
    Internal(String),
}

impl From<Flaw> for SolveError {
    fn from(flaw: Flaw) -> Self {
        Self::Internal(flaw.to_string())
    }
}
