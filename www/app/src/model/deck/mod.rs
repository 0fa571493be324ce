//! The Deck tab: writing a deck. The canvas shows the step that is picked, and edits there go into
//! the deck.
//!
//! The deck itself, with its history and its saving, is kept in `documents/`. Taking a deck is
//! taking a lesson, and is in `lesson/`.
//!
//! `state` is the part, and has the solver try the picked step. `editing` turns the author's
//! actions into changes of the deck's text, and `opening` opens a deck from a file or a lesson.
//! `warnings` has every step's task checked, and `formulas` its TeX.

mod editing;
mod formulas;
mod opening;
mod state;
mod warnings;

pub use formulas::CheckFormulas;
pub use state::{DeckMsg, DeckState};
#[cfg(test)]
pub use warnings::warning_for;
pub use warnings::{CheckTask, StepWarning};
