//! The positions of a play in which one player or both follow a machine, and which positions can
//! follow which. `paths.rs` builds its graph by these rules.

use super::best_play::BestPlay;
use super::play_objective::{PlayObjective, winner_at};
use crate::game::{Edge, Game, Number, Owner, Player, Question, VertexId};
use crate::strategy::{Machine, OpenWindow, StateId, WindowStep};

/// All that the rest of a play depends on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PathPosition {
    pub vertex: VertexId,
    /// The states of her machine and his. A player who follows none keeps the default state.
    pub memory: [StateId; 2],
    /// Tracked only in best play, and only where one window can decide the play.
    pub window: OpenWindow,
    /// Who has won, if the play is decided. A decided position has no steps.
    pub winner: Option<Player>,
}

/// Which moves Player 2 makes.
#[derive(Clone, Copy)]
pub enum HisPlay<'a> {
    AnyMove,
    Machine(&'a Machine),
    /// Any move that keeps the value. This is his best play where he has no machine.
    KeepingValue(&'a BestPlay),
}

/// Says which positions follow which.
pub struct PathRules<'a> {
    pub question: &'a Question,
    pub objective: PlayObjective,
    pub her_machine: &'a Machine,
    pub his_play: HisPlay<'a>,
    /// Whether positions include the open window.
    pub tracks_window: bool,
}

/// What the machines do together on reading a vertex.
pub struct JointTransition {
    /// The next states of her machine and his.
    pub next: [StateId; 2],
    /// The move, if the vertex belongs to a player who follows a machine.
    pub output: Option<VertexId>,
}

impl PathRules<'_> {
    fn machines(&self) -> [Option<&Machine>; 2] {
        let his_machine = match self.his_play {
            HisPlay::Machine(machine) => Some(machine),
            HisPlay::AnyMove | HisPlay::KeepingValue(_) => None,
        };
        [Some(self.her_machine), his_machine]
    }

    pub fn first_position(&self, vertex: VertexId) -> PathPosition {
        let initial = |machine: Option<&Machine>| match machine {
            Some(machine) => machine.initial,
            None => StateId::default(),
        };
        PathPosition {
            vertex,
            memory: self.machines().map(initial),
            window: OpenWindow::default(),
            winner: winner_at(self.question, vertex),
        }
    }

    pub fn read(&self, position: &PathPosition) -> JointTransition {
        let mut joint = JointTransition { next: position.memory, output: None };
        for (side, machine) in self.machines().into_iter().enumerate() {
            let Some(machine) = machine else { continue };
            let transition = machine.transition_or_initial(position.memory[side], position.vertex);
            joint.next[side] = transition.next;
            joint.output = joint.output.or(transition.output);
        }
        joint
    }

    /// Whether the play may take an edge, when the machines have this output at its source.
    pub fn allows(&self, game: &Game, edge: &Edge, output: Option<VertexId>) -> bool {
        if let Some(output) = output {
            return edge.to == output;
        }
        match self.his_play {
            HisPlay::KeepingValue(best) if game.owner(edge.from) == Owner::Player2 => {
                best.keeps_value(edge.from, edge.to)
            }
            _ => true,
        }
    }

    /// The position after a step with this gain to `vertex`, which leaves the machines in `memory`.
    pub fn next_position(
        &self,
        from: &PathPosition,
        gain: &Number,
        vertex: VertexId,
        memory: [StateId; 2],
    ) -> PathPosition {
        let mut next = PathPosition { vertex, memory, window: OpenWindow::default(), winner: None };
        if !self.tracks_window {
            next.winner = winner_at(self.question, vertex);
            return next;
        }

        match from.window.step(gain, Some(self.question.window)) {
            WindowStep::Open(window) => next.window = window,
            WindowStep::Overrun(window) => {
                next.window = window;
                next.winner = Some(Player::Two);
            }
            WindowStep::Closed(_) => {
                if let PlayObjective::FirstWindow(_) = self.objective {
                    next.winner = Some(Player::One);
                }
            }
        }
        next
    }
}
