//! Saved decks. Each is an entry like a game's, so it has versions, goes to the bin, and is in the
//! backup.

use std::rc::Rc;

use casement::internal::format::saved::SavedGame;

use super::backend::{Backend, EntryKind, StorageError};
use super::games::{Saved, StoredGame, add, fetch, list, overwrite};

#[derive(Clone, Debug)]
pub struct DeckSave {
    /// The entry's key, and what this tab last read or wrote there.
    pub held: Option<(String, Rc<str>)>,
    pub text: Rc<str>,
    /// Keeps what is overwritten as an earlier version, however small the change.
    pub keeps_version: bool,
    /// For a deck from a link or a file, which goes on in the entry that has it already.
    pub unless_present: bool,
}

pub fn save(store: &mut dyn Backend, save: &DeckSave) -> Result<Saved, StorageError> {
    let deck = SavedGame::of_deck(save.text.to_string(), store.now());
    let holds = |stored: &StoredGame, text: &str| {
        stored.game.as_ref().is_ok_and(|game| game.deck && game.text == text)
    };
    let Some((key, held)) = &save.held else {
        let present = if save.unless_present { list(store, EntryKind::Game)? } else { Vec::new() };
        let same = present.into_iter().find(|stored| holds(stored, &save.text));
        return same.map_or_else(|| add(store, &deck), |stored| Ok(stored.key)).map(Saved::At);
    };
    match fetch(store, key) {
        Some(stored) if holds(&stored, &save.text) => {}
        Some(StoredGame { game: Ok(before), raw, .. }) if before.text == **held => {
            overwrite(store, key, (before, &raw), &deck, save.keeps_version)?;
        }
        Some(_) => return add(store, &deck).map(Saved::AsCopy),
        // It was deleted while it was open, and the bin keeps that one.
        None => return add(store, &deck).map(Saved::At),
    }
    Ok(Saved::At(key.clone()))
}
