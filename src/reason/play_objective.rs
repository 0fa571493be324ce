//! An objective, as a reader would check it on a play.
//!
//! The solver's [`Method`] says how an objective is solved. Reasons speak of what it asks of a
//! play, so they match on this enum instead.

use crate::game::{Method, Player, Question, Settling, VertexId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayObjective {
    /// From some point on, every window closes: within so many steps, or with `None` within some
    /// bound.
    EventualWindows(Option<u32>),
    /// From the first step, every window closes within so many steps.
    AllWindows(u32),
    /// The first window closes within so many steps.
    FirstWindow(u32),
    /// The mean payoff reaches the threshold in the long run.
    Mean,
    /// The play visits the target.
    Reach,
    /// The play never leaves the target.
    Safety,
    /// The play visits the target again and again.
    Buchi,
    /// From some point on, the play stays in the target.
    Cobuchi,
}

impl PlayObjective {
    pub fn of(question: &Question) -> Self {
        match question.objective.method() {
            Method::Windows => Self::EventualWindows(Some(question.window)),
            Method::Peaks => Self::EventualWindows(None),
            Method::Mean => Self::Mean,
            Method::Unfolding { first_window_only: false } => Self::AllWindows(question.window),
            Method::Unfolding { first_window_only: true } => Self::FirstWindow(question.window),
            Method::Target(Settling::InsideOnceIn) => Self::Reach,
            Method::Target(Settling::InsideUnlessOut) => Self::Safety,
            Method::Target(Settling::Outside) => Self::Buchi,
            Method::Target(Settling::Inside) => Self::Cobuchi,
        }
    }

    /// Whether she needs visits to the target, so that she loses only by staying away from it.
    pub fn needs_visits(self) -> bool {
        match self {
            Self::Reach | Self::Buchi => true,
            Self::EventualWindows(_)
            | Self::AllWindows(_)
            | Self::FirstWindow(_)
            | Self::Mean
            | Self::Safety
            | Self::Cobuchi => false,
        }
    }

    /// Whether a single window can decide the play, so that a position includes the open window.
    pub fn one_window_decides(self) -> bool {
        match self {
            Self::AllWindows(_) | Self::FirstWindow(_) => true,
            Self::EventualWindows(_)
            | Self::Mean
            | Self::Reach
            | Self::Safety
            | Self::Buchi
            | Self::Cobuchi => false,
        }
    }

    /// Whether a play that settles is judged by how often it takes each step, and not only by which
    /// steps it takes.
    pub fn depends_on_frequencies(self) -> bool {
        match self {
            Self::Mean => true,
            Self::EventualWindows(_)
            | Self::AllWindows(_)
            | Self::FirstWindow(_)
            | Self::Reach
            | Self::Safety
            | Self::Buchi
            | Self::Cobuchi => false,
        }
    }
}

/// Who has won, whatever follows, once the play is at the vertex.
pub fn winner_at(question: &Question, vertex: VertexId) -> Option<Player> {
    question.objective.winner_at(question.is_target(vertex))
}
