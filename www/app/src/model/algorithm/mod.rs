//! The model of the Algorithm tab, which steps through a run of the solver as a debugger would.
//!
//! A worker records the whole run as a trace (`jobs.rs`). `state.rs` keeps the chosen routine and
//! the current step, and `sets.rs` draws that step on the canvas.

mod jobs;
mod sets;
mod state;

pub use jobs::RecordTrace;
pub use sets::{VertexAtStep, set_classes, set_look};
pub use state::{AlgorithmMsg, AlgorithmState, Motion};
