//! How a lesson refers to a vertex or an edge. The reader may edit the game, so a name is looked up
//! only when it is used.

use std::fmt;

use casement::internal::format::game::writer;
use casement::internal::game::{Game, VertexId};
use serde::{Deserialize, Serialize};

use super::words::unquote;

/// A vertex's name. It displays as it was written, with any quotes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct VertexName {
    name: String,
    written: String,
}

impl VertexName {
    pub(super) fn parse(word: &str) -> Self {
        Self { name: unquote(word).into(), written: word.into() }
    }

    pub(super) fn parse_all(words: &[&str]) -> Vec<Self> {
        words.iter().map(|word| Self::parse(word)).collect()
    }

    /// A name that displays as a .game text would write it, in quotes if it needs them.
    pub fn quoted_if_needed(name: &str) -> Self {
        Self { name: name.into(), written: writer::name(name).into() }
    }

    /// A name that displays without quotes.
    pub fn plain(name: &str) -> Self {
        Self { name: name.into(), written: name.into() }
    }

    /// The name without quotes.
    pub fn as_str(&self) -> &str {
        &self.name
    }

    /// Looks the vertex up. One whose own name includes the quotes takes precedence.
    pub fn find_in(&self, game: &Game) -> Option<VertexId> {
        game.find(&self.written).or_else(|| game.find(&self.name))
    }
}

impl fmt::Display for VertexName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.written)
    }
}

/// An edge, by the names of its ends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NamedEdge {
    pub from: VertexName,
    pub to: VertexName,
}
