//! The Deck tab. What it does is in [`crate::model::deck`].

mod step;
mod tab;
mod task;
mod writing;

pub use tab::DeckTab;
