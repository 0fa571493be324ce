//! One step of a strategy of any kind.

use super::{Machine, MoveReason, OpenWindow, StateId};
use crate::game::VertexId;

/// What a strategy makes of the vertex under the token.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decision {
    /// The state in which the vertex is read. Within a phase, it is a state of that phase's
    /// machine.
    pub state: StateId,
    pub next: StateId,
    /// The moves that it may make: one, unless it flips coins, and none at others' vertices.
    pub moves: Vec<VertexId>,
    pub reason: Option<MoveReason>,
    pub reset: bool,
    /// The play did not obey the machine, and came to a pair that it does not list.
    pub strayed: bool,
    /// The play did not obey the machine, and the window that was open then still is.
    pub is_recovering: bool,
    /// The oldest open window, if the strategy follows it in case it is disobeyed.
    pub window: OpenWindow,
    pub phase: Option<Phase>,
}

impl Decision {
    pub(super) fn by(machine: &Machine, state: StateId, vertex: VertexId) -> Self {
        let transition = machine.transition_or_afresh(state, vertex);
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

/// Where Player 2’s unending strategy stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phase {
    /// The window length that he is out to overrun.
    pub length: u32,
    /// Whether the phase begins at this vertex.
    pub begins: bool,
    pub(super) window: OpenWindow,
    pub(super) watched_next: StateId,
}
