//! Practice: fetching an exercise, which then runs as a lesson.
//!
//! `state` is the part, and `jobs` runs the generators of [`crate::lessons::practice`] in a worker.

mod jobs;
mod state;

pub use jobs::MakeDrill;
pub use state::{PracticeMsg, PracticeState};
