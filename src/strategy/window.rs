//! Following the oldest open window of a play. Every younger window closes no later than it does.

use serde::{Deserialize, Serialize};

use crate::game::Number;

/// The oldest open window. The default, of age 0, stands for none.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct OpenWindow {
    pub age: u32,
    /// The sum of its payoffs, less the threshold for each step. Negative while it is open.
    pub sum: Number,
}

/// What a step does to the oldest open window, or to the one that opens with the step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WindowStep {
    Open(OpenWindow),
    Closed(OpenWindow),
    Overrun(OpenWindow),
}

impl OpenWindow {
    /// `gain` is the step's payoff less the threshold. With no `length`, nothing overruns.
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
    /// The window to follow from here. After an overrun we start afresh, which sees infinitely many
    /// overruns exactly when there are.
    pub fn still_open(&self) -> OpenWindow {
        match self {
            Self::Open(window) => window.clone(),
            Self::Closed(_) | Self::Overrun(_) => OpenWindow::default(),
        }
    }
}
