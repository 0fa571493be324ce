//! What the page, SVG and TikZ share: the scene, how answers look, and the notes on what a figure
//! cannot show.

mod game;
mod machine;
#[cfg(test)]
pub mod testing;

pub(super) use game::{GamePlan, Look, Sample, Swatch, move_colour};
pub(super) use machine::written;
pub use machine::{ArrowPlan, MachinePlan};

use crate::game::plain_list;

/// The page's light theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Colour {
    Paper,
    Ink,
    Edge,
    Negative,
    Sure,
    AlmostSure,
    Level,
    Lost,
    Hatch,
    Unknown,
    Pill,
}

impl Colour {
    pub const ALL: [Self; 11] = [
        Self::Paper,
        Self::Ink,
        Self::Edge,
        Self::Negative,
        Self::Sure,
        Self::AlmostSure,
        Self::Level,
        Self::Lost,
        Self::Hatch,
        Self::Unknown,
        Self::Pill,
    ];

    pub fn hex(self) -> &'static str {
        match self {
            Self::Paper => "FFFFFF",
            Self::Ink => "1D2333",
            Self::Edge => "58627A",
            Self::Negative => "BF2318",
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
            Self::Negative => "--negative",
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

/// Between a target's two outlines.
pub(super) const TARGET_GAP: f64 = 4.0;
pub(super) const PILL_TEXT_SIZE: f64 = 12.0;
pub(super) const LEGEND_TEXT_SIZE: f64 = 13.0;

/// The names in quotation marks, for a note. None if there are none.
pub(super) fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let list = plain_list(names.into_iter().map(|name| format!("“{name}”")));
    (!list.is_empty()).then_some(list)
}
