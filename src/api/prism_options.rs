//! The choices that a PRISM model leaves open, as the public API takes them.

use crate::format::ImportOptions;

/// How a PRISM model becomes a game.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct PrismOptions(pub(super) ImportOptions);

impl PrismOptions {
    /// The players, numbered from 0, who make up Player 1. The default is player 0, or all the
    /// players under a [property](Self::property) that names no coalition.
    pub fn coalition(self, players: impl IntoIterator<Item = usize>) -> Self {
        Self(ImportOptions {
            coalition: Some(players.into_iter().collect()),
            coalition_names: Vec::new(),
            ..self.0
        })
    }

    /// Like [`Self::coalition`], by the names that a game in the PRISM language gives its players.
    pub fn coalition_named(self, players: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let coalition_names = players.into_iter().map(Into::into).collect();
        Self(ImportOptions { coalition: Some(Vec::new()), coalition_names, ..self.0 })
    }

    /// The value of a constant that the model leaves open, such as `3`, `"1/3"` or `true`. It is
    /// read exactly.
    pub fn constant(mut self, name: impl Into<String>, value: impl ToString) -> Self {
        self.0.constants.push((name.into(), value.to_string()));
        self
    }

    /// A property such as `Pmin=? [ F "done" ]`, which sets the game's question and who Player 1
    /// is.
    pub fn property(self, property: impl Into<String>) -> Self {
        Self(ImportOptions { property: Some(property.into()), ..self.0 })
    }

    /// The reward structure that gives the payoffs. The default is the first.
    pub fn rewards(self, name: impl Into<String>) -> Self {
        Self(ImportOptions { rewards: Some(name.into()), ..self.0 })
    }

    /// The labels whose states are the target. The game's question is then to reach them.
    pub fn target(self, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let labels = labels.into_iter().map(Into::into).collect();
        Self(ImportOptions { target: Some(labels), ..self.0 })
    }
}
