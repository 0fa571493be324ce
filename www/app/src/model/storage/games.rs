//! Saved games, one entry each.
//!
//! A tab overwrites an entry only if it still holds the game that this tab last saw there.
//! Otherwise another tab has been at it, and the edit goes to a new entry.

use casement::internal::editor::Edit;
use casement::internal::format::saved::{SavedGame, Unreadable};

use super::backend::{Backend, EntryKind, StorageError};
use super::versions;
use crate::lessons::{DeckDraft, DeckEdit};
use crate::model::content::Content;

/// Steady work leaves a version behind about this often.
const VERSION_EVERY_MS: f64 = 5.0 * 60_000.0;

/// How a game was last looked at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Switches {
    pub hidden: bool,
    pub adversarial: bool,
}

/// An entry, and what a tab last read or wrote there.
#[derive(Clone, Debug, PartialEq)]
pub struct Held {
    pub key: String,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub struct Save {
    pub held: Option<Held>,
    pub content: Content,
    pub switches: Switches,
    /// Keeps what is overwritten as an earlier version, however small the change.
    pub keeps_version: bool,
    /// For a file, which need not be saved each time that it is opened.
    pub unless_present: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Saved {
    At(String),
    /// Another tab has changed the game, so it has this new key.
    AsCopy(String),
    AlreadyPresent,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StoredGame {
    pub key: String,
    pub raw: String,
    pub game: Result<SavedGame, Unreadable>,
}

pub fn fetch(store: &dyn Backend, key: &str) -> Option<StoredGame> {
    let raw = store.get(key)?;
    Some(StoredGame { key: key.into(), game: SavedGame::read(&raw), raw })
}

/// The newest first, and the unreadable last.
pub fn list(store: &dyn Backend, kind: EntryKind) -> Result<Vec<StoredGame>, StorageError> {
    let mut games: Vec<_> =
        store.keys_of(kind)?.iter().filter_map(|key| fetch(store, key)).collect();
    let edited = |stored: &StoredGame| stored.game.as_ref().map_or(f64::MIN, |game| game.edited);
    games.sort_by(|a, b| edited(b).total_cmp(&edited(a)).then_with(|| a.key.cmp(&b.key)));
    Ok(games)
}

pub fn save(store: &mut dyn Backend, save: &Save) -> Result<Saved, StorageError> {
    let Save { content, switches, .. } = save;
    let mut game =
        SavedGame::new(content.document.text().into(), content.machines.to_vec(), store.now());
    (game.hidden, game.adversarial) = (switches.hidden, switches.adversarial);
    let Some(held) = &save.held else {
        let is_same =
            |stored: &StoredGame| stored.game.as_ref().is_ok_and(|game| content.is_saved_as(game));
        if save.unless_present && list(store, EntryKind::Game)?.iter().any(is_same) {
            return Ok(Saved::AlreadyPresent);
        }
        return add(store, &game).map(Saved::At);
    };
    match fetch(store, &held.key) {
        Some(StoredGame { game: Ok(before), .. }) if content.is_saved_as(&before) => {
            // Only the switches differ, and they are not worth a warning.
            game.edited = before.edited;
            let _ = store.set(&held.key, &game.write());
        }
        _ if *content == held.content => {}
        Some(StoredGame { game: Ok(before), raw, .. }) if held.content.is_saved_as(&before) => {
            overwrite(store, &held.key, (before, &raw), &game, save.keeps_version)?;
        }
        Some(_) => return add(store, &game).map(Saved::AsCopy),
        // It was deleted while it was open, and the bin keeps that one.
        None => return add(store, &game).map(Saved::At),
    }
    Ok(Saved::At(held.key.clone()))
}

pub fn add(store: &mut dyn Backend, game: &SavedGame) -> Result<String, StorageError> {
    let key = store.fresh_key(EntryKind::Game);
    versions::set_making_room(store, &key, &game.write()).map(|()| key)
}

pub fn overwrite(
    store: &mut dyn Backend,
    key: &str,
    (before, raw_before): (SavedGame, &str),
    game: &SavedGame,
    keeps_version: bool,
) -> Result<(), StorageError> {
    let loses_much =
        game.text.len() * 3 < before.text.len() * 2 || game.machines.len() < before.machines.len();
    let period = |game: &SavedGame| (game.edited / VERSION_EVERY_MS).floor();
    let is_due = keeps_version || loses_much || period(&before) != period(game);
    versions::set_making_room(store, key, &game.write())?;
    if !is_due || before.text.trim().is_empty() {
        return Ok(());
    }
    match versions::add(store, key, before) {
        // With no room for what it takes away, the edit stays unsaved.
        Err(error) if loses_much => store.set(key, raw_before).and(Err(error)),
        _ => Ok(()),
    }
}

/// Gives a game that is not open another title, or makes a copy of it under that title.
pub fn retitle(
    store: &mut dyn Backend,
    key: &str,
    title: &str,
    as_copy: bool,
) -> Result<(), String> {
    let mut game = fetch(store, key)
        .and_then(|stored| stored.game.ok())
        .ok_or("this game is no longer here")?;
    game.text = if game.deck {
        DeckDraft::of(&game.text).text_after(&DeckEdit::Title(title.into()))
    } else {
        let document = Content::of_saved(&game).document.apply(&Edit::SetTitle(Some(title.into())));
        document.map_err(|error| error.to_string())?.text().into()
    };
    let written = if as_copy {
        game.edited = store.now();
        add(store, &game).map(drop)
    } else {
        versions::set_making_room(store, key, &game.write())
    };
    written.map_err(|error| error.to_string())
}
