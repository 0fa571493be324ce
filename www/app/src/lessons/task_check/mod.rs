//! Tries a step's task for its author, and warns if it is impossible or already solved.
//!
//! A warning claims only what has been proved, with the judge's own rules. Where a limit ends a
//! search, it says that the task could not be checked.
//!
//! `answered` checks the tasks that are answered in a form, and `played` those with a token, for
//! which `goal_search` looks for a way to meet the goals. `showing` finds an answer that the step
//! itself shows, and `check` picks among them.

mod answered;
mod check;
mod goal_search;
mod played;
mod showing;
mod warning;

pub use check::check_task;
pub use goal_search::{GoalSearch, search_goals};
pub use warning::TaskWarning;
