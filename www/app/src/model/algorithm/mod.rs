//! The Algorithm tab: a trace of the solver, and the reader's place in it.

mod sets;
mod state;

pub use sets::{cell, set_class};
pub use state::{AlgorithmMsg, AlgorithmState, Motion, RecordTrace};
