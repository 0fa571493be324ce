//! Short pseudocode for each routine.

use serde::{Deserialize, Serialize};

use super::Routine;
use crate::game::{Objective, Player};
use crate::solve::algorithms::Good;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listing {
    pub routine: Routine,
    pub lines: Vec<ListingLine>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListingLine {
    pub indent: u8,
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

/// The lines of the two strategy improvements. The peaks have no commitments, and return on that
/// line.
pub mod improve {
    pub const EVALUATE: usize = 1;
    pub const SWITCH: usize = 2;
    pub const COMMIT: usize = 3;
    pub const RETURN_UNCOMMITTED: usize = 3;
    pub const RETURN_VALUES: usize = 4;
}

impl Routine {
    /// Its name in the listings.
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

    /// What it finds of Player 1 under an objective, for a menu.
    pub fn menu_entry(self, objective: Objective) -> String {
        // She wins almost surely wherever he does not win with a positive probability, and the
        // reverse.
        let (title, side) = match self {
            _ if !objective.swaps_players() => (self.title(), ""),
            Self::Positive => (Self::AlmostSure.title(), ", players swapped"),
            Self::AlmostSure => (Self::Positive.title(), ", players swapped"),
            _ => (self.title(), ", players swapped"),
        };
        self.algorithm()
            .map_or(title.into(), |number| format!("{title} (Algorithm {number}{side})"))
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

    /// Its number in the paper, if it is the paper's.
    pub fn algorithm(self) -> Option<u8> {
        let numbered =
            [Self::Sure, Self::Direct, Self::GoodWindow, Self::Positive, Self::AlmostSure];
        numbered
            .into_iter()
            .zip(1..)
            .find_map(|(routine, number)| (routine == self).then_some(number))
    }
}

impl Listing {
    pub(super) fn new(routine: Routine, good: Good, hero: Player) -> Self {
        // A leading space is a level of indentation.
        let template: &[&str] = match routine {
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
            Routine::Target if hero == Player::Two => {
                &["return the vertices of G outside the target"]
            }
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
        };
        let good = match good {
            Good::Window(_) => Routine::GoodWindow,
            Good::Peak => Routine::Peaks,
            Good::Mean => Routine::Gains,
            Good::Target => Routine::Target,
        };
        let line = |text: &&str| ListingLine {
            indent: u8::from(text.starts_with(' ')),
            text: (text.trim_start().replace("{good}", good.name()))
                .replace("{hero}", hero.label())
                .replace("{opponent}", hero.opponent().label()),
        };
        Self { routine, lines: template.iter().map(line).collect() }
    }
}
