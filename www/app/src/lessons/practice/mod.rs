//! Endless exercises, each made from a seed. `docs/lessons.md` says how they are chosen.
//!
//! A [`DrillId`] names an exercise, and [`generate`] passes it to its topic's generator in
//! `generators`. That generator has `search` look for a game which meets its requirements: `shape`
//! draws and varies small games (`grid`), starting from a `motif`, and `solving` answers questions
//! about them. A usual requirement is that each `mistake` gives a wrong answer. The topics about
//! strategies try every `machine` of a simple kind. The result is a `drill`, which the page reads
//! as a lesson of one step, and which `sheet` sets for printing.
//!
//! A link names an exercise for ever. So the games may depend on nothing but the order of the draws
//! from `rng` and on answers that mathematics fixes, and a generator that picks other games takes a
//! new topic name. The words may improve.

mod drill;
mod generators;
mod grid;
mod machine;
mod mistake;
mod motif;
mod rng;
mod search;
mod shape;
mod sheet;
mod solving;
#[cfg(test)]
mod tests;
mod topic;

pub use generators::generate;
pub use sheet::{ExerciseSheet, SheetPlan};
pub use topic::{DrillId, Level, PracticeTopic};
