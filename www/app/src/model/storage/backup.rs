//! A backup is one JSON file with every entry of the store in it. Restoring it adds what is
//! missing, and overwrites nothing.

use std::collections::BTreeMap;

use casement::internal::format::saved::SavedGame;
use casement::internal::game::number::counted;
use serde::{Deserialize, Serialize};

use super::backend::{Backend, EntryKind, StorageError};
use super::games::{self, StoredGame};
use super::settings::{self, PROGRESS_KEY};
use crate::lessons::LessonProgress;
use crate::model::work::Work;

const VERSION: u32 = 1;
const OUR_PREFIX: &str = "casement.";

#[derive(Serialize, Deserialize)]
struct Backup {
    /// The version of the format. It comes first in the file, where [`is_backup`] looks for it.
    casement_backup: u32,
    /// The stored texts by their keys.
    #[serde(default)]
    entries: BTreeMap<String, String>,
}

/// Whether `text` begins as a backup does.
pub fn is_backup(text: &str) -> bool {
    let Some(fields) = text.trim_start().strip_prefix('{') else { return false };
    fields.trim_start().starts_with("\"casement_backup\"")
}

/// The text of a backup of the store, and of `unsaved`, the works that the store had no room for.
pub fn write(store: &mut dyn Backend, unsaved: &[Work]) -> String {
    let mut entries = BTreeMap::new();
    for key in store.keys().unwrap_or_default() {
        if key.starts_with(OUR_PREFIX)
            && let Some(raw) = store.get(&key)
        {
            entries.insert(key, raw);
        }
    }
    for work in unsaved {
        let game = work.to_saved(store.now());
        entries.insert(store.fresh_key(EntryKind::Game), game.write());
    }

    let backup = Backup { casement_backup: VERSION, entries };
    serde_json::to_string_pretty(&backup).expect("strings always make JSON")
}

/// Restores the backup with this text. Both outcomes are a message for the user.
pub fn restore(store: &mut dyn Backend, text: &str) -> Result<String, String> {
    let backup = Backup::read(text)?;

    let mut counts = RestoreCounts::default();
    let outcome = backup.restore_all(store, &mut counts);

    let restored = counts.restored_in_words();
    if let Err(error) = outcome {
        return Err(format!("the backup is not all here, since {error}: {restored}"));
    }
    if counts.already_present == 0 {
        return Ok(restored);
    }
    Ok(format!("{restored}, and {} here already", counted(counts.already_present, "was", "were")))
}

/// What became of a backup's entries of My games. Entries of the bin are not counted.
#[derive(Default)]
struct RestoreCounts {
    games: usize,
    decks: usize,
    already_present: usize,
}

impl RestoreCounts {
    fn restored_in_words(&self) -> String {
        if self.decks == 0 {
            return format!("{} restored", counted(self.games, "game was", "games were"));
        }
        let games = counted(self.games, "game", "games");
        let decks = counted(self.decks, "deck", "decks");
        format!("{games} and {decks} were restored")
    }
}

impl Backup {
    fn read(text: &str) -> Result<Self, String> {
        let backup: Self = serde_json::from_str(text)
            .map_err(|error| format!("this backup is damaged ({error})"))?;
        let version = backup.casement_backup;
        if version != VERSION {
            return Err(format!(
                "this backup is of version {version}; open it in a newer release of Casement"
            ));
        }
        Ok(backup)
    }

    /// Stops at the first error, when `counts` says how far it got.
    fn restore_all(
        &self,
        store: &mut dyn Backend,
        counts: &mut RestoreCounts,
    ) -> Result<(), StorageError> {
        self.restore_games(store, counts)?;
        self.restore_bin(store)?;
        self.restore_settings(store)
    }

    fn restore_games(
        &self,
        store: &mut dyn Backend,
        counts: &mut RestoreCounts,
    ) -> Result<(), StorageError> {
        let present = games::list(store, EntryKind::Game)?;
        for (key, raw) in self.entries_of(EntryKind::Game) {
            if is_among(raw, &present) {
                counts.already_present += 1;
                continue;
            }
            self.restore_entry(store, EntryKind::Game, key, raw)?;
            if SavedGame::read(raw).is_ok_and(|saved| saved.deck) {
                counts.decks += 1;
            } else {
                counts.games += 1;
            }
        }
        Ok(())
    }

    /// A binned game is left out if the store has it, in the bin or in My games.
    fn restore_bin(&self, store: &mut dyn Backend) -> Result<(), StorageError> {
        let mut present = games::list(store, EntryKind::Game)?;
        present.extend(games::list(store, EntryKind::Binned)?);
        for (key, raw) in self.entries_of(EntryKind::Binned) {
            if !is_among(raw, &present) {
                self.restore_entry(store, EntryKind::Binned, key, raw)?;
            }
        }
        Ok(())
    }

    /// Adds an entry with its earlier versions. It gets a new key if another game has its id.
    fn restore_entry(
        &self,
        store: &mut dyn Backend,
        kind: EntryKind,
        key: &str,
        raw: &str,
    ) -> Result<(), StorageError> {
        let has_entry = |kind: EntryKind| store.get(&kind.key_beside(key)).is_some();
        let is_taken = has_entry(EntryKind::Game) || has_entry(EntryKind::Binned);
        let new_key = if is_taken { store.fresh_key(kind) } else { key.to_owned() };

        store.set(&new_key, raw)?;
        if let Some(versions) = self.entries.get(&EntryKind::Versions.key_beside(key)) {
            store.set(&EntryKind::Versions.key_beside(&new_key), versions)?;
        }
        Ok(())
    }

    /// Progress in the lessons is merged. Any other setting is restored only if the store lacks it.
    fn restore_settings(&self, store: &mut dyn Backend) -> Result<(), StorageError> {
        for (key, raw) in &self.entries {
            let is_setting = key.starts_with(OUR_PREFIX) && EntryKind::of(key).is_none();
            if key == PROGRESS_KEY {
                let backed_up = LessonProgress::read(raw);
                settings::change_progress(store, |progress| progress.merge(backed_up));
            } else if is_setting && store.get(key).is_none() {
                store.set(key, raw)?;
            }
        }
        Ok(())
    }

    fn entries_of(&self, kind: EntryKind) -> impl Iterator<Item = (&String, &String)> {
        self.entries.iter().filter(move |(key, _)| EntryKind::of(key) == Some(kind))
    }
}

/// Entries are compared by their content, or by their stored text if either cannot be read.
fn is_among(raw: &str, present: &[StoredGame]) -> bool {
    let wanted = SavedGame::read(raw);
    present.iter().any(|stored| {
        if let Ok(game) = &stored.game
            && let Ok(wanted) = &wanted
        {
            game.has_content_of(wanted)
        } else {
            stored.raw == raw
        }
    })
}
