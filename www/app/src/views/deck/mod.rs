//! The Deck tab, where a deck is written. What it does is in [`crate::model::deck`].
//!
//! `tab` has the whole deck, and `list` its steps. The picked step unfolds into the form in `step`,
//! with the fields of its task in `task`. All words are typed into a `text_field`.
//! `warning` shows what is wrong with a task.

mod list;
mod step;
mod tab;
mod task;
mod text_field;
mod warning;

pub use tab::DeckTab;
pub use warning::HandOutAlert;
