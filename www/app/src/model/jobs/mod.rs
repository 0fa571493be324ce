//! Work that is done in a web worker, off the page's thread.
//!
//! A part of the model says which [`Job`] it wants in a [`JobSlot`] (`slot.rs`). The slot asks for
//! a worker by an effect, and the job and its replies cross as bytes (`wire.rs`). The worker finds
//! the job's [`Handler`] by name, and runs it (`job.rs`).

mod job;
mod slot;
pub mod wire;

pub use job::{Handler, Job, Outbox, Reporter, handler, run};
pub use slot::{AnySlot, JobMsg, JobPhase, JobSlot, JobStatus};
