//! The interface to a store of texts by key, and the keys that games have in it. The page uses
//! `localStorage`, and the tests use a map.

/// The kinds of entry that a game has. Each key is its kind's prefix and the game's id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    Game,
    Binned,
    Versions,
}

impl EntryKind {
    fn prefix(self) -> &'static str {
        match self {
            Self::Game => "casement.game.",
            Self::Binned => "casement.bin.",
            Self::Versions => "casement.versions.",
        }
    }

    pub fn of(key: &str) -> Option<Self> {
        [Self::Game, Self::Binned, Self::Versions]
            .into_iter()
            .find(|kind| key.starts_with(kind.prefix()))
    }

    /// The key of this kind for the game that the key `other` belongs to.
    pub fn key_beside(self, other: &str) -> String {
        let id = match Self::of(other) {
            Some(kind) => &other[kind.prefix().len()..],
            None => other,
        };
        self.key_of_id(id)
    }

    fn key_of_id(self, id: &str) -> String {
        format!("{}{id}", self.prefix())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StorageError {
    #[error("this browser does not let Casement save")]
    Forbidden,
    #[error("the browser's storage is full")]
    Full,
}

/// A store of texts by key, with a clock and a source of ids.
pub trait Backend {
    fn keys(&self) -> Result<Vec<String>, StorageError>;

    fn get(&self, key: &str) -> Option<String>;

    /// A write that fails changes nothing.
    fn set(&mut self, key: &str, value: &str) -> Result<(), StorageError>;

    fn remove(&mut self, key: &str);

    /// Milliseconds since 1970.
    fn now(&self) -> f64;

    /// An id that no game has had, in any browser.
    fn fresh_id(&mut self) -> String;

    fn keys_of(&self, kind: EntryKind) -> Result<Vec<String>, StorageError> {
        let mut keys = self.keys()?;
        keys.retain(|key| EntryKind::of(key) == Some(kind));
        Ok(keys)
    }

    fn fresh_key(&mut self, kind: EntryKind) -> String {
        kind.key_of_id(&self.fresh_id())
    }
}
