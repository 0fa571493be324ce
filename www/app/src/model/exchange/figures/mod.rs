//! Figures of what the tabs show: a reason, a play, a step of an algorithm, and the chart.
//!
//! The page describes each as a [`ScreenFigure`], with little more than what its own jobs returned.
//! The export's worker turns that into an [`Illustration`], in the file of the figure's kind.

mod algorithm;
mod chart;
mod illustration;
mod play;
mod reason;
mod screen_figure;

pub use algorithm::StepFigure;
pub use chart::ChartFigure;
pub use illustration::Illustration;
pub use play::PlayFigure;
pub use reason::ReasonFigure;
pub use screen_figure::{FigureKind, OfferedFigure, ScreenFigure};
