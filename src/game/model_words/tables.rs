//! The compact storage of a model's states and actions.

use serde::{Deserialize, Serialize};

use super::VariableValue;
use crate::game::VertexId;

/// A state takes four bytes for each variable, and a vertex takes eight bytes.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct WordTables {
    pub variables: Vec<String>,
    /// Each pair of a variable's index and a value, once.
    pub assignments: Vec<(u32, VariableValue)>,
    /// The states one after another, each as indices into `assignments`.
    pub cells: Vec<u32>,
    /// For each state, where it ends in `cells`.
    pub state_ends: Vec<usize>,
    pub actions: Vec<String>,
    /// Each vertex's index in `state_ends`.
    pub state_of: IndexByVertex,
    /// Each vertex's index in `actions`.
    pub action_of: IndexByVertex,
}

impl WordTables {
    /// Where a state begins in `cells`.
    pub fn state_start(&self, state: usize) -> usize {
        if state == 0 { 0 } else { self.state_ends[state - 1] }
    }
}

/// An optional index for each vertex. It stores the index plus 1, or 0 for none, and ends after the
/// last vertex that has an index.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct IndexByVertex(Vec<u32>);

impl IndexByVertex {
    pub fn get(&self, vertex: VertexId) -> Option<usize> {
        let stored = *self.0.get(vertex.index())?;
        (stored as usize).checked_sub(1)
    }

    pub fn set(&mut self, vertex: VertexId, index: usize) {
        if self.0.len() <= vertex.index() {
            self.0.resize(vertex.index() + 1, 0);
        }
        self.0[vertex.index()] = index as u32 + 1;
    }

    /// One past the last vertex that has an index.
    pub fn end(&self) -> usize {
        self.0.len()
    }

    /// Groups the vertices that share an index, in the order of each group's first vertex. Indices
    /// are below `index_count`, and `item` gives what an index stands for.
    pub fn groups<T>(
        &self,
        index_count: usize,
        item: impl Fn(usize) -> T,
    ) -> Vec<(T, Vec<VertexId>)> {
        let mut groups = Vec::new();
        let mut group_of_index = vec![None; index_count];
        for vertex in (0..self.end()).map(VertexId::new) {
            let Some(index) = self.get(vertex) else { continue };
            let group = *group_of_index[index].get_or_insert(groups.len());
            if group == groups.len() {
                groups.push((item(index), Vec::new()));
            }
            let (_, members) = &mut groups[group];
            members.push(vertex);
        }
        groups
    }
}
