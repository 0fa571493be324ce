//! Gathers a model's states and actions as a reader meets them.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::tables::WordTables;
use super::{ModelWords, Valuation, VariableValue};
use crate::game::VertexId;

/// Builds [`ModelWords`], for vertices in any order.
#[derive(Default)]
pub struct ModelWordsBuilder {
    tables: WordTables,
    variable_indices: FxHashMap<String, u32>,
    assignment_indices: FxHashMap<(u32, VariableValue), u32>,
    action_indices: FxHashMap<String, u32>,
}

impl ModelWordsBuilder {
    /// The index by which [`Self::set_state`] knows a variable.
    pub fn variable(&mut self, name: &str) -> u32 {
        intern(&mut self.variable_indices, &mut self.tables.variables, name)
    }

    /// Gives the vertex a new state, from each variable's index and value. With no variables, the
    /// vertex gets no state.
    pub fn set_state(
        &mut self,
        vertex: VertexId,
        values: impl IntoIterator<Item = (u32, VariableValue)>,
    ) {
        let start = self.tables.cells.len();
        let state = self.tables.state_ends.len();
        let previous_start = self.tables.state_start(state.saturating_sub(1));
        for (offset, assignment) in values.into_iter().enumerate() {
            // Most variables are as in the previous state, which saves a look-up.
            let cell = match self.tables.cells.get(previous_start + offset) {
                Some(&cell) if self.tables.assignments[cell as usize] == assignment => cell,
                _ => self.intern_assignment(assignment),
            };
            self.tables.cells.push(cell);
        }

        if self.tables.cells.len() > start {
            self.tables.state_ends.push(self.tables.cells.len());
            self.tables.state_of.set(vertex, state);
        }
    }

    /// Gives the vertex an action, unless the name is empty.
    pub fn set_action(&mut self, vertex: VertexId, name: &str) {
        if !name.is_empty() {
            let action = intern(&mut self.action_indices, &mut self.tables.actions, name);
            self.tables.action_of.set(vertex, action as usize);
        }
    }

    /// Gives `vertex` the state that `other` has so far, if any.
    pub fn share_state(&mut self, vertex: VertexId, other: VertexId) {
        if let Some(state) = self.tables.state_of.get(other) {
            self.tables.state_of.set(vertex, state);
        }
    }

    /// Gives `vertex` the action that `other` has so far, if any.
    pub fn share_action(&mut self, vertex: VertexId, other: VertexId) {
        if let Some(action) = self.tables.action_of.get(other) {
            self.tables.action_of.set(vertex, action);
        }
    }

    pub fn has_state(&self, vertex: VertexId) -> bool {
        self.tables.state_of.get(vertex).is_some()
    }

    pub fn has_action(&self, vertex: VertexId) -> bool {
        self.tables.action_of.get(vertex).is_some()
    }

    /// Gives `vertex` the state and action that `original` has in another game's `words`.
    pub fn copy(&mut self, vertex: VertexId, words: &ModelWords, original: VertexId) {
        let mut values = Vec::new();
        for (name, value) in words.state(original).into_iter().flat_map(Valuation::iter) {
            values.push((self.variable(name), value.clone()));
        }
        self.set_state(vertex, values);
        self.set_action(vertex, words.action(original).unwrap_or_default());
    }

    pub fn finish(self) -> ModelWords {
        ModelWords(Arc::new(self.tables))
    }

    /// The assignment's index in the tables, which it joins if it is new.
    fn intern_assignment(&mut self, assignment: (u32, VariableValue)) -> u32 {
        let assignments = &mut self.tables.assignments;
        *self.assignment_indices.entry(assignment).or_insert_with_key(|assignment| {
            assignments.push(assignment.clone());
            assignments.len() as u32 - 1
        })
    }
}

impl ModelWords {
    /// The words of a smaller game, whose vertices stand for these `members` in order.
    pub fn of_part(&self, members: &[VertexId]) -> Self {
        let mut part = ModelWordsBuilder::default();
        for (index, &member) in members.iter().enumerate() {
            part.copy(VertexId::new(index), self, member);
        }
        part.finish()
    }
}

/// The name's index in `names`, which it joins if it is new.
fn intern(indices: &mut FxHashMap<String, u32>, names: &mut Vec<String>, name: &str) -> u32 {
    if let Some(&index) = indices.get(name) {
        return index;
    }
    let index = names.len() as u32;
    indices.insert(name.into(), index);
    names.push(name.into());
    index
}
