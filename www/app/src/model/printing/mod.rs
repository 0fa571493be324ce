//! The dialog that prints a sheet of exercises, or a lesson's handout and slides.
//!
//! `state` is the part, and `jobs` runs the writers of [`crate::lessons::print`] in a worker.

mod jobs;
mod state;

pub use jobs::MakePrintouts;
pub use state::{PrintMsg, PrintState};
