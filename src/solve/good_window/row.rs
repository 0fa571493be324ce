//! One row of table C, updated in place. Only entries whose successors changed are recomputed.

use crate::game::{Owner, VertexId};
use crate::solve::payoffs::Sum;
use crate::solve::{Neighbour, Subgame, VertexSet};

/// The latest row of table C.
pub struct LatestRow<'a, S> {
    game: &'a Subgame<'a>,
    payoffs: &'a [S],
    sums: Vec<S>,
    /// The only vertices whose entries can differ in the next row: those with a successor whose
    /// entry has just changed and is above 0.
    stale: Vec<VertexId>,
    /// The members of `stale`, as a set.
    is_stale: VertexSet,
    changes: Vec<ChangedEntry<S>>,
}

/// An entry in which a row differs from the one before.
pub struct ChangedEntry<S> {
    pub vertex: VertexId,
    /// The entry in the row before. While a row is being computed, this holds the new entry.
    pub before: S,
}

impl<'a, S: Sum> LatestRow<'a, S> {
    /// Row 0, which is 0 everywhere.
    pub fn zero(game: &'a Subgame, payoffs: &'a [S]) -> Self {
        let sums = vec![S::ZERO; game.arena.size()];
        let stale: Vec<_> = game.vertices.iter().collect();
        let changes = Vec::with_capacity(stale.len());
        Self { game, payoffs, sums, stale, is_stale: game.vertices.clone(), changes }
    }

    #[inline]
    pub fn sum(&self, vertex: VertexId) -> &S {
        &self.sums[vertex.index()]
    }

    /// The entries in which this row differs from the one before.
    pub fn changes(&self) -> &[ChangedEntry<S>] {
        &self.changes
    }

    /// Lines 7 and 9 of Algorithm 3: the owner's best of `max(w, w + C_{i−1}(successor))`.
    #[inline]
    fn next_entry(&self, vertex: VertexId) -> S {
        let offers = self.game.outgoing(vertex).map(|Neighbour { vertex: successor, label }| {
            self.payoffs[label.index()].plus(self.sum(successor).max(&S::ZERO))
        });
        let is_hers = self.game.arena.owner(vertex) == Owner::Player1;
        let best = if is_hers { offers.max() } else { offers.min() };
        best.unwrap_or(S::ZERO)
    }

    /// Moves on to the next row, and returns the work that it took.
    pub fn advance(&mut self) -> usize {
        // Every new entry is computed from the old row, so none is stored until all are known.
        let mut edges = 1;
        self.changes.clear();
        for &vertex in &self.stale {
            self.is_stale.remove(vertex);
            edges += self.game.arena.outgoing(vertex).len();
            let entry = self.next_entry(vertex);
            if entry != self.sums[vertex.index()] {
                self.changes.push(ChangedEntry { vertex, before: entry });
            }
        }

        self.stale.clear();
        for ChangedEntry { vertex, before: entry } in &mut self.changes {
            let is_above_zero = *entry > S::ZERO;
            std::mem::swap(&mut self.sums[vertex.index()], entry);
            if is_above_zero {
                for predecessor in self.game.incoming(*vertex) {
                    if self.is_stale.insert(predecessor.vertex) {
                        self.stale.push(predecessor.vertex);
                    }
                }
            }
        }
        edges * self.game.arena.payoffs().words()
    }

    /// Whether every later row equals this one.
    pub fn repeats(&self) -> bool {
        self.stale.is_empty()
    }

    /// The most by which an entry rose from the row before, or 0.
    pub fn greatest_rise(&self) -> S {
        let rises = self.changes.iter().map(|change| self.sum(change.vertex).minus(&change.before));
        rises.fold(S::ZERO, S::max)
    }
}
