//! What the model asks of storage, and what it hears back.

use casement::internal::format::saved::SavedGame;

use super::backend::{Backend, EntryKind, StorageError};
use super::decks::{self, DeckSave};
use super::games::{self, Save, Saved, StoredGame};
use super::settings::{self, ProgressChange, Theme};
use super::{backup, bin, versions};
use crate::lessons::LessonProgress;

#[derive(Clone, Debug)]
pub enum StorageRequest {
    /// The number tells apart the games that the tab has opened.
    Save(u32, Save),
    SaveDeck(u32, DeckSave),
    /// The game or deck under `key`, or failing that, the game that was edited last.
    Fetch {
        key: Option<String>,
        or_newest: bool,
        errand: Errand,
    },
    List,
    Change(ShelfChange),
    /// With the games that could not be saved.
    BackUp(Vec<SavedGame>),
    ReadSettings,
    KeepTheme(Theme),
    KeepProgress(ProgressChange),
}

/// Why a game was fetched.
#[derive(Clone, Debug)]
pub enum Errand {
    /// The browser is at this address. A revisit is by Back, Forward or a reload.
    Follow {
        fragment: String,
        is_revisit: bool,
    },
    /// With an earlier version to go back to, as a step that can be undone.
    Open(Option<SavedGame>),
    GoHome,
}

#[derive(Clone, Debug)]
pub enum ShelfChange {
    Rename { key: String, title: String },
    Duplicate { key: String, title: String },
    Delete(String),
    BringBack(String),
    Destroy(String),
    RestoreBackup(String),
}

#[derive(Clone, Debug)]
pub struct Listing {
    /// Each with its earlier versions.
    pub games: Vec<(StoredGame, Vec<SavedGame>)>,
    pub bin: Vec<StoredGame>,
}

#[derive(Clone, Debug)]
pub enum StorageReply {
    Saved(u32, Save, Result<Saved, StorageError>),
    SavedDeck(u32, DeckSave, Result<Saved, StorageError>),
    Fetched(Option<(String, SavedGame)>, Errand),
    Listed(Result<Listing, StorageError>),
    /// What to tell of a change, if anything.
    Changed(Result<Option<String>, String>),
    BackedUp(String),
    Settings(Option<Theme>, Option<LessonProgress>),
}

pub fn perform(request: StorageRequest, store: &mut dyn Backend) -> Option<StorageReply> {
    Some(match request {
        StorageRequest::Save(game, save) => {
            let saved = games::save(store, &save);
            StorageReply::Saved(game, save, saved)
        }
        StorageRequest::SaveDeck(deck, save) => {
            let saved = decks::save(store, &save);
            StorageReply::SavedDeck(deck, save, saved)
        }
        StorageRequest::Fetch { key, or_newest, errand } => {
            let readable = |stored: StoredGame| Some((stored.key, stored.game.ok()?));
            let key = key.filter(|key| EntryKind::of(key) == Some(EntryKind::Game));
            let newest = || {
                games::list(store, EntryKind::Game)
                    .ok()?
                    .into_iter()
                    .filter_map(readable)
                    .find(|(_, saved)| !saved.deck)
            };
            let found = key.and_then(|key| readable(games::fetch(store, &key)?));
            StorageReply::Fetched(found.or_else(|| or_newest.then(newest)?), errand)
        }
        StorageRequest::List => StorageReply::Listed(list(store)),
        StorageRequest::Change(change) => StorageReply::Changed(make(change, store)),
        StorageRequest::BackUp(unsaved) => StorageReply::BackedUp(backup::write(store, &unsaved)),
        StorageRequest::ReadSettings => {
            StorageReply::Settings(settings::theme(store), settings::progress(store))
        }
        StorageRequest::KeepTheme(theme) => {
            settings::keep_theme(store, theme);
            return None;
        }
        StorageRequest::KeepProgress(change) => {
            settings::change_progress(store, |progress| change.apply(progress));
            return None;
        }
    })
}

fn list(store: &dyn Backend) -> Result<Listing, StorageError> {
    let with_versions = |game: StoredGame| {
        let versions = versions::read(store, &game.key);
        (game, versions)
    };
    let games = games::list(store, EntryKind::Game)?.into_iter().map(with_versions).collect();
    Ok(Listing { games, bin: games::list(store, EntryKind::Binned)? })
}

fn make(change: ShelfChange, store: &mut dyn Backend) -> Result<Option<String>, String> {
    match change {
        ShelfChange::Rename { key, title } => games::retitle(store, &key, &title, false)?,
        ShelfChange::Duplicate { key, title } => games::retitle(store, &key, &title, true)?,
        ShelfChange::Delete(key) => {
            bin::throw_in(store, &key).map_err(|error| error.to_string())?
        }
        ShelfChange::BringBack(key) => {
            bin::bring_back(store, &key).map_err(|error| error.to_string())?
        }
        ShelfChange::Destroy(key) => bin::destroy(store, &key),
        ShelfChange::RestoreBackup(text) => return backup::restore(store, &text).map(Some),
    }
    Ok(None)
}
