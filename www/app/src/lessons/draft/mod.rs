//! A deck that is being written in the editor.
//!
//! The deck's text is the only state. An edit changes the lines that it is about, and keeps all
//! others, even those with errors or with no field in the editor.
//!
//! `deck` edits the list of steps and their games, and `step` edits the lines of one step as the
//! fields of a form. `task` has the tasks that the form offers, and `lines` has shared helpers.
//!
//! `mentions` finds where a step names a vertex, so that the step can follow a renaming. `stale`
//! reports the names and machines that no longer fit the step's game, and `formulas` the TeX that
//! cannot be typeset.

mod deck;
mod formulas;
mod lines;
mod mentions;
mod stale;
mod step;
mod task;
#[cfg(test)]
mod tests;

pub use deck::{DeckDraft, DeckEdit, StepBoard};
pub use mentions::Renaming;
pub use step::{StepEdit, StepForm};
pub use task::{TaskChoice, TaskKind};
