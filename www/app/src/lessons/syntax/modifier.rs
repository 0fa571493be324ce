//! What may follow a comma in a fact or a cue, as `window 3` does in `{value v1, window 3}`.

use casement::internal::format::number;
use casement::internal::game::{
    Measure, Number, Objective, measure_for_keyword, objective_for_keyword,
};
use serde::{Deserialize, Serialize};

use super::set::SetSubject;
use super::vertex_name::VertexName;

/// A change to the game or the question, for one query only.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Modifier {
    Objective(Objective),
    Measure(Measure),
    Threshold(Number),
    Window(u32),
    /// Player 2 moves for chance.
    Adversarial,
    /// Player 2 picks uniformly at random among his edges.
    Coins,
    /// These vertices are removed, which must leave a subgame.
    Without(Vec<VertexName>),
    /// The objective is to reach this set.
    Reaching(SetSubject),
    /// The objective is to stay in this set.
    Staying(SetSubject),
    /// Words that are no modifier.
    Unknown(String),
}

impl Modifier {
    pub(super) fn parse(words: &[&str]) -> Self {
        let modifier = match words {
            ["objective", keyword] => objective_for_keyword(keyword).map(Self::Objective),
            ["measure", keyword] => measure_for_keyword(keyword).map(Self::Measure),
            ["threshold", mean] => number::parse(mean).ok().map(Self::Threshold),
            ["window", length] => number::parse_window(length).ok().map(Self::Window),
            ["adversarial"] => Some(Self::Adversarial),
            ["coins"] => Some(Self::Coins),
            ["without", names @ ..] => Some(Self::Without(VertexName::parse_all(names))),
            ["reaching", set @ ..] => Some(Self::Reaching(SetSubject::parse(set))),
            ["staying", set @ ..] => Some(Self::Staying(SetSubject::parse(set))),
            _ => None,
        };
        modifier.unwrap_or_else(|| Self::Unknown(words.join(" ")))
    }

    /// The vertices that the modifier names, in the order written.
    pub fn named_vertices(&self) -> &[VertexName] {
        match self {
            Self::Without(names) => names,
            Self::Reaching(set) | Self::Staying(set) => set.named_vertices(),
            Self::Objective(_)
            | Self::Measure(_)
            | Self::Threshold(_)
            | Self::Window(_)
            | Self::Adversarial
            | Self::Coins
            | Self::Unknown(_) => &[],
        }
    }
}
