//! Saving one game, model or deck.
//!
//! A browser tab overwrites an entry only if it still holds what that tab last saw there.
//! Otherwise another tab has changed it, and the work goes to a new entry.

use casement::internal::format::saved::SavedGame;

use super::backend::{Backend, EntryKind, StorageError};
use super::{games, versions};
use crate::model::work::Work;

/// Steady work leaves a version behind about this often.
const VERSION_EVERY_MS: f64 = 5.0 * 60_000.0;

/// Tells apart the works that one browser tab has opened.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct WorkId(pub u32);

/// An entry, and what a browser tab last read or wrote there.
#[derive(Clone, Debug, PartialEq)]
pub struct StoredCopy {
    pub key: String,
    pub work: Work,
}

#[derive(Clone, Debug)]
pub struct SaveRequest {
    pub id: WorkId,
    pub work: Work,
    /// `None` asks for a new entry.
    pub stored: Option<StoredCopy>,
    /// Whether the answers are hidden.
    pub hidden: bool,
    /// Earlier versions to keep, the oldest first.
    pub versions: Vec<Work>,
    /// Whether to leave the entry as it is if there is no room for `versions`.
    pub needs_versions: bool,
    /// Whether to make no new entry if one holds the same work already.
    pub unless_present: bool,
}

/// Each variant holds the key of the entry that has the work.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SaveOutcome {
    Saved(String),
    /// Another tab has changed the work's entry, so it went to a new one.
    SavedAsCopy(String),
    AlreadyPresent(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SaveError {
    pub cause: StorageError,
    /// How many entries are in the bin, where they take up room.
    pub binned: usize,
}

/// Saves the work, with its earlier versions.
pub fn save(store: &mut dyn Backend, request: &SaveRequest) -> Result<SaveOutcome, SaveError> {
    write(store, request).map_err(|cause| {
        let binned = store.keys_of(EntryKind::Binned).map_or(0, |keys| keys.len());
        SaveError { cause, binned }
    })
}

fn write(store: &mut dyn Backend, request: &SaveRequest) -> Result<SaveOutcome, StorageError> {
    let Some(StoredCopy { key, work: last_seen }) = &request.stored else {
        if request.unless_present
            && let Some(key) = games::find(store, &request.work)?
        {
            return Ok(SaveOutcome::AlreadyPresent(key));
        }
        return add_entry(store, request).map(SaveOutcome::Saved);
    };

    let Some(found) = games::fetch(store, key) else {
        // The entry was deleted while it was open. It stays in the bin, and an edit starts another.
        if request.work == *last_seen {
            return Ok(SaveOutcome::Saved(key.clone()));
        }
        return add_entry(store, request).map(SaveOutcome::Saved);
    };
    match found.game {
        // The entry has this work already.
        Ok(before) if request.work.is_saved_as(&before) => {
            // The work itself is safe, so a failure to write the rest is not worth a warning.
            let _ = store.set(key, &entry(request, before.edited).write());
            let _ = add_versions(store, key, request, None);
        }
        // Only another tab has changed the work, so there is nothing to write.
        _ if request.work == *last_seen => {}
        // Only this tab has changed the work.
        Ok(before) if last_seen.is_saved_as(&before) => {
            overwrite(store, key, request, before, &found.raw)?;
        }
        // Both have changed it.
        _ => return add_entry(store, request).map(SaveOutcome::SavedAsCopy),
    }
    Ok(SaveOutcome::Saved(key.clone()))
}

/// What to store for the request, with `edited` as its time.
fn entry(request: &SaveRequest, edited: f64) -> SavedGame {
    let mut entry = request.work.to_saved(edited);
    entry.hidden = request.hidden;
    entry
}

/// Saves the work in a new entry, and returns its key.
fn add_entry(store: &mut dyn Backend, request: &SaveRequest) -> Result<String, StorageError> {
    let entry = entry(request, store.now());
    let key = games::add(store, &entry)?;
    // Nothing was overwritten, so versions that do not fit lose nothing that was saved.
    let _ = add_versions(store, &key, request, None);
    Ok(key)
}

/// Writes the work over its entry, and keeps what was there as a version if that is worthwhile.
/// `before` is what the entry holds, and `raw_before` is its stored text.
fn overwrite(
    store: &mut dyn Backend,
    key: &str,
    request: &SaveRequest,
    before: SavedGame,
    raw_before: &str,
) -> Result<(), StorageError> {
    let after = entry(request, store.now());
    let loses_third_of_text = after.text.len() * 3 < before.text.len() * 2;
    let loses_much = loses_third_of_text || after.machines.len() < before.machines.len();
    let period = |game: &SavedGame| (game.edited / VERSION_EVERY_MS).floor();
    let is_requested = request.versions.iter().any(|version| version.is_saved_as(&before));
    let keeps_before = is_requested || loses_much || period(&before) != period(&after);

    versions::set_making_room(store, key, &after.write())?;
    let added = add_versions(store, key, request, keeps_before.then_some(before));
    if added.is_err() && (loses_much || request.needs_versions) {
        // With no room for what the edit takes away, the edit stays unsaved.
        store.set(key, raw_before)?;
        return added;
    }
    Ok(())
}

/// Adds the versions that were requested. `overwritten` is added in any case, with its own time.
fn add_versions(
    store: &mut dyn Backend,
    key: &str,
    request: &SaveRequest,
    mut overwritten: Option<SavedGame>,
) -> Result<(), StorageError> {
    let mut added = Vec::new();
    for version in &request.versions {
        if *version == request.work {
            continue;
        }
        match overwritten.take_if(|saved| version.is_saved_as(saved)) {
            Some(saved) => added.push(saved),
            None => added.push(version.to_saved(store.now())),
        }
    }
    if let Some(oldest) = overwritten {
        added.insert(0, oldest);
    }

    added.retain(|version| !version.text.trim().is_empty());
    if added.is_empty() {
        return Ok(());
    }
    versions::add(store, key, added)
}
