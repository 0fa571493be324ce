//! What the browser keeps, which `docs/storage.md` describes.
//!
//! The model sends a [`StorageRequest`] as an effect. [`perform`] carries it out on any
//! [`Backend`], in one go, so that no other tab comes between a read and the write that depends on
//! it.

mod backend;
mod backup;
mod bin;
mod decks;
mod games;
mod request;
mod settings;
mod versions;

pub use backend::{Backend, StorageError};
pub use backup::is_backup;
pub use decks::DeckSave;
pub use games::{Held, Save, Saved, StoredGame, Switches};
pub use request::{Errand, Listing, ShelfChange, StorageReply, StorageRequest, perform};
pub use settings::{ProgressChange, Theme};
