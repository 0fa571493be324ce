//! The actions that change only the play's session: moving the token, running, and choosing what
//! the panel shows. Whatever reaches beyond the session is a `PlayMsg`.

use casement::internal::game::{Player, VertexId};
use casement::internal::play::Setup;
use casement::internal::strategy::StateId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayAction {
    Step,
    Back,
    /// Moves the cursor to the step with this index.
    GoTo(usize),
    /// The user's own move, to this successor.
    Move(VertexId),
    /// Starts again from the play's first vertex.
    Restart,
    StartAt(VertexId),
    /// Starts or pauses a run, in which the token moves by itself.
    Run(bool),
    /// Runs from the first step to the last that is recorded.
    Replay,
    /// One beat of a run.
    Tick,
    SetSpeed(Speed),
    /// Changes who plays each side. The steps after the cursor were chosen under the old setup, and
    /// are dropped.
    Recast(Setup),
    /// Shows this player's machine in the panel, and colours the token by its state.
    ShowMemoryOf(Player),
    OpenEditor(EditorPlace),
    CloseEditor,
}

/// Whose own machine is open in the editor, and at which of its states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EditorPlace {
    pub player: Player,
    pub state: StateId,
}

impl EditorPlace {
    pub fn first_state_of(player: Player) -> Self {
        Self { player, state: StateId::default() }
    }
}

/// How fast the token moves in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Speed {
    pub label: &'static str,
    /// The time between two beats.
    pub pause_ms: u32,
    pub steps_per_beat: usize,
}

/// The default speed, and the fastest at which a person can follow each step.
pub const STEADY: Speed = Speed { label: "steady", pause_ms: 600, steps_per_beat: 1 };

pub const SPEEDS: [Speed; 4] = [
    Speed { label: "slow", pause_ms: 1500, steps_per_beat: 1 },
    STEADY,
    Speed { label: "fast", pause_ms: 100, steps_per_beat: 1 },
    Speed { label: "fastest", pause_ms: 33, steps_per_beat: 33 },
];
