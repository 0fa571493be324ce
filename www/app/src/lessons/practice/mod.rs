//! Endless exercises, each made from a seed. `docs/practice.md` says how they are chosen.
//!
//! A link names an exercise for ever. So the games may depend on nothing but [`dice`] and on
//! answers that mathematics fixes, and a generator that picks other games takes a new topic name.
//! The words may improve.

mod building;
mod dice;
mod drill;
mod duelling;
mod generate;
mod grid;
mod latch;
mod least_window;
mod mistake;
mod motif;
mod payoffs;
mod recipe;
mod search;
mod sheet;
mod sheet_html;
mod sheet_latex;
mod sheet_plan;
mod solving;
#[cfg(test)]
mod tests;
mod topic;
mod vertex_wise;

pub use generate::generate;
pub use sheet::{Handout, Sheet};
pub use sheet_html::html;
pub use sheet_latex::latex;
pub use sheet_plan::SheetPlan;
pub use topic::{DrillId, Level, PracticeTopic};
