//! A game or a deck as the browser keeps it: one JSON entry, which `docs/storage.md` describes.

use serde::{Deserialize, Serialize};

use crate::strategy::MachineFile;

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedGame {
    version: u32,
    /// Milliseconds since 1970.
    pub edited: f64,
    /// The .game text, errors and all.
    pub text: String,
    #[serde(default)]
    pub machines: Vec<MachineFile>,
    /// Whether its answers were hidden.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub hidden: bool,
    /// Whether Player 2 played chance.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub adversarial: bool,
    /// Whether `text` is a deck's .lesson text instead.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub deck: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unreadable {
    #[error("it was saved in version {0} of the format, which this Casement does not know")]
    Version(u32),
    #[error("it is damaged")]
    Damaged,
}

impl SavedGame {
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

    pub fn of_deck(text: String, edited: f64) -> Self {
        Self { deck: true, ..Self::new(text, Vec::new(), edited) }
    }

    pub fn has_content_of(&self, other: &Self) -> bool {
        self.text == other.text && self.machines == other.machines && self.deck == other.deck
    }

    pub fn read(entry: &str) -> Result<Self, Unreadable> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        match serde_json::from_str(entry).map_err(|_| Unreadable::Damaged)? {
            Versioned { version: VERSION } => {
                serde_json::from_str(entry).map_err(|_| Unreadable::Damaged)
            }
            Versioned { version } => Err(Unreadable::Version(version)),
        }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("strings and numbers always make JSON")
    }

    /// A list that cannot be read is empty.
    pub fn read_list(entry: &str) -> Vec<Self> {
        serde_json::from_str(entry).unwrap_or_default()
    }

    pub fn write_list(games: &[Self]) -> String {
        format!("[{}]", games.iter().map(Self::write).collect::<Vec<_>>().join(","))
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
