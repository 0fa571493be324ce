//! Printed sheets of exercises, each with its key.
//!
//! A [`SheetPlan`] says which exercises to make. An [`ExerciseSheet`] generates them, and gives the
//! questions and the key as a [`Handout`] each. `html` and `latex` then write a handout.

mod exercises;
mod handout;
mod html;
mod latex;
mod plan;

pub use exercises::ExerciseSheet;
pub use handout::Handout;
pub use html::html;
pub use latex::latex;
pub use plan::SheetPlan;
