//! One step of a strategy of any kind.
//!
//! A [`Decision`] holds all of the strategy's memory, so the next one is computed from the last one
//! alone. A play can therefore be rewound to any step and continued from there.

use super::{Machine, MoveReason, OpenWindow, StateId};
use crate::game::{Number, VertexId};

/// What a strategy does on reading the vertex under the token.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decision {
    /// The state in which the vertex is read. Within a phase, it is a state of that phase's
    /// machine.
    pub state: StateId,
    /// The state in which the next vertex will be read.
    pub next: StateId,
    /// The moves that the strategy may make: one, or several if it flips coins. There are none at a
    /// vertex that is not its player's.
    pub moves: Vec<VertexId>,
    /// Why the strategy makes these moves, if that is known.
    pub reason: Option<MoveReason>,
    /// Whether the transition taken is marked as a reset.
    pub reset: bool,
    /// The play did not obey the machine, and came to a pair that the machine does not list.
    pub strayed: bool,
    /// The play did not obey the machine, and the window that was open then still is.
    pub is_recovering: bool,
    /// The oldest open window, if the strategy tracks it in case it is disobeyed.
    pub window: OpenWindow,
    /// The current phase, if the strategy plays in phases.
    pub phase: Option<Phase>,
}

impl Decision {
    /// The decision of a machine that reads `vertex` in `state`.
    pub(super) fn of_machine(machine: &Machine, state: StateId, vertex: VertexId) -> Self {
        let transition = machine.transition_or_initial(state, vertex);
        Self {
            state: transition.state,
            next: transition.next,
            moves: Vec::from_iter(transition.output),
            reason: transition.reason.as_deref().cloned(),
            reset: transition.reset,
            strayed: transition.state != state,
            ..Self::default()
        }
    }
}

/// The step by which the token came to the vertex that is being read.
#[derive(Clone, Copy)]
pub struct IncomingStep<'a> {
    /// The decision at the vertex before.
    pub previous: &'a Decision,
    /// The step's payoff less the threshold.
    pub gain: &'a Number,
}

/// The current phase of Player 2's strategy for bounded windows. See `phases.rs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phase {
    /// The window length that he is trying to overrun.
    pub length: u32,
    /// Whether the phase begins at this vertex.
    pub begins: bool,
    /// The oldest window that opened in this phase and is still open.
    pub(super) window: OpenWindow,
    /// If he is replying to a machine of Player 1's, the next state of that machine.
    pub(super) opponent_next: StateId,
}
