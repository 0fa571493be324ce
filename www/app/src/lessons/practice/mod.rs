//! Endless exercises, each made from a seed. `docs/practice.md` says how they are chosen.
//!
//! A link names an exercise for ever. So the games may depend on nothing but [`dice`] and on
//! answers that mathematics fixes, and a generator that picks other games takes a new topic name.
//! The words may improve.

#[path = "generators/build.rs"]
mod building;
#[path = "rng.rs"]
mod dice;
mod drill;
#[path = "generators/beat.rs"]
mod duelling;
#[path = "generators/dispatch.rs"]
mod generate;
mod grid;
#[path = "machine.rs"]
mod latch;
#[path = "generators/least_window.rs"]
mod least_window;
mod mistake;
mod motif;
#[path = "generators/payoffs.rs"]
mod payoffs;
#[path = "generators/per_vertex.rs"]
mod recipe;
mod search;
#[path = "sheet/exercises.rs"]
mod sheet;
#[path = "sheet/html.rs"]
mod sheet_html;
#[path = "sheet/latex.rs"]
mod sheet_latex;
#[path = "sheet/plan.rs"]
mod sheet_plan;
mod solving;
#[cfg(test)]
mod tests;
mod topic;
#[path = "generators/winning.rs"]
mod vertex_wise;

pub use generate::generate;
pub use sheet::{Handout, Sheet};
pub use sheet_html::html;
pub use sheet_latex::latex;
pub use sheet_plan::SheetPlan;
pub use topic::{DrillId, Level, PracticeTopic};
