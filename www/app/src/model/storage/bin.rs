//! Deleted games wait in the bin, with their versions, until they are deleted from there.

use super::backend::{Backend, EntryKind, StorageError};

/// Moves an entry of My games to the bin.
pub fn delete(store: &mut dyn Backend, key: &str) -> Result<(), StorageError> {
    move_to(store, key, EntryKind::Binned)
}

/// Moves an entry of the bin back to My games.
pub fn bring_back(store: &mut dyn Backend, key: &str) -> Result<(), StorageError> {
    move_to(store, key, EntryKind::Game)
}

/// Deletes an entry of the bin for good. Its versions go too, unless a game in My games has its id.
pub fn destroy(store: &mut dyn Backend, key: &str) {
    if EntryKind::of(key) != Some(EntryKind::Binned) {
        return;
    }
    store.remove(key);
    if store.get(&EntryKind::Game.key_beside(key)).is_none() {
        store.remove(&EntryKind::Versions.key_beside(key));
    }
}

pub fn empty(store: &mut dyn Backend) -> Result<(), StorageError> {
    for key in store.keys_of(EntryKind::Binned)? {
        destroy(store, &key);
    }
    Ok(())
}

fn move_to(store: &mut dyn Backend, key: &str, kind: EntryKind) -> Result<(), StorageError> {
    let Some(raw) = store.get(key) else { return Ok(()) };
    let mut new_key = kind.key_beside(key);
    if store.get(&new_key).is_some() {
        new_key = store.fresh_key(kind);
    }

    // Removing first makes the room, so that a full store can still be tidied.
    store.remove(key);
    let outcome = store.set(&new_key, &raw);
    if outcome.is_err() {
        store.set(key, &raw)?;
    }
    outcome
}
