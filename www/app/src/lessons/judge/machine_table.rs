//! The table that a reader fills in to build a machine.
//!
//! The table has a cell for each state and vertex, and each cell has two fields of the task's
//! answer: the name of the move, and the number of the next state. A cell left alone takes the
//! first edge, and keeps the state.

use casement::internal::game::{Game, Player, VertexId};
use casement::internal::strategy::{MachineFile, TransitionFile};

/// A view of a task's answer as a machine. States count from 0 here, and from 1 for the reader. The
/// first state is the initial one.
#[derive(Clone, Copy)]
pub struct MachineTable<'a> {
    pub game: &'a Game,
    pub player: Player,
    /// The number of states.
    pub states: usize,
    /// The task's answer. Fields past its end count as empty.
    pub fields: &'a [String],
}

impl MachineTable<'_> {
    /// The index of the field that holds the move.
    pub fn move_field(&self, state: usize, vertex: VertexId) -> usize {
        2 * (vertex.index() * self.states + state)
    }

    /// The index of the field that holds the next state.
    pub fn next_field(&self, state: usize, vertex: VertexId) -> usize {
        self.move_field(state, vertex) + 1
    }

    pub fn has_choice(&self, vertex: VertexId) -> bool {
        self.game.has_choice_at(self.player.into(), vertex)
    }

    /// The vertex that the machine moves to. `None` at a vertex that is not the player's.
    pub fn chosen(&self, state: usize, vertex: VertexId) -> Option<VertexId> {
        if self.game.owner(vertex) != self.player.into() {
            return None;
        }

        let field = self.fields.get(self.move_field(state, vertex)).map(String::as_str);
        let edges = self.game.edges_from(vertex);
        let named = edges.iter().find(|edge| field == Some(self.game.name(edge.to)));
        named.or(edges.first()).map(|edge| edge.to)
    }

    /// The state that the machine goes to.
    pub fn next(&self, state: usize, vertex: VertexId) -> usize {
        let field = self.fields.get(self.next_field(state, vertex));
        match field.and_then(|field| field.parse::<usize>().ok()) {
            Some(number) if (1..=self.states).contains(&number) => number - 1,
            _ => state,
        }
    }

    pub(super) fn to_file(self) -> MachineFile {
        let game = self.game;
        let state_name = |state: usize| (state + 1).to_string();

        let mut transitions = Vec::new();
        for state in 0..self.states {
            for vertex in game.vertices() {
                transitions.push(TransitionFile {
                    state: state_name(state),
                    vertex: game.name(vertex).into(),
                    next: state_name(self.next(state, vertex)),
                    output: self.chosen(state, vertex).map(|to| game.name(to).into()),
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
