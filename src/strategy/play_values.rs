//! The values of the positions in the middle of a play.
//!
//! Under most objectives a position has the value of its vertex. Under `direct` and `good-window`
//! the value depends on the open window too, and is taken from the unfolded game.

use serde::{Deserialize, Serialize};

use super::unfolding::SolvedUnfolding;
use super::window::ByPosition;
use super::{OpenWindow, StrategyError, Values};
use crate::game::{Game, Limit, Method, Number, Question, VertexId};

/// The value of every position that a play can come to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlayValues {
    /// The values with no window open.
    fresh: Values,
    open: OpenWindowValues,
}

/// The values of the positions with an open window.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum OpenWindowValues {
    /// The open window changes nothing.
    Irrelevant,
    /// Positions of value 0 are left out.
    Listed(ByPosition<Number>),
    /// There are too many positions to list.
    TooMany,
}

impl OpenWindowValues {
    fn by_unfolding(game: &Game, question: &Question) -> Self {
        let Ok(unfolding) = SolvedUnfolding::whole(game, question, Limit::ValuedPositions) else {
            return Self::TooMany;
        };

        let mut entries = Vec::new();
        for (node, value) in unfolding.values.iter().enumerate() {
            if !value.is_zero()
                && let Some(position) = unfolding.position(VertexId::new(node))
            {
                entries.push((position, value.clone()));
            }
        }
        Self::Listed(ByPosition::new(entries))
    }
}

impl PlayValues {
    /// Solves the game, and its unfolding too if the open window matters.
    pub fn solve(game: &Game, question: &Question) -> Result<Self, StrategyError> {
        let fresh = Values::solve(game, question)?;
        let open = match question.objective.method() {
            Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
                OpenWindowValues::Irrelevant
            }
            Method::Unfolding { .. } => OpenWindowValues::by_unfolding(game, question),
        };
        Ok(Self { fresh, open })
    }

    /// Player 1's winning probability under best play, if the play is undecided. `None` if there
    /// are too many positions to know it.
    pub fn value(&self, vertex: VertexId, window: &OpenWindow) -> Option<&Number> {
        static LOST: Number = Number::ZERO;
        if !window.is_open() {
            return Some(self.fresh.of(vertex));
        }
        match &self.open {
            OpenWindowValues::Irrelevant => Some(self.fresh.of(vertex)),
            OpenWindowValues::Listed(values) => Some(values.get(vertex, window).unwrap_or(&LOST)),
            OpenWindowValues::TooMany => None,
        }
    }

    /// Whether the open window matters to the value.
    pub fn counts_windows(&self) -> bool {
        self.open != OpenWindowValues::Irrelevant
    }

    /// Whether Player 1 wins surely from the vertex with no window open.
    pub fn is_sure(&self, vertex: VertexId) -> bool {
        self.fresh.is_sure(vertex)
    }
}
