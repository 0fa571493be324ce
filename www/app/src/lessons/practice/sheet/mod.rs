//! Printed sheets of exercises, each with its key.
//!
//! A [`SheetPlan`] says which exercises to make. An [`ExerciseSheet`] generates them, and gives the
//! questions and the key as a handout each, which [`crate::lessons::print`] writes.

mod exercises;
mod plan;

pub use exercises::ExerciseSheet;
pub use plan::SheetPlan;
