//! Mealy machines over the vertices of one game.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::MoveReason;
use crate::game::{Game, Limit, Player, VertexId};

/// A state, numbered as in [`Machine::states`].
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct StateId(u32);

impl StateId {
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct State {
    pub name: String,
    /// What the state remembers, in words.
    pub description: Option<String>,
}

impl State {
    pub fn new(name: impl ToString, description: impl Into<String>) -> Self {
        Self { name: name.to_string(), description: Some(description.into()) }
    }
}

/// In `state`, reading `vertex`, the machine goes to `next` and plays `output`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Transition {
    pub state: StateId,
    pub vertex: VertexId,
    pub next: StateId,
    /// Present exactly at the player's own vertices.
    pub output: Option<VertexId>,
    /// The machine forgets its state, and reads the vertex as its initial state would.
    pub reset: bool,
    /// Why a constructed machine plays `output`.
    pub reason: Option<Box<MoveReason>>,
}

/// A strategy with finite memory. It has a transition for every pair of state and vertex that a
/// play can reach, from any vertex, while its player obeys it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Machine {
    pub player: Player,
    pub initial: StateId,
    pub states: Vec<State>,
    /// Sorted by state, then by vertex.
    pub transitions: Vec<Transition>,
}

/// What a construction does on reading a vertex, with its own kind of state.
pub(super) struct Response<S> {
    pub next: S,
    /// Ignored at other players' vertices.
    pub choice: Option<(VertexId, Option<MoveReason>)>,
    pub reset: bool,
}

impl Machine {
    pub fn state(&self, state: StateId) -> &State {
        &self.states[state.index()]
    }

    /// Where a pair's transition lies in [`Self::transitions`].
    pub fn position(&self, state: StateId, vertex: VertexId) -> Option<usize> {
        self.transitions
            .binary_search_by_key(&(state, vertex), |known| (known.state, known.vertex))
            .ok()
    }

    pub fn transition(&self, state: StateId, vertex: VertexId) -> Option<&Transition> {
        self.position(state, vertex).map(|position| &self.transitions[position])
    }

    /// A play in which the machine was disobeyed may reach a pair that it does not list. It then
    /// starts afresh.
    pub fn transition_or_afresh(&self, state: StateId, vertex: VertexId) -> &Transition {
        let transition =
            self.transition(state, vertex).or_else(|| self.transition(self.initial, vertex));
        transition.expect("a machine reads every vertex in its initial state")
    }

    /// The moves that it makes at a vertex, in one state or another, each once.
    pub fn moves_at(&self, vertex: VertexId) -> Vec<VertexId> {
        let states = (0..self.states.len()).map(StateId::new);
        let mut moves: Vec<_> =
            states.filter_map(|state| self.transition(state, vertex)?.output).collect();
        moves.sort();
        moves.dedup();
        moves
    }

    pub fn states_playing(&self, from: VertexId, to: VertexId) -> impl Iterator<Item = StateId> {
        let plays = move |&state: &StateId| {
            self.transition(state, from).is_some_and(|known| known.output == Some(to))
        };
        (0..self.states.len()).map(StateId::new).filter(plays)
    }

    /// The machine of one state that plays `choice` at its player's vertices.
    pub(super) fn memoryless(
        game: &Game,
        player: Player,
        mut choice: impl FnMut(VertexId) -> (VertexId, Option<MoveReason>),
    ) -> Result<Self, Limit> {
        let respond = |_: &(), vertex| {
            let choice = (game.owner(vertex) == player.into()).then(|| choice(vertex));
            Response { next: (), choice, reset: false }
        };
        Self::explore(game, player, (), respond, |_| {
            State::new(1, "Remembers nothing: the vertex alone decides.")
        })
    }

    /// Builds just the states and transitions that plays reach. States are numbered in the order of
    /// `S`.
    pub(super) fn explore<S: Clone + Ord + Hash>(
        game: &Game,
        player: Player,
        initial: S,
        mut respond: impl FnMut(&S, VertexId) -> Response<S>,
        describe: impl FnMut(&S) -> State,
    ) -> Result<Self, Limit> {
        let mut found = vec![initial.clone()];
        let mut ids = FxHashMap::from_iter([(initial, StateId(0))]);
        let mut transitions = Vec::new();
        let mut search = Search::from_every_vertex(game, StateId(0));
        while let Some((state, vertex)) = search.pending.pop() {
            Limit::MachineTransitions.check(search.seen.len())?;
            let Response { next, choice, reset } = respond(&found[state.index()], vertex);
            let next = *ids.entry(next).or_insert_with_key(|next| {
                found.push(next.clone());
                StateId::new(found.len() - 1)
            });
            let (output, reason) = choice.filter(|_| game.owner(vertex) == player.into()).unzip();
            let transition = Transition {
                state,
                vertex,
                next,
                output,
                reset,
                reason: reason.flatten().map(Box::new),
            };
            search.follow(game, &transition);
            transitions.push(transition);
        }

        found.sort();
        let mut renumbered = vec![StateId(0); found.len()];
        for (index, state) in found.iter().enumerate() {
            renumbered[ids[state].index()] = StateId::new(index);
        }
        for transition in &mut transitions {
            transition.state = renumbered[transition.state.index()];
            transition.next = renumbered[transition.next.index()];
        }
        transitions.sort_by_key(|transition| (transition.state, transition.vertex));
        Ok(Self {
            player,
            initial: renumbered[0],
            states: found.iter().map(describe).collect(),
            transitions,
        })
    }

    /// Every pair that a play can reach, sorted. Those without a transition are included, and lead
    /// no further.
    pub fn reachable_pairs(&self, game: &Game) -> Vec<(StateId, VertexId)> {
        let mut search = Search::from_every_vertex(game, self.initial);
        while let Some((state, vertex)) = search.pending.pop() {
            // A faulty file can name far more pairs than it lists. Enough of them are known by
            // then.
            if search.seen.len() > 2 * self.transitions.len() + game.edges().len() {
                break;
            }
            if let Some(transition) = self.transition(state, vertex) {
                search.follow(game, transition);
            }
        }
        let mut reached: Vec<_> = search.seen.into_iter().collect();
        reached.sort();
        reached
    }
}

impl Transition {
    /// Where the token can be next.
    pub fn successors(&self, game: &Game) -> impl Iterator<Item = VertexId> {
        let edges = if self.output.is_some() { &[] } else { game.edges_from(self.vertex) };
        self.output.into_iter().chain(edges.iter().map(|edge| edge.to))
    }
}

/// A search through pairs of state and vertex.
struct Search {
    seen: FxHashSet<(StateId, VertexId)>,
    pending: Vec<(StateId, VertexId)>,
}

impl Search {
    fn from_every_vertex(game: &Game, initial: StateId) -> Self {
        let pending: Vec<_> = game.vertices().rev().map(|vertex| (initial, vertex)).collect();
        Self { seen: pending.iter().copied().collect(), pending }
    }

    fn follow(&mut self, game: &Game, transition: &Transition) {
        let pairs = transition.successors(game).map(|successor| (transition.next, successor));
        self.pending.extend(pairs.filter(|&pair| self.seen.insert(pair)));
    }
}
