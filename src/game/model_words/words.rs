//! Looks up each vertex's state and action.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};

use super::Valuation;
use super::tables::WordTables;
use crate::game::VertexId;

/// Each vertex's state and action, where it has them. Cheap to clone, and empty for a game that was
/// drawn.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ModelWords(pub(super) Arc<WordTables>);

impl ModelWords {
    /// Whether any vertex has a state.
    pub fn has_states(&self) -> bool {
        self.0.state_of.end() > 0
    }

    /// Whether any vertex has an action.
    pub fn has_actions(&self) -> bool {
        self.0.action_of.end() > 0
    }

    /// Whether no vertex has a state or an action.
    pub fn is_empty(&self) -> bool {
        self.end() == 0
    }

    /// The vertex's state. A choice has the state in which it is made.
    pub fn state(&self, vertex: VertexId) -> Option<Valuation<'_>> {
        let state = self.0.state_of.get(vertex)?;
        Some(self.valuation(state))
    }

    /// Like [`Self::state`], in a form that borrows nothing.
    pub fn owned_state(&self, vertex: VertexId) -> Option<ModelState> {
        let has_state = self.0.state_of.get(vertex).is_some();
        has_state.then(|| ModelState { words: self.clone(), vertex })
    }

    /// The name of the action that the vertex stands for.
    pub fn action(&self, vertex: VertexId) -> Option<&str> {
        let action = self.0.action_of.get(vertex)?;
        Some(&self.0.actions[action])
    }

    /// Each state with its vertices, in the order of each state's first vertex.
    pub fn by_state(&self) -> Vec<(Valuation<'_>, Vec<VertexId>)> {
        self.0.state_of.groups(self.0.state_ends.len(), |state| self.valuation(state))
    }

    /// Each action with its vertices, in the order of each action's first vertex.
    pub fn by_action(&self) -> Vec<(&str, Vec<VertexId>)> {
        self.0.action_of.groups(self.0.actions.len(), |action| self.0.actions[action].as_str())
    }

    /// The vertex's action, such as `south`, or else its state, such as `x=0, y=0`.
    pub fn describe(&self, vertex: VertexId) -> Option<String> {
        match self.action(vertex) {
            Some(action) => Some(action.into()),
            None => Some(self.state(vertex)?.to_string()),
        }
    }

    /// What is new at `to` for a play that comes from `from`: its action, or else the variables
    /// that changed.
    pub fn describe_move(&self, from: VertexId, to: VertexId) -> Option<String> {
        if let Some(action) = self.action(to) {
            return Some(action.into());
        }
        let after = self.state(to)?;
        let Some(before) = self.state(from) else { return Some(after.to_string()) };

        let mut changed = after.cells.to_vec();
        changed.retain(|cell| !before.cells.contains(cell));
        if changed.is_empty() {
            return None;
        }
        Some(Valuation { cells: &changed, ..after }.to_string())
    }

    fn valuation(&self, state: usize) -> Valuation<'_> {
        let tables = &*self.0;
        let cells = &tables.cells[tables.state_start(state)..tables.state_ends[state]];
        Valuation { tables, cells }
    }

    /// One past the last vertex that has a state or an action.
    fn end(&self) -> usize {
        self.0.state_of.end().max(self.0.action_of.end())
    }
}

/// Equal when each vertex has the same words, however the tables are arranged.
impl PartialEq for ModelWords {
    fn eq(&self, other: &Self) -> bool {
        if Arc::ptr_eq(&self.0, &other.0) {
            return true;
        }
        let mut vertices = (0..self.end().max(other.end())).map(VertexId::new);
        vertices.all(|vertex| {
            self.state(vertex) == other.state(vertex) && self.action(vertex) == other.action(vertex)
        })
    }
}

impl Eq for ModelWords {}

/// A vertex's [`Valuation`] that borrows nothing.
#[derive(Clone, Debug)]
pub struct ModelState {
    words: ModelWords,
    vertex: VertexId,
}

impl Serialize for ModelState {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.words.state(self.vertex).serialize(serializer)
    }
}

impl fmt::Display for ModelState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.words.state(self.vertex) {
            Some(state) => state.fmt(f),
            None => Ok(()),
        }
    }
}
