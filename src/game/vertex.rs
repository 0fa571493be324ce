//! The id by which games, answers and strategies refer to a vertex.

use serde::{Deserialize, Serialize};

/// A vertex, numbered in the order declared.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct VertexId(u32);

impl VertexId {
    /// The id of the vertex at this index, counted from 0.
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The vertex's index in any list that has an entry for each vertex.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}
