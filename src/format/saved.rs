//! A game or a deck as the browser keeps it: one JSON entry, which `docs/storage.md` describes.

use serde::{Deserialize, Serialize};

use crate::strategy::MachineFile;

const VERSION: u32 = 1;

/// One entry in the browser's storage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedGame {
    version: u32,
    /// The time of the last edit, in milliseconds since 1970.
    pub edited: f64,
    /// The .game text, which may have errors.
    pub text: String,
    /// The strategy machines that the user made for this game.
    #[serde(default)]
    pub machines: Vec<MachineFile>,
    /// Whether the game's answers were hidden.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub hidden: bool,
    /// Whether Player 2 played chance.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub adversarial: bool,
    /// Whether `text` is a deck's .lesson text instead.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub deck: bool,
}

/// Why a stored entry cannot be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unreadable {
    /// The entry has this unknown version number.
    #[error("it was saved in version {0} of the format, which this Casement does not know")]
    Version(u32),
    /// The entry is not JSON of the expected shape.
    #[error("it is damaged")]
    Damaged,
}

impl SavedGame {
    /// An entry for a game, in the current version of the format.
    pub fn new(text: String, machines: Vec<MachineFile>, edited: f64) -> Self {
        Self {
            version: VERSION,
            edited,
            text,
            machines,
            hidden: false,
            adversarial: false,
            deck: false,
        }
    }

    /// An entry for a deck with this .lesson text.
    pub fn of_deck(text: String, edited: f64) -> Self {
        Self { deck: true, ..Self::new(text, Vec::new(), edited) }
    }

    /// Whether two entries are the same, apart from their times and how they were being viewed.
    pub fn has_content_of(&self, other: &Self) -> bool {
        self.text == other.text && self.machines == other.machines && self.deck == other.deck
    }

    /// Reads an entry from its JSON.
    pub fn read(entry: &str) -> Result<Self, Unreadable> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }

        // The version is read by itself first, since another version may have other fields.
        let Versioned { version } = serde_json::from_str(entry).map_err(|_| Unreadable::Damaged)?;
        if version != VERSION {
            return Err(Unreadable::Version(version));
        }
        serde_json::from_str(entry).map_err(|_| Unreadable::Damaged)
    }

    /// The entry as JSON.
    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("strings and numbers always make JSON")
    }

    /// Reads a JSON array of entries. An array that cannot be read counts as empty.
    pub fn read_list(entry: &str) -> Vec<Self> {
        serde_json::from_str(entry).unwrap_or_default()
    }

    /// The entries as a JSON array.
    pub fn write_list(games: &[Self]) -> String {
        let entries: Vec<_> = games.iter().map(Self::write).collect();
        format!("[{}]", entries.join(","))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_frozen_entry_opens_whole() {
        let saved =
            SavedGame::read(include_str!("../../tests/data/frozen/saved-game-1.json")).unwrap();
        assert!(
            saved.text.starts_with("# Kept as typed\ntitle: A saved game\n")
                && saved.text.ends_with("at b 160 0\n")
        );
        assert_eq!((saved.edited, saved.machines.len()), (1_797_800_000_000.0, 1));
        let game = crate::format::game::read(&saved.text).unwrap().to_game().unwrap();
        assert_eq!(saved.machines[0].to_machine(&game).unwrap().transitions.len(), 2);
        assert_eq!(SavedGame::read(&saved.write()), Ok(saved));
    }

    #[test]
    fn other_entries_say_why_they_cannot_be_read() {
        assert_eq!(SavedGame::read(r#"{"version": 2, "parts": []}"#), Err(Unreadable::Version(2)));
        assert_eq!(SavedGame::read(r#"{"version": 1, "te"#), Err(Unreadable::Damaged));
    }
}
