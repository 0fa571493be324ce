//! The requests that the model makes of storage, their replies, and the function that performs
//! them.

use casement::internal::format::saved::SavedGame;

use super::backend::{Backend, EntryKind, StorageError};
use super::games::{self, FoundGame, StoredGame};
use super::save::{SaveError, SaveOutcome, SaveRequest, save};
use super::settings::{self, ProgressChange, Theme};
use super::{backup, bin, versions};
use crate::lessons::LessonProgress;
use crate::model::notice::Notice;
use crate::model::work::Work;

#[derive(Clone, Debug)]
pub enum StorageRequest {
    Save(SaveRequest),
    /// Reads the entry under `key`. Failing that, with `or_newest`, the game that was edited last.
    Fetch {
        key: Option<String>,
        or_newest: bool,
        purpose: FetchPurpose,
    },
    /// Replies with the notice if My games holds exactly this work, and otherwise not at all.
    Confirm {
        work: Work,
        notice: Notice,
    },
    /// Lists My games and the bin.
    List,
    Change(ShelfChange),
    /// Writes a backup, which also holds these works that could not be saved.
    BackUp(Vec<Work>),
    ReadSettings,
    KeepTheme(Theme),
    KeepProgress(ProgressChange),
}

/// Why an entry was fetched.
#[derive(Clone, Debug)]
pub enum FetchPurpose {
    /// The browser is at this address. A revisit is by Back, Forward or a reload.
    FollowAddress { fragment: String, is_revisit: bool },
    /// To open it, perhaps going back to an earlier version as a step that can be undone.
    Open { version: Option<SavedGame> },
    /// To open it as what the page shows when nothing else is asked for.
    GoHome,
}

/// A change that is made in My games. A string alone is the key of an entry.
#[derive(Clone, Debug)]
pub enum ShelfChange {
    Rename {
        key: String,
        title: String,
    },
    Duplicate {
        key: String,
        title: String,
    },
    /// Moves the entry to the bin.
    Delete(String),
    BringBack(String),
    /// Deletes an entry of the bin for good.
    Destroy(String),
    /// Deletes all that is in the bin for good.
    EmptyBin,
    RestoreBackup {
        text: String,
    },
}

/// The entries of My games and of the bin, the newest first.
#[derive(Clone, Debug)]
pub struct Listing {
    pub games: Vec<ListedGame>,
    pub bin: Vec<StoredGame>,
}

#[derive(Clone, Debug)]
pub struct ListedGame {
    pub stored: StoredGame,
    /// The earlier versions, the newest first.
    pub versions: Vec<SavedGame>,
}

#[derive(Clone, Debug)]
pub enum StorageReply {
    Saved(SaveRequest, Result<SaveOutcome, SaveError>),
    Fetched(Option<FoundGame>, FetchPurpose),
    Confirmed(Notice),
    Listed(Result<Listing, StorageError>),
    /// What to report of a change, if anything, or why it failed.
    Changed(Result<Option<String>, String>),
    /// The text of the backup.
    BackedUp(String),
    Settings {
        theme: Option<Theme>,
        progress: Option<LessonProgress>,
    },
}

/// Carries out a request, and returns its reply if it has one.
pub fn perform(request: StorageRequest, store: &mut dyn Backend) -> Option<StorageReply> {
    match request {
        StorageRequest::Save(request) => {
            let outcome = save(store, &request);
            Some(StorageReply::Saved(request, outcome))
        }
        StorageRequest::Fetch { key, or_newest, purpose } => {
            let mut found = key.and_then(|key| fetch_game(store, &key));
            if found.is_none() && or_newest {
                found = games::newest_game(store);
            }
            Some(StorageReply::Fetched(found, purpose))
        }
        StorageRequest::Confirm { work, notice } => {
            let is_saved = matches!(games::find(store, &work), Ok(Some(_)));
            is_saved.then_some(StorageReply::Confirmed(notice))
        }
        StorageRequest::List => Some(StorageReply::Listed(list(store))),
        StorageRequest::Change(change) => Some(StorageReply::Changed(make_change(change, store))),
        StorageRequest::BackUp(unsaved) => {
            Some(StorageReply::BackedUp(backup::write(store, &unsaved)))
        }
        StorageRequest::ReadSettings => Some(StorageReply::Settings {
            theme: settings::theme(store),
            progress: settings::progress(store),
        }),
        StorageRequest::KeepTheme(theme) => {
            settings::keep_theme(store, theme);
            None
        }
        StorageRequest::KeepProgress(change) => {
            settings::change_progress(store, |progress| change.apply(progress));
            None
        }
    }
}

fn fetch_game(store: &dyn Backend, key: &str) -> Option<FoundGame> {
    if EntryKind::of(key) != Some(EntryKind::Game) {
        return None;
    }
    games::fetch(store, key)?.readable()
}

fn list(store: &dyn Backend) -> Result<Listing, StorageError> {
    let mut listed = Vec::new();
    for stored in games::list(store, EntryKind::Game)? {
        let mut earlier = versions::read(store, &stored.key);
        // After Undo and Redo, the version that Undo kept is the game as it is.
        if let Ok(present) = &stored.game {
            earlier.retain(|version| !version.has_content_of(present));
        }
        listed.push(ListedGame { stored, versions: earlier });
    }
    Ok(Listing { games: listed, bin: games::list(store, EntryKind::Binned)? })
}

/// Returns what to report of the change, if anything, or why it failed.
fn make_change(change: ShelfChange, store: &mut dyn Backend) -> Result<Option<String>, String> {
    let describe = |error: StorageError| error.to_string();
    match change {
        ShelfChange::Rename { key, title } => games::rename(store, &key, &title)?,
        ShelfChange::Duplicate { key, title } => games::duplicate(store, &key, &title)?,
        ShelfChange::Delete(key) => bin::delete(store, &key).map_err(describe)?,
        ShelfChange::BringBack(key) => bin::bring_back(store, &key).map_err(describe)?,
        ShelfChange::Destroy(key) => bin::destroy(store, &key),
        ShelfChange::EmptyBin => bin::empty(store).map_err(describe)?,
        ShelfChange::RestoreBackup { text } => return backup::restore(store, &text).map(Some),
    }
    Ok(None)
}
