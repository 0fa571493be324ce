//! The dialog My games: what is saved in this browser, with earlier versions, the bin, and the
//! backup. The code calls it the shelf.
//!
//! `state.rs` keeps the list in step with storage, and `card.rs` is what it shows of each entry.

mod card;
mod state;

pub use card::{Card, ShelfEntry, UnreadableEntry};
pub use state::{ShelfMsg, ShelfState, Shelves};
