//! Short pseudocode for each routine, and the routines' names.
//!
//! The constants number the listings' lines, so that the recorder can point at them.

use serde::{Deserialize, Serialize};

use super::Routine;
use crate::game::{Method, Objective, Player, Settling};
use crate::solve::algorithms::Good;

/// A routine's pseudocode, worded for one question.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listing {
    pub routine: Routine,
    pub lines: Vec<ListingLine>,
}

/// One line of pseudocode.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListingLine {
    /// The level of nesting: 1 inside a loop, and 0 outside.
    pub indent: u8,
    /// The line, without its indentation.
    pub text: String,
}

/// Every listing starts with its set-up, and all but the shortest go on to a loop.
pub const START: usize = 0;

/// The lines that Algorithms 1, 2, 4 and 5 have in common.
pub mod peel {
    pub const CALL: usize = 1;
    pub const TEST: usize = 2;
    pub const ATTRACT: usize = 3;
    pub const REMOVE: usize = 4;
}

/// The lines of Algorithm 3.
pub mod table {
    pub const FILL: usize = 2;
    pub const RETURN: usize = 3;
}

/// The lines of the strategy improvements. Those for peaks and gains have no commitments, and
/// return on the line where the one for values commits.
pub mod improve {
    pub const EVALUATE: usize = 1;
    pub const SWITCH: usize = 2;
    pub const COMMIT: usize = 3;
    pub const RETURN_UNCOMMITTED: usize = 3;
    pub const RETURN_VALUES: usize = 4;
}

impl Routine {
    /// The routine's name in the listings.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sure => "SureWin",
            Self::Direct => "DirectWin",
            Self::GoodWindow => "GoodWin",
            Self::Positive => "PosWin",
            Self::AlmostSure => "ASWin",
            Self::Peaks => "Peaks",
            Self::Target => "Target",
            Self::Values => "Values",
            Self::Gains => "Gains",
        }
    }

    /// What the routine finds about Player 1 under an objective, as an entry in a menu.
    pub fn menu_entry(self, objective: Objective) -> String {
        let swapped = match objective.method() {
            Method::Target(Settling::Outside) => true,
            Method::Target(
                Settling::Inside | Settling::InsideOnceIn | Settling::InsideUnlessOut,
            )
            | Method::Windows
            | Method::Peaks
            | Method::Mean
            | Method::Unfolding { .. } => false,
        };
        let title = if swapped { self.for_opponent().title() } else { self.title() };
        let note = if swapped { ", players swapped" } else { "" };
        match self.algorithm() {
            Some(number) => format!("{title} (Algorithm {number}{note})"),
            None => title.into(),
        }
    }

    /// The routine whose result for the opponent is the complement of this one's. One player wins
    /// almost surely wherever the other does not win with a positive probability.
    pub(super) fn for_opponent(self) -> Self {
        match self {
            Self::Positive => Self::AlmostSure,
            Self::AlmostSure => Self::Positive,
            other => other,
        }
    }

    fn title(self) -> &'static str {
        match self {
            Self::Sure => "The sure region",
            Self::Direct => "Winning from the first step",
            Self::GoodWindow => "Closing the first window",
            Self::Positive => "The positive region",
            Self::AlmostSure => "The almost-sure region",
            Self::Peaks => "The peaks",
            Self::Target => "The target",
            Self::Values => "The values",
            Self::Gains => "The expected mean payoff",
        }
    }

    /// The routine's number in the paper, if it is the paper's.
    pub fn algorithm(self) -> Option<u8> {
        match self {
            Self::Sure => Some(1),
            Self::Direct => Some(2),
            Self::GoodWindow => Some(3),
            Self::Positive => Some(4),
            Self::AlmostSure => Some(5),
            Self::Peaks | Self::Target | Self::Values | Self::Gains => None,
        }
    }
}

impl Listing {
    pub(super) fn new(routine: Routine, good: Good, hero: Player) -> Self {
        let finds_good = match good {
            Good::Window(_) => Routine::GoodWindow,
            Good::Peak => Routine::Peaks,
            Good::Mean => Routine::Gains,
            Good::Target => Routine::Target,
        };
        let fill_in = |line: &&str| ListingLine {
            indent: u8::from(line.starts_with(' ')),
            text: line
                .trim_start()
                .replace("{good}", finds_good.name())
                .replace("{hero}", hero.label())
                .replace("{opponent}", hero.opponent().label()),
        };
        Self { routine, lines: template(routine, hero).iter().map(fill_in).collect() }
    }
}

/// A routine's lines, with placeholders in braces. A leading space is a level of indentation.
fn template(routine: Routine, hero: Player) -> &'static [&'static str] {
    match routine {
        Routine::Sure => &[
            "Won ← ∅, then repeat:",
            " Core ← DirectWin(G)",
            " if Core is empty, return Won",
            " A ← {hero}’s attractor of Core",
            " move A from G to Won",
        ],
        Routine::Direct => &[
            "repeat:",
            " Good ← {good}(G), and Lost ← the rest of G",
            " if either is empty, return Good",
            " A ← {opponent}’s attractor of Lost",
            " remove A from G",
        ],
        Routine::Positive => &[
            "Won ← ∅, then repeat:",
            " Core ← SureWin(G)",
            " if Core is empty, return Won",
            " A ← {hero}’s positive attractor of Core",
            " move A from G to Won",
        ],
        Routine::AlmostSure => &[
            "repeat:",
            " Lost ← G without PosWin(G)",
            " if Lost is empty, return G",
            " A ← {opponent}’s positive attractor of Lost",
            " remove A from G",
        ],
        Routine::GoodWindow => &[
            "C₀ ← 0 everywhere",
            "for i from 1 to ℓ, at each vertex v:",
            " Cᵢ(v) ← its owner’s best payoff + max(0, Cᵢ₋₁(next))",
            "return the vertices whose last C is at least 0",
        ],
        Routine::Peaks => &[
            "plan to stop everywhere, then repeat:",
            " peak ← the least sum to a stop, or ∞",
            " go on or change edge where that beats the peak",
            "return those whose best payoff + peak(next) is at least 0",
        ],
        Routine::Target if hero == Player::Two => &["return the vertices of G outside the target"],
        Routine::Target => &["return the vertices of G in the target"],
        Routine::Gains => &[
            "give {hero} any edges, then repeat:",
            " g, h ← gain and bias against {opponent}’s best reply",
            " switch where g(next), then payoff + h(next), is higher",
            "return g once nothing switches",
        ],
        Routine::Values => &[
            "give {hero} any plan, then repeat:",
            " x ← its worth against {opponent}’s best reply",
            " if one step beats x somewhere, switch to it",
            " else if a class of equal x holds a sure win, commit to it",
            " else return x",
        ],
    }
}
