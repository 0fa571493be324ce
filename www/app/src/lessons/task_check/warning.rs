//! What the author of a task is told.

use serde::{Deserialize, Serialize};

/// Something that is wrong with a task, or that kept it from being checked. Both texts lack their
/// capital and full stop.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TaskWarning {
    /// False if a limit ended the check, so that the task may well be sound.
    pub is_proved: bool,
    pub cause: String,
    pub fix: String,
}

/// The outcome of one check. The first warning ends the checking of a task.
pub(super) type Checked = Result<(), TaskWarning>;

impl TaskWarning {
    pub(super) fn impossible(why: &str, fix: &str) -> Self {
        Self::proved(format!("this task cannot be solved, since {why}"), fix)
    }

    pub(super) fn already_solved(why: &str, fix: &str) -> Self {
        Self::proved(format!("this task is already solved, since {why}"), fix)
    }

    pub(super) fn unchecked(why: &str) -> Self {
        let cause = format!("this task could not be checked, since {why}");
        Self { is_proved: false, cause, fix: "try it yourself, or use a smaller game".into() }
    }

    pub(super) fn proved(cause: String, fix: &str) -> Self {
        Self { is_proved: true, cause, fix: fix.into() }
    }
}
