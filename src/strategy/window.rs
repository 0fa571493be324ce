//! Tracks the oldest open window of a play.
//!
//! A window opens at every step, and closes once its mean payoff reaches the threshold. Every
//! younger window closes no later than the oldest one, so only the oldest needs to be tracked.

use serde::{Deserialize, Serialize};

use crate::game::{Number, VertexId};

/// The oldest open window. The default, of age 0, stands for none.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct OpenWindow {
    /// The number of steps since the window opened.
    pub age: u32,
    /// The sum of its payoffs, less the threshold for each step. Negative while it is open.
    pub sum: Number,
}

/// What a step does to the oldest open window, or to the one that opens with the step. Each variant
/// holds the window with the step added.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WindowStep {
    /// The sum is still negative, and there are steps left.
    Open(OpenWindow),
    /// The sum has reached 0.
    Closed(OpenWindow),
    /// The sum is still negative, and the window has its full length.
    Overrun(OpenWindow),
}

impl OpenWindow {
    /// Whether this stands for an open window, and not for none.
    pub fn is_open(&self) -> bool {
        self.age > 0
    }

    /// Adds a step, whose payoff less the threshold is `gain`. With no `length`, nothing overruns.
    pub fn step(&self, gain: &Number, length: Option<u32>) -> WindowStep {
        let window = Self { age: self.age + 1, sum: &self.sum + gain };
        if window.sum >= Number::ZERO {
            WindowStep::Closed(window)
        } else if length.is_some_and(|length| window.age >= length) {
            WindowStep::Overrun(window)
        } else {
            WindowStep::Open(window)
        }
    }
}

impl WindowStep {
    /// The window to track from here. After an overrun, tracking starts afresh. That skips some
    /// overruns, but sees infinitely many exactly when the play has infinitely many.
    pub fn still_open(&self) -> OpenWindow {
        match self {
            Self::Open(window) => window.clone(),
            Self::Closed(_) | Self::Overrun(_) => OpenWindow::default(),
        }
    }
}

/// A vertex, with the window that is open when the play is there.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct WindowPosition {
    pub vertex: VertexId,
    pub window: OpenWindow,
}

/// A read-only map from positions, as a sorted list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct ByPosition<T>(Vec<(WindowPosition, T)>);

impl<T: Ord> ByPosition<T> {
    pub fn new(mut entries: Vec<(WindowPosition, T)>) -> Self {
        tiny_sort::stable::sort(&mut entries);
        Self(entries)
    }

    pub fn get(&self, vertex: VertexId, window: &OpenWindow) -> Option<&T> {
        let wanted = (vertex, window);
        let found = self.0.binary_search_by(|(key, _)| (key.vertex, &key.window).cmp(&wanted));
        Some(&self.0[found.ok()?].1)
    }
}
