//! The Deck tab: writing a deck. The canvas shows the step that is picked, and edits there go into
//! the deck.
//!
//! Taking a deck is taking a lesson, and is in [`super::lesson`].

mod msg;
mod open_deck;
mod saving;
mod sheet;
mod state;

pub use msg::DeckMsg;
pub use saving::UnsavedDeck;
pub use sheet::{DeckSheet, StepRow};
pub use state::Authoring;
