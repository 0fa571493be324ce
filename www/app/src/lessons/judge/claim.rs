//! Decides whether what a reader says about vertices is true. Tasks and guesses both rest on this,
//! and each puts the outcome in its own words.

use casement::internal::format::number;
use casement::internal::game::{Game, Number, Question, VertexId};
use casement::internal::solve::{Region, VertexAnswer};

use crate::lessons::syntax::WinningSet;

/// Something that a reader can say of one vertex.
pub(super) enum VertexClaim {
    InSet(WinningSet),
    /// This is the strongest sense in which Player 1 wins from the vertex.
    InRegion(Region),
    HasValue(Number),
}

impl VertexClaim {
    /// Whether the claim is true of a vertex with this answer. `None` if a limit left that open.
    pub fn holds(&self, answer: &VertexAnswer) -> Option<bool> {
        match self {
            Self::InSet(set) => set.contains(answer),
            Self::InRegion(claimed) => match answer.region() {
                Region::Unknown => None,
                region => Some(region == *claimed),
            },
            Self::HasValue(claimed) => answer.value.as_ref().map(|value| value == claimed),
        }
    }

    /// Whether the claim is known to be true of a vertex with this answer.
    pub fn is_confirmed_by(&self, answer: &VertexAnswer) -> bool {
        self.holds(answer) == Some(true)
    }
}

/// Reads a value that a reader typed: any number for an expected payoff, and otherwise a
/// probability.
pub(super) fn parse_value(question: &Question, typed: &str) -> Option<Number> {
    let typed = typed.trim();
    if question.is_expected() { number::parse(typed).ok() } else { number::parse_bound(typed).ok() }
}

/// Describes what [`parse_value`] accepts.
pub(super) fn value_description(question: &Question) -> &'static str {
    if question.is_expected() {
        "a number, such as −1/2"
    } else {
        "a number from 0 to 1, such as 1/2"
    }
}

/// How a reader's marks differ from a set. Both lists are in the order of the game.
#[derive(Default)]
pub(super) struct MarkErrors {
    /// The vertices that are marked, and are not in the set.
    pub extra: Vec<VertexId>,
    /// The vertices that are in the set, and are not marked.
    pub missing: Vec<VertexId>,
}

impl MarkErrors {
    /// Compares the `marked` names with a set. Names that the game lacks are ignored.
    pub fn find(game: &Game, marked: &[String], is_member: impl Fn(VertexId) -> bool) -> Self {
        let mut errors = Self::default();
        for vertex in game.vertices() {
            let is_marked = marked.iter().any(|name| name == game.name(vertex));
            if is_marked == is_member(vertex) {
                continue;
            }
            if is_marked {
                errors.extra.push(vertex);
            } else {
                errors.missing.push(vertex);
            }
        }
        errors
    }
}
