//! Sets of vertices, with one bit for each vertex of an arena.

use std::ops::{BitAnd, BitOrAssign, Sub};

use fixedbitset::FixedBitSet;

use crate::game::VertexId;

/// A set of one arena's vertices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct VertexSet(FixedBitSet);

impl VertexSet {
    /// The empty set, in an arena of `size` vertices.
    pub fn empty(size: usize) -> Self {
        Self(FixedBitSet::with_capacity(size))
    }

    /// Every vertex of an arena of `size` vertices.
    pub fn full(size: usize) -> Self {
        Self::empty(size).complement()
    }

    /// The set of `members`, in an arena of `size` vertices.
    pub fn of(size: usize, members: impl IntoIterator<Item = VertexId>) -> Self {
        let mut set = Self::empty(size);
        for vertex in members {
            set.0.insert(vertex.index());
        }
        set
    }

    /// Whether the vertex is a member. One beyond the arena's size is not.
    #[inline]
    pub fn contains(&self, vertex: VertexId) -> bool {
        self.0.contains(vertex.index())
    }

    /// Adds the vertex, and returns whether it is new to the set.
    #[inline]
    pub fn insert(&mut self, vertex: VertexId) -> bool {
        !self.0.put(vertex.index())
    }

    /// Removes the vertex, if it is a member.
    #[inline]
    pub fn remove(&mut self, vertex: VertexId) {
        self.0.remove(vertex.index());
    }

    /// Whether there are no members. This scans the bits.
    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    /// The number of members. This scans the bits.
    pub fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    /// The members, in increasing order.
    pub fn iter(&self) -> impl Iterator<Item = VertexId> + '_ {
        self.0.ones().map(VertexId::new)
    }

    /// The members that pass the test, as a new set.
    pub fn filter(&self, mut keep: impl FnMut(VertexId) -> bool) -> Self {
        Self::of(self.0.len(), self.iter().filter(|&vertex| keep(vertex)))
    }

    /// The arena's other vertices.
    pub fn complement(mut self) -> Self {
        self.0.toggle_range(..);
        self
    }
}

impl BitOrAssign<&VertexSet> for VertexSet {
    fn bitor_assign(&mut self, other: &VertexSet) {
        self.0.union_with(&other.0);
    }
}

impl BitAnd for &VertexSet {
    type Output = VertexSet;

    fn bitand(self, other: Self) -> VertexSet {
        VertexSet(&self.0 & &other.0)
    }
}

impl Sub for &VertexSet {
    type Output = VertexSet;

    fn sub(self, other: Self) -> VertexSet {
        let mut rest = self.clone();
        rest.0.difference_with(&other.0);
        rest
    }
}
