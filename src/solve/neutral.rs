//! Value classes, and the neutral game in which nobody leaves theirs.
//!
//! A value class is the set of vertices of one value. The values are right only if each player wins
//! the neutral game almost surely wherever their value gives them a chance, so both the proofs and
//! the optimal strategies are found in that game.

use rustc_hash::FxHashMap;

use super::{Arena, VertexSet};
use crate::game::{Number, Owner, Player, VertexId};

/// An arena's vertices, grouped by value.
pub struct Classes<'a> {
    arena: &'a Arena,
    /// For each vertex, the first vertex of the same value.
    firsts: Vec<VertexId>,
    /// The chance vertices that have a successor of another value.
    pub boundary: VertexSet,
}

impl<'a> Classes<'a> {
    pub fn new(arena: &'a Arena, values: &[Number]) -> Self {
        let mut first_by_value = FxHashMap::default();
        let mut firsts = Vec::with_capacity(arena.size());
        for (value, vertex) in values.iter().zip(arena.vertices()) {
            firsts.push(*first_by_value.entry(value).or_insert(vertex));
        }

        let boundary = arena.set_of(|vertex| {
            arena.owner(vertex) == Owner::Chance
                && arena.successors(vertex).any(|to| firsts[to.index()] != firsts[vertex.index()])
        });
        Self { arena, firsts, boundary }
    }

    /// The first vertex of the same value.
    pub fn first(&self, vertex: VertexId) -> VertexId {
        self.firsts[vertex.index()]
    }

    /// Keeps the edges between equal values, and makes the boundary absorbing and won by
    /// `boundary_winner`. Every player's vertex must have a successor of its own value.
    pub fn neutral_game(&self, boundary_winner: Player) -> Arena {
        self.neutral_game_of(self.arena, boundary_winner)
    }

    /// [`Self::neutral_game`], for an arena that differs from the classes' own only in its payoffs.
    pub fn neutral_game_of(&self, arena: &Arena, boundary_winner: Player) -> Arena {
        arena.with_sinks_and_edges(
            |vertex| self.boundary.contains(vertex).then_some(boundary_winner),
            |from, to| self.first(from) == self.first(to),
        )
    }
}
