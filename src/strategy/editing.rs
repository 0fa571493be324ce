//! Editing a machine of one's own. Every edit leaves it complete: it reads every vertex in every
//! state.

use super::{Machine, MachineFile, State, StateId, Transition};
use crate::game::{Game, Player, VertexId};

impl Machine {
    /// One state, and the first edge everywhere.
    pub fn blank(game: &Game, player: Player) -> Self {
        let states = vec![State { name: "1".into(), description: None }];
        Self { player, initial: StateId::default(), states, transitions: Vec::new() }
            .completed(game)
    }

    /// A copy to edit, without what edits would make untrue: descriptions, reasons and marks of
    /// resets.
    pub fn draft(&self, game: &Game) -> Self {
        let states =
            self.states.iter().map(|state| State { description: None, ..state.clone() }).collect();
        let plain =
            |transition: &Transition| Transition { reset: false, reason: None, ..*transition };
        Self { states, transitions: self.transitions.iter().map(plain).collect(), ..*self }
            .completed(game)
    }

    /// Gives each missing pair what the initial state does, or failing that the first edge and no
    /// change of state.
    fn completed(mut self, game: &Game) -> Self {
        let complete = |state, vertex| match self.transition(state, vertex) {
            Some(transition) => transition.clone(),
            None => {
                let afresh = self.transition(self.initial, vertex);
                let first = (game.owner(vertex) == self.player.into())
                    .then(|| game.edges_from(vertex)[0].to);
                let (next, output) =
                    afresh.map_or((state, first), |afresh| (afresh.next, afresh.output));
                Transition { state, vertex, next, output, reset: false, reason: None }
            }
        };
        let states = (0..self.states.len()).map(StateId::new);
        let pairs = states.flat_map(|state| game.vertices().map(move |vertex| (state, vertex)));
        self.transitions = pairs.map(|(state, vertex)| complete(state, vertex)).collect();
        self
    }

    /// The new state plays as the initial one does, and stays where it is.
    pub fn with_new_state(&self, game: &Game) -> Self {
        let mut machine = self.draft(game);
        let is_free = |name: &String| self.states.iter().all(|state| state.name != *name);
        let name = (self.states.len() + 1..)
            .map(|number| number.to_string())
            .find(is_free)
            .unwrap_or_default();
        let state = StateId::new(self.states.len());
        machine.states.push(State { name, description: None });
        machine = machine.completed(game);
        machine
            .transitions
            .iter_mut()
            .filter(|new| new.state == state)
            .for_each(|new| new.next = state);
        machine
    }

    /// Transitions into the removed state go to the initial one instead. The last state cannot be
    /// removed.
    pub fn without_state(&self, game: &Game, removed: StateId) -> Self {
        let mut machine = self.draft(game);
        if self.states.len() == 1 {
            return machine;
        }
        let renumber = |state: StateId| {
            (state != removed).then(|| StateId::new(state.index() - usize::from(state > removed)))
        };
        machine.initial = renumber(self.initial).unwrap_or_default();
        machine.states.remove(removed.index());
        machine.transitions.retain(|transition| transition.state != removed);
        for transition in &mut machine.transitions {
            transition.state = renumber(transition.state).unwrap_or_default();
            transition.next = renumber(transition.next).unwrap_or(machine.initial);
        }
        machine
    }

    pub fn with_next(&self, game: &Game, state: StateId, vertex: VertexId, next: StateId) -> Self {
        self.changed(game, |transition| {
            if (transition.state, transition.vertex) == (state, vertex) {
                transition.next = next;
            }
        })
    }

    /// Plays from `vertex` to `to` in one state, or in all. Nothing changes unless that is an edge
    /// of the player's.
    pub fn with_move(
        &self,
        game: &Game,
        state: Option<StateId>,
        vertex: VertexId,
        to: VertexId,
    ) -> Self {
        let is_own_edge =
            game.owner(vertex) == self.player.into() && game.edge(vertex, to).is_some();
        self.changed(game, |transition| {
            if is_own_edge
                && transition.vertex == vertex
                && state.is_none_or(|state| state == transition.state)
            {
                transition.output = Some(to);
            }
        })
    }

    fn changed(&self, game: &Game, change: impl FnMut(&mut Transition)) -> Self {
        let mut machine = self.draft(game);
        machine.transitions.iter_mut().for_each(change);
        machine
    }
}

impl MachineFile {
    pub fn with_vertex_renamed(&self, old: &str, new: &str) -> Self {
        let mut file = self.clone();
        let names = file
            .transitions
            .iter_mut()
            .flat_map(|written| written.output.iter_mut().chain([&mut written.vertex]));
        names.filter(|name| *name == old).for_each(|name| *name = new.into());
        file
    }

    /// Fits the machine to a game that has changed: keeps whatever still makes sense, and completes
    /// the rest.
    pub fn fitted_to(&self, game: &Game, player: Player) -> Machine {
        let mut names: Vec<&String> = Vec::new();
        for name in self.states.iter().chain([&self.initial]) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        let state = |name: &String| names.iter().position(|&known| known == name).map(StateId::new);
        let kept = self.transitions.iter().filter_map(|written| {
            let (from, vertex) = (state(&written.state)?, game.find(&written.vertex)?);
            let edges = game.edges_from(vertex);
            let chosen =
                edges.iter().find(|edge| Some(game.name(edge.to)) == written.output.as_deref());
            let output =
                (game.owner(vertex) == player.into()).then(|| chosen.unwrap_or(&edges[0]).to);
            let next = state(&written.next).unwrap_or(from);
            Some(Transition { state: from, vertex, next, output, reset: false, reason: None })
        });
        let mut transitions: Vec<_> = kept.collect();
        transitions.sort_by_key(|transition| (transition.state, transition.vertex));
        transitions.dedup_by_key(|transition| (transition.state, transition.vertex));
        let states =
            names.iter().map(|&name| State { name: name.clone(), description: None }).collect();
        Machine { player, initial: state(&self.initial).unwrap_or_default(), states, transitions }
            .completed(game)
    }
}
