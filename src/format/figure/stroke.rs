//! How lines look: edges, the bands along them, and the outlines of vertices.
//!
//! Kinds of line that differ only in colour get different dashes in black and white.

use super::colour::{Colour, Palette};
use super::marks::{Band, Line};
use crate::game::Player;

/// The opacity of what is faded.
pub const DIMMED_OPACITY: f64 = 0.3;

/// The look of a line. Lengths are in the units of the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub colour: Colour,
    pub width: f64,
    pub dashes: Dashes,
}

/// How a line is broken up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dashes {
    Solid,
    /// Dashes of the first length, with gaps of the second.
    Dashed(f64, f64),
    /// Round dots, whose centres are this far apart.
    Dotted(f64),
}

impl Stroke {
    /// An edge with no mark.
    pub const EDGE: Self = Self::solid(Colour::Edge, 1.6);
    /// A machine's reset.
    pub const RESET: Self = Self::EDGE.dashed(5.0, 4.0);
    /// The outline of a vertex with no mark.
    pub const OUTLINE: Self = Self::solid(Colour::Ink, 1.8);

    pub const fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dashes: Dashes::Solid }
    }

    pub const fn dashed(self, dash: f64, gap: f64) -> Self {
        Self { dashes: Dashes::Dashed(dash, gap), ..self }
    }

    pub const fn dotted(self, period: f64) -> Self {
        Self { dashes: Dashes::Dotted(period), ..self }
    }
}

impl Line {
    /// The colour of the line, and of the notes that go with it.
    pub fn colour(self) -> Colour {
        match self {
            Self::Move(player) => Colour::of_move(player),
            Self::BadLuck | Self::GoodLuck | Self::Chance | Self::Highlighted => Colour::Ink,
            Self::Aside => Colour::Edge,
            Self::WindowCloses => Colour::Closed,
            Self::WindowStaysOpen => Colour::Open,
            Self::WindowOverruns => Colour::Overrun,
        }
    }

    /// How an edge with this line is drawn.
    pub fn stroke(self, palette: Palette) -> Stroke {
        let of_width = |width| Stroke::solid(self.colour(), width);
        let thick = of_width(3.4);
        let is_grey = palette == Palette::BlackAndWhite;
        match self {
            Self::Move(Player::Two) if is_grey => thick.dashed(14.0, 3.0),
            Self::GoodLuck if is_grey => of_width(5.4),
            Self::WindowCloses if is_grey => of_width(4.4),
            Self::WindowStaysOpen if is_grey => of_width(4.4).dotted(7.0),
            Self::WindowOverruns if is_grey => of_width(4.4).dashed(4.0, 2.5),
            Self::BadLuck => of_width(2.4).dashed(7.0, 4.0),
            Self::GoodLuck => of_width(4.0),
            Self::Chance if is_grey => of_width(2.4),
            Self::Chance => of_width(2.2),
            Self::Aside => of_width(2.4).dotted(6.0),
            Self::Move(_)
            | Self::Highlighted
            | Self::WindowCloses
            | Self::WindowStaysOpen
            | Self::WindowOverruns => thick,
        }
    }
}

impl Band {
    /// A band is translucent, so that what it crosses stays legible.
    pub const OPACITY: f64 = 0.3;

    /// How the band is drawn.
    pub fn stroke(self, palette: Palette) -> Stroke {
        match self {
            Self::Overrun => Stroke::solid(Colour::Overrun, 18.0).dashed(5.0, 2.5),
            Self::Open => Stroke::solid(Colour::OpenBand, 16.0).dotted(17.0),
            Self::Closing => Stroke::solid(Colour::Closed, 18.0),
            Self::Late if palette == Palette::BlackAndWhite => {
                Stroke::solid(Colour::Edge, 11.0).dashed(2.0, 2.0)
            }
            Self::Late => Stroke::solid(Colour::Edge, 11.0),
            Self::Losing => Stroke::solid(Colour::Hatch, 11.0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::figure::testing::{BANDS, LINES};

    /// Whether two lines can be told apart without their colours.
    fn differ(a: Stroke, b: Stroke) -> bool {
        a.dashes != b.dashes || (a.width - b.width).abs() >= 0.6
    }

    #[test]
    fn in_black_and_white_no_two_entries_of_a_legend_look_alike() {
        let palette = Palette::BlackAndWhite;
        // A highlighted path is not in the legend.
        let lines = LINES.into_iter().filter(|&line| line != Line::Highlighted);
        let mut strokes = vec![Stroke::EDGE];
        strokes.extend(lines.map(|line| line.stroke(palette)));
        strokes.extend(BANDS.map(|band| band.stroke(palette)));
        for (index, &stroke) in strokes.iter().enumerate() {
            assert!(strokes[..index].iter().all(|&other| differ(stroke, other)), "{stroke:?}");
        }
    }
}
