//! Reads, lists, adds and retitles the entries of My games. There is one for each game, model or
//! deck.

use casement::internal::editor::{Document, Edit};
use casement::internal::format::saved::{SavedGame, Unreadable};

use super::backend::{Backend, EntryKind, StorageError};
use super::versions;
use crate::lessons::{DeckDraft, DeckEdit};
use crate::model::work::Work;

/// An entry, which may be unreadable.
#[derive(Clone, Debug, PartialEq)]
pub struct StoredGame {
    pub key: String,
    /// The entry as it is stored.
    pub raw: String,
    pub game: Result<SavedGame, Unreadable>,
}

/// An entry that could be read.
#[derive(Clone, Debug)]
pub struct FoundGame {
    pub key: String,
    pub saved: SavedGame,
}

impl StoredGame {
    pub fn readable(self) -> Option<FoundGame> {
        Some(FoundGame { key: self.key, saved: self.game.ok()? })
    }
}

pub fn fetch(store: &dyn Backend, key: &str) -> Option<StoredGame> {
    let raw = store.get(key)?;
    Some(StoredGame { key: key.into(), game: SavedGame::read(&raw), raw })
}

/// The entries of one kind: the newest first, and the unreadable last.
pub fn list(store: &dyn Backend, kind: EntryKind) -> Result<Vec<StoredGame>, StorageError> {
    let keys = store.keys_of(kind)?;
    let mut games: Vec<_> = keys.iter().filter_map(|key| fetch(store, key)).collect();
    let edited = |stored: &StoredGame| stored.game.as_ref().map_or(f64::MIN, |game| game.edited);
    tiny_sort::stable::sort_by(&mut games, |a, b| {
        edited(b).total_cmp(&edited(a)).then_with(|| a.key.cmp(&b.key))
    });
    Ok(games)
}

/// The game or model that was edited last.
pub fn newest_game(store: &dyn Backend) -> Option<FoundGame> {
    let entries = list(store, EntryKind::Game).ok()?;
    entries.into_iter().filter_map(StoredGame::readable).find(|found| !found.saved.deck)
}

/// The key of an entry of My games that holds this very work.
pub fn find(store: &dyn Backend, work: &Work) -> Result<Option<String>, StorageError> {
    let entries = list(store, EntryKind::Game)?;
    let mut readable = entries.into_iter().filter_map(StoredGame::readable);
    Ok(readable.find(|found| work.is_saved_as(&found.saved)).map(|found| found.key))
}

/// Makes a new entry, and returns its key.
pub fn add(store: &mut dyn Backend, game: &SavedGame) -> Result<String, StorageError> {
    let key = store.fresh_key(EntryKind::Game);
    versions::set_making_room(store, &key, &game.write())?;
    Ok(key)
}

/// Gives an entry that is not open another title.
pub fn rename(store: &mut dyn Backend, key: &str, title: &str) -> Result<(), String> {
    let game = with_title(store, key, title)?;
    versions::set_making_room(store, key, &game.write()).map_err(|error| error.to_string())
}

/// Copies an entry under another title.
pub fn duplicate(store: &mut dyn Backend, key: &str, title: &str) -> Result<(), String> {
    let mut game = with_title(store, key, title)?;
    game.edited = store.now();
    add(store, &game).map_err(|error| error.to_string())?;
    Ok(())
}

/// The game under `key`, with its title changed. Nothing is written.
fn with_title(store: &dyn Backend, key: &str, title: &str) -> Result<SavedGame, String> {
    let found = fetch(store, key).and_then(StoredGame::readable);
    let mut game = found.ok_or("this game is no longer here")?.saved;
    game.text = if game.deck {
        DeckDraft::of(&game.text).text_after(&DeckEdit::Title(title.into()))
    } else {
        let edit = Edit::SetTitle(Some(title.into()));
        let edited = Document::new(game.text).apply(&edit).map_err(|error| error.to_string())?;
        edited.text().into()
    };
    Ok(game)
}
