//! An objective, as a reader would check it on a play.

use crate::game::{Method, Question, Settling};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// From some point on, every window closes: within so many steps, or within some bound.
    LateWindows(Option<u32>),
    AllWindows(u32),
    FirstWindow(u32),
    /// The mean payoff reaches the threshold in the long run.
    Mean,
    Visit,
    Stay,
    Revisit,
    Settle,
}

impl Goal {
    pub fn of(question: &Question) -> Self {
        match question.objective.method() {
            Method::Windows => Self::LateWindows(Some(question.window)),
            Method::Peaks => Self::LateWindows(None),
            Method::Mean => Self::Mean,
            Method::Unfolding { first_window_only: false } => Self::AllWindows(question.window),
            Method::Unfolding { first_window_only: true } => Self::FirstWindow(question.window),
            Method::Target(Settling::InsideOnceIn) => Self::Visit,
            Method::Target(Settling::InsideUnlessOut) => Self::Stay,
            Method::Target(Settling::Outside) => Self::Revisit,
            Method::Target(Settling::Inside) => Self::Settle,
        }
    }

    /// Whether she needs visits to the target, so that she loses only by staying away from it.
    pub fn needs_visits(self) -> bool {
        matches!(self, Self::Visit | Self::Revisit)
    }
}
