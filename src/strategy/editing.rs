//! The edits that a user can make to a machine, and the repair of a machine whose game has changed.
//!
//! Every edit returns a new machine that is complete: it reads every vertex in every state.

use super::{Machine, MachineFile, State, StateId, Transition};
use crate::game::{Game, Player, VertexId};

impl Machine {
    /// The machine of one state that takes the first edge everywhere.
    pub fn blank(game: &Game, player: Player) -> Self {
        let machine = Self {
            player,
            initial: StateId::default(),
            states: vec![State::undescribed("1")],
            transitions: Vec::new(),
        };
        machine.completed(game)
    }

    /// A copy to edit, without what edits would make untrue: descriptions, reasons and marks of
    /// resets.
    pub fn draft(&self, game: &Game) -> Self {
        let states = self.states.iter().map(|state| State::undescribed(&state.name)).collect();
        let transitions = self
            .transitions
            .iter()
            .map(|transition| Transition { reset: false, reason: None, ..*transition })
            .collect();
        Self { states, transitions, ..*self }.completed(game)
    }

    /// Adds a transition for each pair that has none.
    fn completed(self, game: &Game) -> Self {
        let mut transitions = Vec::new();
        for state in self.state_ids() {
            for vertex in game.vertices() {
                transitions.push(match self.transition(state, vertex) {
                    Some(transition) => transition.clone(),
                    None => self.default_transition(game, state, vertex),
                });
            }
        }
        Self { transitions, ..self }
    }

    /// Does what the initial state does at the vertex. Failing that, it takes the first edge and
    /// stays in its state.
    fn default_transition(&self, game: &Game, state: StateId, vertex: VertexId) -> Transition {
        if let Some(initial) = self.transition(self.initial, vertex) {
            return Transition { state, reset: false, reason: None, ..*initial };
        }
        let is_own = game.owner(vertex) == self.player.into();
        let output = is_own.then(|| game.edges_from(vertex)[0].to);
        Transition { state, vertex, next: state, output, reset: false, reason: None }
    }

    /// Adds a state that plays as the initial one does, and that the machine never leaves.
    pub fn with_new_state(&self, game: &Game) -> Self {
        let new_state = StateId::new(self.states.len());
        let mut machine = self.draft(game);
        machine.states.push(State::undescribed(self.unused_state_name()));
        machine = machine.completed(game);

        for transition in &mut machine.transitions {
            if transition.state == new_state {
                transition.next = new_state;
            }
        }
        machine
    }

    /// The first number above the count of states that is not yet a state's name.
    fn unused_state_name(&self) -> String {
        let mut number = self.states.len() + 1;
        while self.states.iter().any(|state| state.name == number.to_string()) {
            number += 1;
        }
        number.to_string()
    }

    /// Removes a state, unless it is the only one. Transitions into it go to the initial state
    /// instead.
    pub fn without_state(&self, game: &Game, removed: StateId) -> Self {
        let mut machine = self.draft(game);
        if self.states.len() == 1 {
            return machine;
        }

        let renumbered = |state: StateId| {
            if state > removed { StateId::new(state.index() - 1) } else { state }
        };
        machine.states.remove(removed.index());
        machine.initial =
            if self.initial == removed { StateId::default() } else { renumbered(self.initial) };

        machine.transitions.retain(|transition| transition.state != removed);
        for transition in &mut machine.transitions {
            transition.state = renumbered(transition.state);
            transition.next = if transition.next == removed {
                machine.initial
            } else {
                renumbered(transition.next)
            };
        }
        machine
    }

    /// Makes the machine go to `next` when it reads `vertex` in `state`.
    pub fn with_next(&self, game: &Game, state: StateId, vertex: VertexId, next: StateId) -> Self {
        let mut machine = self.draft(game);
        if let Some(position) = machine.position(state, vertex) {
            machine.transitions[position].next = next;
        }
        machine
    }

    /// Makes the machine play from `vertex` to `to` in one state, or with `None` in all. Nothing
    /// changes unless that is an edge of the player's.
    pub fn with_move(
        &self,
        game: &Game,
        state: Option<StateId>,
        vertex: VertexId,
        to: VertexId,
    ) -> Self {
        let mut machine = self.draft(game);
        if game.owner(vertex) != self.player.into() || game.edge(vertex, to).is_none() {
            return machine;
        }

        for transition in &mut machine.transitions {
            if transition.vertex == vertex && state.is_none_or(|state| state == transition.state) {
                transition.output = Some(to);
            }
        }
        machine
    }
}

impl MachineFile {
    /// Follows the renaming of a vertex in the game.
    pub fn with_vertex_renamed(&self, old: &str, new: &str) -> Self {
        let mut file = self.clone();
        for written in &mut file.transitions {
            if written.vertex == old {
                written.vertex = new.into();
            }
            if written.output.as_deref() == Some(old) {
                written.output = Some(new.into());
            }
        }
        file
    }

    /// Fits the machine to a game that has changed: keeps whatever still makes sense, and completes
    /// the rest.
    pub fn fitted_to(&self, game: &Game, player: Player) -> Machine {
        let names = self.distinct_state_names();
        let find_state = |name: &str| names.iter().position(|&own| own == name).map(StateId::new);

        let mut transitions = Vec::new();
        for written in &self.transitions {
            let Some(state) = find_state(&written.state) else { continue };
            let Some(vertex) = game.find(&written.vertex) else { continue };
            let next = find_state(&written.next).unwrap_or(state);
            let is_own = game.owner(vertex) == player.into();
            let output =
                is_own.then(|| successor_or_first(game, vertex, written.output.as_deref()));
            transitions.push(Transition {
                state,
                vertex,
                next,
                output,
                reset: false,
                reason: None,
            });
        }
        tiny_sort::stable::sort_by_key(&mut transitions, Transition::pair);
        transitions.dedup_by_key(|transition| transition.pair());

        let initial = find_state(&self.initial).unwrap_or_default();
        let states = names.iter().map(|&name| State::undescribed(name)).collect();
        Machine { player, initial, states, transitions }.completed(game)
    }

    /// The names of the listed states and of the initial one, each once.
    fn distinct_state_names(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for name in self.states.iter().chain([&self.initial]) {
            if !names.contains(&name.as_str()) {
                names.push(name.as_str());
            }
        }
        names
    }
}

/// The successor of `vertex` that has this name, or else its first successor.
fn successor_or_first(game: &Game, vertex: VertexId, name: Option<&str>) -> VertexId {
    let edges = game.edges_from(vertex);
    let named = edges.iter().find(|edge| Some(game.name(edge.to)) == name);
    named.unwrap_or(&edges[0]).to
}
