//! Work done off the page's thread. A part of the model says which [`Job`] it wants in a
//! [`JobSlot`].

mod job;
mod slot;
pub mod wire;

pub use job::{Handler, Job, Outbox, Reporter, handler, run};
pub use slot::{AnySlot, JobMsg, JobPhase, JobSlot, JobStatus};
