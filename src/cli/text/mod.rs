//! The output for people, which a command prints unless it is given `--json`.
//!
//! Each result begins with a `heading` that states the question. `answers`, `reason` and `machines`
//! print the results themselves. They align their columns with `table`, and `model_columns` adds
//! the states and actions of an imported model.

mod answers;
mod heading;
mod machines;
mod model_columns;
mod reason;
mod table;

pub use answers::write_answers;
pub use machines::{write_check, write_machine};
pub use reason::write_reason;
