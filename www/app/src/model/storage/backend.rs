//! A store of texts by key, such as `localStorage`.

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

    /// The key of this kind for the game that `other` belongs to.
    pub fn key_beside(self, other: &str) -> String {
        [self.prefix(), &other[Self::of(other).map_or(0, |kind| kind.prefix().len())..]].concat()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StorageError {
    #[error("this browser does not let Casement save")]
    Forbidden,
    #[error("the browser's storage is full")]
    Full,
}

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
        Ok(self.keys()?.into_iter().filter(|key| EntryKind::of(key) == Some(kind)).collect())
    }

    fn fresh_key(&mut self, kind: EntryKind) -> String {
        kind.key_beside(&self.fresh_id())
    }
}
