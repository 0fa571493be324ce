//! The table that a reader fills in to build a machine.
//!
//! The table has a cell for each state and vertex, where the reader chooses a move and the next
//! state. A cell left alone takes the first edge, and keeps the state. States count from 0 here,
//! and from 1 for the reader. The first state is the initial one.

use casement::internal::game::{Game, Player, VertexId};
use casement::internal::strategy::{Machine, MachineFile, TransitionFile};
use serde::{Deserialize, Serialize};

/// A place in the table: the machine is in `state`, and reads `vertex`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MachineCell {
    pub state: usize,
    pub vertex: VertexId,
}

/// What the reader has chosen in one cell.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MachineEntry {
    pub cell: MachineCell,
    /// The name of the vertex to move to.
    pub move_to: Option<String>,
    pub next_state: Option<usize>,
}

/// A view of a task's answer as a machine.
#[derive(Clone, Copy)]
pub struct MachineTable<'a> {
    pub game: &'a Game,
    pub player: Player,
    /// The number of states.
    pub states: usize,
    pub entries: &'a [MachineEntry],
}

impl MachineTable<'_> {
    pub fn has_choice(&self, vertex: VertexId) -> bool {
        self.game.has_choice_at(self.player.into(), vertex)
    }

    /// The vertex that the machine moves to. `None` at a vertex that is not the player's.
    pub fn chosen_move(&self, cell: MachineCell) -> Option<VertexId> {
        if self.game.owner(cell.vertex) != self.player.into() {
            return None;
        }

        let name = self.entry(cell).and_then(|entry| entry.move_to.as_deref());
        let edges = self.game.edges_from(cell.vertex);
        let named = edges.iter().find(|edge| name == Some(self.game.name(edge.to)));
        named.or(edges.first()).map(|edge| edge.to)
    }

    pub fn next_state(&self, cell: MachineCell) -> usize {
        match self.entry(cell).and_then(|entry| entry.next_state) {
            Some(state) if state < self.states => state,
            _ => cell.state,
        }
    }

    fn entry(&self, cell: MachineCell) -> Option<&MachineEntry> {
        self.entries.iter().find(|entry| entry.cell == cell)
    }

    /// The error says why the machine does not fit the game.
    pub fn to_machine(self) -> Result<Machine, String> {
        self.to_file().to_machine(self.game).map_err(|error| error.to_string())
    }

    fn to_file(self) -> MachineFile {
        let game = self.game;
        let state_name = |state: usize| (state + 1).to_string();

        let mut transitions = Vec::new();
        for state in 0..self.states {
            for vertex in game.vertices() {
                let cell = MachineCell { state, vertex };
                transitions.push(TransitionFile {
                    state: state_name(state),
                    vertex: game.name(vertex).into(),
                    next: state_name(self.next_state(cell)),
                    output: self.chosen_move(cell).map(|to| game.name(to).into()),
                    ..TransitionFile::default()
                });
            }
        }

        MachineFile {
            player: MachineFile::number(self.player),
            initial: state_name(0),
            states: (0..self.states).map(state_name).collect(),
            descriptions: Default::default(),
            transitions,
        }
    }
}
