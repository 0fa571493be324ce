//! What the browser keeps, which `docs/storage.md` describes.
//!
//! The model sends a [`StorageRequest`] as an effect. [`perform`] carries it out on any
//! [`Backend`], in one go, so that no other tab comes between a read and the write that depends on
//! it.
//!
//! `request.rs` passes each request on to the file for its kind of entry: `games.rs`,
//! `versions.rs`, `bin.rs` or `settings.rs`. `save.rs` holds the rules for overwriting an entry,
//! and `backup.rs` writes and restores the whole store.

mod backend;
mod backup;
mod bin;
mod games;
mod request;
mod save;
mod settings;
mod versions;

pub use backend::{Backend, StorageError};
pub use backup::is_backup;
pub use games::{FoundGame, StoredGame};
pub use request::{FetchPurpose, Listing, ShelfChange, StorageReply, StorageRequest, perform};
pub use save::{SaveError, SaveOutcome, SaveRequest, StoredCopy, WorkId};
pub use settings::{ProgressChange, Theme};
pub use versions::MOST_VERSIONS;
