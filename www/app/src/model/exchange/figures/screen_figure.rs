//! The kinds of figure that the tabs can show.

use serde::{Deserialize, Serialize};

use super::algorithm::StepFigure;
use super::chart::ChartFigure;
use super::illustration::Illustration;
use super::play::PlayFigure;
use super::reason::ReasonFigure;

/// Something that a tab shows, with all that is needed to draw it again.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum ScreenFigure {
    Reason(ReasonFigure),
    Play(PlayFigure),
    Step(StepFigure),
    Chart(ChartFigure),
}

/// A figure that can be exported at the moment.
pub struct OfferedFigure {
    pub figure: ScreenFigure,
    /// Whether the user is looking at it, so that it comes before the figures of the game alone.
    pub is_in_view: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FigureKind {
    Reason,
    Play,
    Step,
    Chart,
}

impl FigureKind {
    /// What the export dialog calls it.
    pub fn words(self) -> &'static str {
        match self {
            Self::Reason => "The reason, with its plot",
            Self::Play => "The play, with its timeline",
            Self::Step => "This step of the algorithm",
            Self::Chart => "The chart by window length",
        }
    }

    /// What follows the game's name in the file's name.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::Reason => "-reason",
            Self::Play => "-play",
            Self::Step => "-algorithm",
            Self::Chart => "-chart",
        }
    }
}

impl ScreenFigure {
    pub fn kind(&self) -> FigureKind {
        match self {
            Self::Reason(_) => FigureKind::Reason,
            Self::Play(_) => FigureKind::Play,
            Self::Step(_) => FigureKind::Step,
            Self::Chart(_) => FigureKind::Chart,
        }
    }

    /// Lays the figure out. This is for the worker, since it brings in the code of every panel.
    pub fn illustration(&self) -> Result<Illustration, String> {
        match self {
            Self::Reason(reason) => Ok(reason.illustration()),
            Self::Play(play) => Ok(play.illustration()),
            Self::Step(step) => step.illustration(),
            Self::Chart(chart) => Ok(chart.illustration()),
        }
    }
}
