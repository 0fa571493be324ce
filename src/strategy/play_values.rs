//! What the positions of a play are worth.

use serde::{Deserialize, Serialize};

use super::unfolded::SolvedUnfolding;
use super::{OpenWindow, StrategyError, Values};
use crate::game::{Game, Limit, Number, Question, VertexId};

/// The value in mid-play. For `direct` and `good-window` it depends on the open window as well as
/// the vertex.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlayValues {
    fresh: Values,
    open: Open,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Open {
    /// The open window changes nothing.
    Irrelevant,
    /// Sorted. Positions worth 0 are left out.
    Listed(Vec<((VertexId, OpenWindow), Number)>),
    TooMany,
}

impl PlayValues {
    pub fn solve(game: &Game, question: &Question) -> Result<Self, StrategyError> {
        let fresh = Values::solve(game, question)?;
        if !question.objective.is_unfolded() {
            return Ok(Self { fresh, open: Open::Irrelevant });
        }
        let open = match SolvedUnfolding::within(game, question, Limit::ValuedPositions) {
            Ok(unfolding) => {
                let positions =
                    unfolding.values.iter().enumerate().filter(|(_, value)| !value.is_zero());
                let listed = |(node, value): (_, &Number)| {
                    Some((unfolding.position(VertexId::new(node))?, value.clone()))
                };
                let mut listed: Vec<_> = positions.filter_map(listed).collect();
                listed.sort();
                Open::Listed(listed)
            }
            Err(_) => Open::TooMany,
        };
        Ok(Self { fresh, open })
    }

    /// Player 1's winning probability under best play, if the play is undecided. None if there are
    /// too many positions to know it.
    pub fn value(&self, vertex: VertexId, window: &OpenWindow) -> Option<&Number> {
        static LOST: Number = Number::ZERO;
        match &self.open {
            Open::Listed(listed) if window.age > 0 => {
                let found =
                    listed.binary_search_by(|((at, open), _)| (*at, open).cmp(&(vertex, window)));
                Some(found.map_or(&LOST, |index| &listed[index].1))
            }
            Open::TooMany if window.age > 0 => None,
            _ => Some(self.fresh.of(vertex)),
        }
    }

    /// Whether the open window matters.
    pub fn counts_windows(&self) -> bool {
        self.open != Open::Irrelevant
    }

    /// With no window open.
    pub fn is_sure(&self, vertex: VertexId) -> bool {
        self.fresh.is_sure(vertex)
    }
}
