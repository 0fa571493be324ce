//! The page's address, which is always a link to what is on it.
//!
//! Each entry of the browser's history also names the stored game that it shows, so that a reload
//! or Back goes on with that game and not with a copy of it.
//!
//! `shareable.rs` makes the link from the model, `bar.rs` decides when to write it to the browser,
//! and `reading.rs` turns a link back into a game to open. Both use `view_keys.rs` for the keys
//! that say what is on show. `presenting.rs` marks the entries that are presented, and
//! `local.rs` tells whether a link would work on this computer alone.

mod bar;
mod local;
mod presenting;
mod reading;
mod shareable;
mod view_keys;

pub use bar::{AddressBar, HistoryEntry, UNSAVED_KEY};
pub use local::is_local;
pub use presenting::take_presenting_mark;
pub use reading::{drill_of, faulty_deck_of, home, is_embed, opening_of, opening_of_drill};
pub use shareable::Shareable;
