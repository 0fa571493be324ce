//! The smallest optimal machine. Checking a machine is cheap, so it is found by search.
//!
//! `shrink.rs` runs the steps of the search, each within a budget of checks:
//!
//! 1. Try one state.
//! 2. Merge the states of the constructed machine, greedily (`merge.rs`).
//! 3. Search all the machines of each smaller size (`search.rs`).
//! 4. Make the best machine easier to read (`polish.rs`), and name its states (`naming.rs`).
//!
//! Every step describes its candidates by their rows (`rows.rs`), and asks `examiner.rs` whether
//! they can be optimal, which it finds by solving a product (`partial_product.rs`).
//! `every_history.rs` runs the search again, for a machine that is optimal after every history,
//! and `from_vertex.rs` for one of a given size that is optimal from one vertex. `move_tester.rs`
//! uses the examiner to find which moves of a machine matter.

mod every_history;
mod examiner;
mod from_vertex;
mod merge;
#[cfg(feature = "cli")]
mod move_tester;
mod naming;
mod partial_product;
mod polish;
mod rows;
mod search;
mod shrink;
#[cfg(test)]
mod tests;

pub use every_history::{after_every_history_for_values, smallest_after_every_history};
pub use from_vertex::{MachineSearch, search_from};
#[cfg(feature = "cli")]
pub(super) use move_tester::MoveTester;
pub use shrink::{Effort, Smallest, smallest, smallest_for_values};
#[cfg(feature = "cli")]
pub use shrink::{smallest_from_states, smallest_with};
