//! What the checks need to know about each objective, and which claims make sense under it.
//!
//! The matches on the objective are exhaustive, so a new objective needs a decision in each.

use super::{Guarantee, LosingLoop};
use crate::game::{Objective, Question};

/// The windows whose overrun loses the play at once.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DecidingWindows {
    None,
    /// Only the first window, which wins the play if it closes in time.
    First,
    Every,
}

#[derive(Clone, Copy)]
pub struct ObjectiveRules {
    pub deciding_windows: DecidingWindows,
    /// Whether Player 1 can afford any finite number of overruns, and no more.
    pub forgives_overruns: bool,
    /// Whether she can afford any finite number of steps outside the target, and no more.
    pub forgives_exits: bool,
    /// Whether she wins by visiting the target, rather than by staying in it.
    pub needs_visits: bool,
    /// Whether she wins exactly if the long-run mean payoff reaches the threshold.
    pub is_won_by_mean: bool,
}

impl ObjectiveRules {
    pub fn of(objective: Objective) -> Self {
        let plain = Self {
            deciding_windows: DecidingWindows::None,
            forgives_overruns: false,
            forgives_exits: false,
            needs_visits: false,
            is_won_by_mean: false,
        };
        match objective {
            Objective::Fixed => Self { forgives_overruns: true, ..plain },
            Objective::Direct => Self { deciding_windows: DecidingWindows::Every, ..plain },
            Objective::GoodWindow => Self { deciding_windows: DecidingWindows::First, ..plain },
            Objective::Mean => Self { is_won_by_mean: true, ..plain },
            Objective::Reach | Objective::Buchi => Self { needs_visits: true, ..plain },
            Objective::Cobuchi => Self { forgives_exits: true, ..plain },
            Objective::Bounded | Objective::Safety => plain,
        }
    }

    /// Whether the worth of a position depends on the open window as well as on the vertex.
    pub fn open_window_matters(self) -> bool {
        self.deciding_windows != DecidingWindows::None
    }
}

/// Whether a guarantee is of a kind that wins under the question's objective.
pub fn can_win_by(question: &Question, guarantee: &Guarantee) -> bool {
    match question.objective {
        Objective::Fixed | Objective::Bounded | Objective::Direct | Objective::GoodWindow => {
            let is_about_windows = matches!(
                guarantee,
                Guarantee::NoLowPayoff
                    | Guarantee::WindowsClose { .. }
                    | Guarantee::WindowsCloseSlowly { .. }
            );
            // A question for an expectation has no threshold at which windows could close.
            is_about_windows && question.has_threshold()
        }
        Objective::Mean => matches!(guarantee, Guarantee::LoopsPay { .. }),
        Objective::Reach | Objective::Safety | Objective::Cobuchi => {
            matches!(guarantee, Guarantee::InTarget)
        }
        Objective::Buchi => matches!(
            guarantee,
            Guarantee::InTarget | Guarantee::TargetNear { .. } | Guarantee::TargetRecurs { .. }
        ),
    }
}

/// Whether a loop is of a kind that loses under the objective.
pub fn can_lose_by(objective: Objective, losing: &LosingLoop) -> bool {
    match objective {
        Objective::Fixed => matches!(losing, LosingLoop::Overrun { .. }),
        Objective::Bounded => matches!(losing, LosingLoop::Sinks { .. } | LosingLoop::Waits { .. }),
        Objective::Mean => matches!(losing, LosingLoop::LowMean { .. }),
        Objective::Reach | Objective::Buchi => matches!(losing, LosingLoop::MissesTarget { .. }),
        Objective::Cobuchi => matches!(losing, LosingLoop::LeavesTarget { .. }),
        // These are lost by a finite play, and not by a loop.
        Objective::Direct | Objective::GoodWindow | Objective::Safety => false,
    }
}
