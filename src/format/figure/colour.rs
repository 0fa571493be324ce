//! The colours of a figure, each named for what it means.

use serde::{Deserialize, Serialize};

use crate::game::Player;

/// Whether a figure is in colour. Every writer of figures takes this option.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Palette {
    /// The colours of the page's light theme.
    #[default]
    Colour,
    /// Black, white and greys, for print.
    BlackAndWhite,
}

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
    /// Faint lines, the background of a word, and a vertex that is highlighted or left open.
    Rule,
    /// The background of a value.
    Pill,
    /// A window that closes.
    Closed,
    /// The lines and text of a window that is still open.
    Open,
    /// The band of a window that is still open.
    OpenBand,
    /// A window that overruns.
    Overrun,
    /// A state of a strategy's memory, by its index in [`MEMORY_COLOURS`].
    Memory(u8),
}

/// The colours of memory states, in the order of the page's styles.
const MEMORY_COLOURS: [u32; 8] =
    [0x7A3CB8, 0x007884, 0xBD229B, 0x6F5B53, 0x571452, 0x0B444B, 0x85628C, 0x55585E];

impl Colour {
    /// The colours that a game can have.
    pub const OF_GAMES: [Self; 15] = [
        Self::Paper,
        Self::Ink,
        Self::Edge,
        Self::Opponent,
        Self::Sure,
        Self::AlmostSure,
        Self::Level,
        Self::Lost,
        Self::Hatch,
        Self::Rule,
        Self::Pill,
        Self::Closed,
        Self::Open,
        Self::OpenBand,
        Self::Overrun,
    ];

    /// Every colour.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::OF_GAMES.into_iter().chain((0..MEMORY_COLOURS.len()).map(Self::of_memory))
    }

    /// The colour of the memory state with this index.
    pub fn of_memory(index: usize) -> Self {
        Self::Memory((index % MEMORY_COLOURS.len()) as u8)
    }

    /// A name of letters alone, such as `Ink` or `MemoryA`.
    pub fn name(self) -> String {
        match self {
            Self::Memory(index) => format!("Memory{}", char::from(b'A' + index)),
            _ => format!("{self:?}"),
        }
    }

    /// The colour of a player's optimal moves.
    pub fn of_move(player: Player) -> Self {
        match player {
            Player::One => Self::Sure,
            Player::Two => Self::Opponent,
        }
    }

    /// The colour as `RRGGBB`.
    pub fn hex(self, palette: Palette) -> String {
        match palette {
            Palette::Colour => format!("{:06X}", self.rgb()),
            Palette::BlackAndWhite => {
                let level = u32::from(self.grey()) * 255 / 100;
                format!("{level:02X}").repeat(3)
            }
        }
    }

    fn rgb(self) -> u32 {
        match self {
            Self::Paper => 0xFFFFFF,
            Self::Ink => 0x1D2333,
            Self::Edge => 0x58627A,
            Self::Opponent => 0xB45309,
            Self::Sure => 0x1F5FBF,
            Self::AlmostSure => 0xB9D6FC,
            Self::Level => 0x8AB9F6,
            Self::Lost => 0xFCDCB9,
            Self::Hatch => 0xE59A4C,
            Self::Rule => 0xE4E6EB,
            Self::Pill => 0xE6F0FE,
            Self::Closed => 0x17703C,
            Self::Open => 0x7D6400,
            Self::OpenBand => 0xF2C200,
            Self::Overrun => 0xC4162F,
            Self::Memory(index) => MEMORY_COLOURS[usize::from(index)],
        }
    }

    /// The grey that stands for the colour in black and white, from 0 for black to 100 for white.
    pub fn grey(self) -> u8 {
        match self {
            Self::Ink | Self::Edge | Self::Open | Self::Overrun => 0,
            Self::Memory(index) => 15 + 25 * (index % 2),
            Self::Sure => 15,
            Self::Closed | Self::OpenBand => 30,
            Self::Opponent => 40,
            Self::Hatch => 55,
            Self::Level => 65,
            Self::AlmostSure => 80,
            Self::Rule | Self::Pill => 92,
            Self::Paper | Self::Lost => 100,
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
            Self::Rule => "--rule",
            Self::Pill => "--accent-soft",
            Self::Closed => "--window-closed",
            Self::Open | Self::OpenBand => "--window-open",
            Self::Overrun => "--overrun",
            Self::Memory(_) => "--memory",
        }
    }
}
