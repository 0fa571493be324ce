//! The Deck tab: writing a deck. The canvas shows the step that is picked, and edits there go into
//! the deck.
//!
//! The deck itself, with its history and its saving, is kept in `documents/`. Taking a deck is
//! taking a lesson, and is in `lesson/`.

mod editing;
mod state;

pub use state::{DeckMsg, DeckState};
