//! The colours of a figure, each named for what it means.

use crate::game::Player;

/// A colour of the page's light theme. The TikZ writer uses the variants' names in its output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    /// The background.
    Paper,
    /// Outlines and ordinary text.
    Ink,
    /// Edges, their arrowheads and their probabilities.
    Edge,
    /// Player 2's optimal moves.
    Opponent,
    /// The sure region, Player 1's optimal moves, and her values.
    Sure,
    /// The almost-sure region.
    AlmostSure,
    /// The filled part of a positive vertex, and the shade of an expected payoff.
    Level,
    /// The background of the lost region.
    Lost,
    /// The lines across the lost region.
    Hatch,
    /// A vertex whose answer a limit left open.
    Unknown,
    /// The background of a value.
    Pill,
}

impl Colour {
    pub const ALL: [Self; 11] = [
        Self::Paper,
        Self::Ink,
        Self::Edge,
        Self::Opponent,
        Self::Sure,
        Self::AlmostSure,
        Self::Level,
        Self::Lost,
        Self::Hatch,
        Self::Unknown,
        Self::Pill,
    ];

    /// The colour of a player's optimal moves.
    pub fn of_move(player: Player) -> Self {
        match player {
            Player::One => Self::Sure,
            Player::Two => Self::Opponent,
        }
    }

    /// The colour as `RRGGBB`.
    pub fn hex(self) -> &'static str {
        match self {
            Self::Paper => "FFFFFF",
            Self::Ink => "1D2333",
            Self::Edge => "58627A",
            Self::Opponent => "B45309",
            Self::Sure => "1F5FBF",
            Self::AlmostSure => "B9D6FC",
            Self::Level => "8AB9F6",
            Self::Lost => "FCDCB9",
            Self::Hatch => "E59A4C",
            Self::Unknown => "E4E6EB",
            Self::Pill => "E6F0FE",
        }
    }

    /// The custom property of the page's styles that holds this colour in either theme.
    pub fn css_variable(self) -> &'static str {
        match self {
            Self::Paper => "--paper",
            Self::Ink => "--ink",
            Self::Edge => "--line",
            Self::Opponent => "--player2",
            Self::Sure => "--sure",
            Self::AlmostSure => "--almost-sure",
            Self::Level => "--level",
            Self::Lost => "--lost",
            Self::Hatch => "--lost-line",
            Self::Unknown => "--rule",
            Self::Pill => "--accent-soft",
        }
    }
}
