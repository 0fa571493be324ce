//! A game's earlier versions: one entry that lists them, the newest first.

use casement::internal::format::saved::SavedGame;

use super::backend::{Backend, EntryKind, StorageError};

pub const MOST_VERSIONS: usize = 20;
/// The most text that one game's versions hold together.
const MOST_BYTES: usize = 400_000;
/// This many versions are kept whatever their size. It is two, so that the version that a stray
/// Undo leaves cannot push out the only other one.
const KEPT_AT_ANY_SIZE: usize = 2;

pub fn read(store: &dyn Backend, game_key: &str) -> Vec<SavedGame> {
    match store.get(&EntryKind::Versions.key_beside(game_key)) {
        Some(raw) => SavedGame::read_list(&raw),
        None => Vec::new(),
    }
}

/// Puts `added`, which has its oldest first, at the front of the game's list.
pub fn add(
    store: &mut dyn Backend,
    game_key: &str,
    added: Vec<SavedGame>,
) -> Result<(), StorageError> {
    let mut versions = read(store, game_key);
    for version in added {
        versions.retain(|other| !other.has_content_of(&version));
        versions.insert(0, version);
    }

    versions.truncate(MOST_VERSIONS);
    while versions.len() > KEPT_AT_ANY_SIZE && text_bytes(&versions) > MOST_BYTES {
        versions.pop();
    }

    let key = EntryKind::Versions.key_beside(game_key);
    let outcome = set_making_room(store, &key, &SavedGame::write_list(&versions));
    if outcome.is_err() && text_bytes(&versions) > MOST_BYTES {
        // Where there is no room for two large versions, there may be for the newer.
        return set_making_room(store, &key, &SavedGame::write_list(&versions[..1]));
    }
    outcome
}

fn text_bytes(versions: &[SavedGame]) -> usize {
    versions.iter().map(|version| version.text.len()).sum()
}

/// Writes `value`. In a full store, old versions of any game are dropped, the oldest first, until
/// it fits. Each game's newest version stays, and if `value` cannot be made to fit, all of them do.
/// None is dropped while the bin holds anything, since the user may rather empty that.
pub fn set_making_room(
    store: &mut dyn Backend,
    key: &str,
    value: &str,
) -> Result<(), StorageError> {
    let mut outcome = store.set(key, value);
    if outcome != Err(StorageError::Full) || !store.keys_of(EntryKind::Binned)?.is_empty() {
        return outcome;
    }

    let mut lists = lists_other_than(store, key)?;
    while outcome.is_err() {
        let Some(list) = list_to_shorten(&mut lists) else {
            for list in &lists {
                store.set(&list.key, &list.raw_before)?;
            }
            break;
        };
        list.versions.pop();
        store.set(&list.key, &SavedGame::write_list(&list.versions))?;
        outcome = store.set(key, value);
    }
    outcome
}

/// One game's versions, while room is being made.
struct VersionList {
    key: String,
    /// The entry as it was stored, to be put back if no room can be made.
    raw_before: String,
    versions: Vec<SavedGame>,
}

impl VersionList {
    fn oldest_time(&self) -> f64 {
        self.versions.last().map_or(0.0, |version| version.edited)
    }
}

fn lists_other_than(store: &dyn Backend, excluded: &str) -> Result<Vec<VersionList>, StorageError> {
    let mut lists = Vec::new();
    for key in store.keys_of(EntryKind::Versions)? {
        if key != excluded
            && let Some(raw_before) = store.get(&key)
        {
            let versions = SavedGame::read_list(&raw_before);
            lists.push(VersionList { key, raw_before, versions });
        }
    }
    Ok(lists)
}

/// The list with the oldest version, among those that have more than one.
fn list_to_shorten(lists: &mut [VersionList]) -> Option<&mut VersionList> {
    let candidates = lists.iter_mut().filter(|list| list.versions.len() > 1);
    candidates.min_by(|a, b| a.oldest_time().total_cmp(&b.oldest_time()))
}
