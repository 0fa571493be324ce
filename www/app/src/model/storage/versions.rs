//! A game's earlier versions: one entry that lists them, the newest first.

use casement::internal::format::saved::SavedGame;

use super::backend::{Backend, EntryKind, StorageError};

pub const MOST_VERSIONS: usize = 20;
/// For one game. Its newest version is kept whatever its size.
const MOST_BYTES: usize = 400_000;

pub fn read(store: &dyn Backend, game_key: &str) -> Vec<SavedGame> {
    store
        .get(&EntryKind::Versions.key_beside(game_key))
        .map(|raw| SavedGame::read_list(&raw))
        .unwrap_or_default()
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
    let bytes = |versions: &[SavedGame]| versions.iter().map(|v| v.text.len()).sum::<usize>();
    while versions.len() > 1 && bytes(&versions) > MOST_BYTES {
        versions.pop();
    }
    let key = EntryKind::Versions.key_beside(game_key);
    set_making_room(store, &key, &SavedGame::write_list(&versions))
}

/// In a full store, present work comes before old versions: they go, the oldest first, until
/// `value` fits. Each game's newest version stays, and if `value` cannot be made to fit, all of
/// them do.
pub fn set_making_room(
    store: &mut dyn Backend,
    key: &str,
    value: &str,
) -> Result<(), StorageError> {
    let mut outcome = store.set(key, value);
    if outcome != Err(StorageError::Full) {
        return outcome;
    }
    let keys = store.keys_of(EntryKind::Versions)?.into_iter().filter(|other| other != key);
    let before: Vec<_> = keys.filter_map(|key| Some((store.get(&key)?, key))).collect();
    let mut lists: Vec<_> =
        before.iter().map(|(raw, key)| (key, SavedGame::read_list(raw))).collect();
    while outcome.is_err() {
        let oldest = |list: &[SavedGame]| list.last().map_or(0.0, |version| version.edited);
        let spare = lists.iter_mut().filter(|(_, list)| list.len() > 1);
        let Some((list_key, list)) = spare.min_by(|(_, a), (_, b)| oldest(a).total_cmp(&oldest(b)))
        else {
            before.iter().try_for_each(|(raw, key)| store.set(key, raw))?;
            break;
        };
        list.pop();
        store.set(list_key, &SavedGame::write_list(list))?;
        outcome = store.set(key, value);
    }
    outcome
}
