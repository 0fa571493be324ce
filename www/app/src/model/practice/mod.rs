//! Practice: fetching an exercise, which then runs as a lesson, and making a sheet of them.

mod jobs;
mod state;

pub use jobs::{MakeDrill, MakeSheet};
pub use state::{PracticeMsg, PracticeState};
