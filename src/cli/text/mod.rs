//! The output for people, which a command prints unless it is given `--json`.
//!
//! Each result begins with a `heading` that states the question. `answers`, `reason`, `rules`,
//! `check` and `experiments` print the results themselves. They align their columns with `table`,
//! and `model_columns` adds the states and actions of an imported model.

mod answers;
mod check;
mod experiments;
mod heading;
mod model_columns;
mod reason;
mod rules;
mod table;
mod value_columns;

pub use answers::write_answers;
pub use check::write_check;
pub use experiments::{write_least_window, write_sweep};
pub use reason::write_reason;
pub use rules::{Strategy, write_rules};
