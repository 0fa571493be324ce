//! Mealy machines over the vertices of one game.
//!
//! A machine reads every vertex of a play, whoever owns it, and may change state on each. At its
//! own player's vertices it also outputs the next vertex. A *pair* is a state together with the
//! vertex that is read in it.

use serde::{Deserialize, Serialize};

use super::MoveReason;
use crate::game::{Game, Player, VertexId};
use crate::solve::VertexSet;

/// A state, numbered as in [`Machine::states`].
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct StateId(u32);

impl StateId {
    /// The state at this index of [`Machine::states`].
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The state's index in [`Machine::states`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A state, and the vertex that is read in it.
pub(super) type Pair = (StateId, VertexId);

/// How a memory state is shown to people.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct State {
    /// A short label, which also identifies the state in a file.
    pub name: String,
    /// What the state remembers, in words.
    pub description: Option<String>,
}

impl State {
    /// A state with a description.
    pub fn new(name: impl ToString, description: impl Into<String>) -> Self {
        Self { name: name.to_string(), description: Some(description.into()) }
    }

    pub(super) fn undescribed(name: impl Into<String>) -> Self {
        Self { name: name.into(), description: None }
    }
}

/// In `state`, reading `vertex`, the machine goes to `next` and plays `output`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Transition {
    /// The state before the vertex is read.
    pub state: StateId,
    /// The vertex under the token.
    pub vertex: VertexId,
    /// The state in which the next vertex will be read.
    pub next: StateId,
    /// The successor to move to. Present exactly at the player's own vertices.
    pub output: Option<VertexId>,
    /// The machine forgets its state, and reads the vertex as its initial state would.
    pub reset: bool,
    /// Why a constructed machine plays `output`.
    pub reason: Option<Box<MoveReason>>,
}

impl Transition {
    /// The key by which a machine's transitions are sorted.
    pub(super) fn pair(&self) -> Pair {
        (self.state, self.vertex)
    }

    /// Where the token can be next: the output if there is one, and otherwise any successor.
    pub fn successors(&self, game: &Game) -> impl Iterator<Item = VertexId> {
        let free_edges = if self.output.is_some() { &[] } else { game.edges_from(self.vertex) };
        self.output.into_iter().chain(free_edges.iter().map(|edge| edge.to))
    }
}

/// A strategy with finite memory. It has a transition for every pair of state and vertex that a
/// play can reach, from any vertex, while its player obeys it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Machine {
    /// The player whose moves the machine chooses.
    pub player: Player,
    /// The state in which the first vertex of a play is read.
    pub initial: StateId,
    /// Indexed by [`StateId`].
    pub states: Vec<State>,
    /// Sorted by state, then by vertex.
    pub transitions: Vec<Transition>,
}

impl Machine {
    /// A state's name and description.
    pub fn state(&self, state: StateId) -> &State {
        &self.states[state.index()]
    }

    /// All the states, in order.
    pub fn state_ids(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.states.len()).map(StateId::new)
    }

    /// Where a pair's transition lies in [`Self::transitions`].
    pub fn position(&self, state: StateId, vertex: VertexId) -> Option<usize> {
        self.transitions.binary_search_by_key(&(state, vertex), Transition::pair).ok()
    }

    /// The transition for a pair, if the machine lists one.
    pub fn transition(&self, state: StateId, vertex: VertexId) -> Option<&Transition> {
        self.position(state, vertex).map(|position| &self.transitions[position])
    }

    /// The transition for a pair, or else the initial state's transition for the vertex. A play in
    /// which the machine was disobeyed may reach a pair that the machine does not list.
    pub fn transition_or_initial(&self, state: StateId, vertex: VertexId) -> &Transition {
        self.transition(state, vertex)
            .or_else(|| self.transition(self.initial, vertex))
            .expect("a machine reads every vertex in its initial state")
    }

    /// The move at a pair. `None` if the pair is not listed, or the vertex is not the player's.
    pub fn output(&self, state: StateId, vertex: VertexId) -> Option<VertexId> {
        self.transition(state, vertex)?.output
    }

    /// Each state that has a move at the vertex, in order, with that move.
    pub fn moves_by_state(&self, vertex: VertexId) -> Vec<(StateId, VertexId)> {
        /// About how many transitions can be passed in the time of one search.
        const SEARCH_COST: usize = 32;
        let with_move = |transition: &Transition| Some((transition.state, transition.output?));
        if self.transitions.len() < SEARCH_COST * self.states.len() {
            let at_vertex =
                self.transitions.iter().filter(|transition| transition.vertex == vertex);
            at_vertex.filter_map(with_move).collect()
        } else {
            let at_vertex = self.state_ids().filter_map(|state| self.transition(state, vertex));
            at_vertex.filter_map(with_move).collect()
        }
    }

    /// The moves that the machine makes at a vertex in any of its states, sorted and each once.
    pub fn moves_at(&self, vertex: VertexId) -> Vec<VertexId> {
        let mut moves: Vec<_> = self.moves_by_state(vertex).into_iter().map(|(_, to)| to).collect();
        tiny_sort::stable::sort(&mut moves);
        moves.dedup();
        moves
    }

    /// The vertices at which the machine's move depends on its state.
    pub(super) fn vertices_with_several_moves(&self, game: &Game) -> VertexSet {
        let mut first_moves = vec![None; game.vertex_count()];
        let mut several = VertexSet::empty(game.vertex_count());
        for Transition { vertex, output, .. } in &self.transitions {
            if let Some(to) = output
                && first_moves[vertex.index()].get_or_insert(to) != &to
            {
                several.insert(*vertex);
            }
        }
        several
    }

    /// The states in which the machine takes an edge.
    pub fn states_playing(&self, from: VertexId, to: VertexId) -> impl Iterator<Item = StateId> {
        let moves = self.moves_by_state(from).into_iter();
        moves.filter_map(move |(state, played)| (played == to).then_some(state))
    }
}
