//! The sets of vertices that a lesson can name, highlight or ask for.

use casement::internal::game::Player;
use serde::{Deserialize, Serialize};

use super::vertex_name::VertexName;
use super::words::parse_player;

/// The first word of each set.
pub(super) const SET_KEYWORDS: &[&str] = &[
    "sure",
    "almost-sure",
    "positive",
    "lost",
    "boundary",
    "set",
    "attractor",
    "positive-attractor",
    "trap",
    "early-direct",
    "added-by-early-direct",
    "missed-by-early-good-window",
];

/// A description of a set of vertices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SetSubject {
    Winning(WinningSet),
    /// The chance vertices that have a successor of another value.
    Boundary,
    Listed(Vec<VertexName>),
    Attractor(AttractorSet),
    /// What the early, wrong algorithm for the direct objective gives to Player 1.
    EarlyDirect,
    /// The vertices of `EarlyDirect` from which she does not win.
    AddedByEarlyDirect,
    /// The vertices with a good window that the early, wrong version of Algorithm 3 misses.
    MissedByEarlyGoodWindow,
    /// Words that describe no set.
    Unknown {
        written: String,
        /// The target, if the words are an attractor whose player is malformed.
        target: Vec<VertexName>,
    },
}

/// The vertices from which Player 1 wins in some sense. Unlike regions, these sets overlap: a
/// vertex that is won surely is also won almost surely and positively.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WinningSet {
    Sure,
    AlmostSure,
    Positive,
    /// The complement of `Positive`.
    Lost,
}

/// A player's attractor of a target, or the trap that it leaves.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AttractorSet {
    pub kind: AttractorKind,
    pub player: Player,
    pub target: Vec<VertexName>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum AttractorKind {
    /// The player reaches the target whatever chance does.
    Sure,
    /// The player reaches the target with a probability above 0.
    Positive,
    /// The complement of the positive attractor.
    Trap,
}

impl SetSubject {
    pub(super) fn parse(words: &[&str]) -> Self {
        let unknown = |target| Self::Unknown { written: words.join(" "), target };
        let attractor = |kind, player: &str, target: &[&str]| {
            let target = VertexName::parse_all(target);
            match parse_player(player) {
                Some(player) => Self::Attractor(AttractorSet { kind, player, target }),
                None => unknown(target),
            }
        };

        match words {
            ["sure"] => Self::Winning(WinningSet::Sure),
            ["almost-sure"] => Self::Winning(WinningSet::AlmostSure),
            ["positive"] => Self::Winning(WinningSet::Positive),
            ["lost"] => Self::Winning(WinningSet::Lost),
            ["boundary"] => Self::Boundary,
            ["set", names @ ..] => Self::Listed(VertexName::parse_all(names)),
            ["attractor", player, target @ ..] => attractor(AttractorKind::Sure, player, target),
            ["positive-attractor", player, target @ ..] => {
                attractor(AttractorKind::Positive, player, target)
            }
            ["trap", player, target @ ..] => attractor(AttractorKind::Trap, player, target),
            ["early-direct"] => Self::EarlyDirect,
            ["added-by-early-direct"] => Self::AddedByEarlyDirect,
            ["missed-by-early-good-window"] => Self::MissedByEarlyGoodWindow,
            _ => unknown(Vec::new()),
        }
    }

    /// The vertices that the description names, which the step's game must have.
    pub fn named_vertices(&self) -> &[VertexName] {
        match self {
            Self::Listed(names) => names,
            Self::Attractor(AttractorSet { target, .. }) | Self::Unknown { target, .. } => target,
            Self::Winning(_)
            | Self::Boundary
            | Self::EarlyDirect
            | Self::AddedByEarlyDirect
            | Self::MissedByEarlyGoodWindow => &[],
        }
    }
}

impl WinningSet {
    pub(super) fn keyword(self) -> &'static str {
        match self {
            Self::Sure => "sure",
            Self::AlmostSure => "almost-sure",
            Self::Positive => "positive",
            Self::Lost => "lost",
        }
    }
}

impl AttractorKind {
    pub(super) fn keyword(self) -> &'static str {
        match self {
            Self::Sure => "attractor",
            Self::Positive => "positive-attractor",
            Self::Trap => "trap",
        }
    }

    /// Whether a chance vertex joins the attractor as soon as one of its edges leads there.
    pub fn chance_helps(self) -> bool {
        match self {
            Self::Sure => false,
            Self::Positive | Self::Trap => true,
        }
    }
}
