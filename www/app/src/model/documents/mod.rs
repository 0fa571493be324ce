//! The keeper of people's work: the open game or model, the open deck, and those that were open
//! before.
//!
//! Each of them is an `OpenWork`, which has the one implementation of undo, saving and earlier
//! versions. [`Documents`] holds them all, together with what is parsed from the open ones.
//!
//! | file | job |
//! | --- | --- |
//! | `open_work.rs` | one text's history, and what storage has of it |
//! | `state.rs` | which works are open, and going from one to another |
//! | `saving.rs` | when they are saved |
//! | `game_edits.rs`, `typing.rs` | changing the open game by an edit, and by typed or pasted text |
//! | `opening.rs` | a game that is about to be opened |

mod content;
mod deck_sheet;
mod game_edits;
mod open_work;
mod opening;
mod renaming;
mod sameness;
mod saving;
mod state;
mod typing;

pub use content::Content;
pub use deck_sheet::DeckSheet;
pub use open_work::{Commit, UnsavedWork};
pub use opening::{Arrival, DeckOpening, Destination, Opening, Origin, PlayRecord};
pub use renaming::{evident_renamings, renamings_by};
pub use state::Documents;
