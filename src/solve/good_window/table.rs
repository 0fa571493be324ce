//! The whole of table C, from which strategies read their moves.

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::row::LatestRow;
use crate::game::VertexId;
use crate::solve::payoffs::{Sum, with_payoffs};
use crate::solve::{Neighbour, Subgame};

/// Every row of table C. It takes room only where an entry differs from the one above it.
pub struct WindowTable<'a> {
    game: Subgame<'a>,
    /// For each vertex, its runs in the order of their rows. Entries before the first run are 0.
    columns: FxHashMap<VertexId, Vec<EqualEntries>>,
}

/// A run of equal entries in one column.
struct EqualEntries {
    first_row: u32,
    sum: IBig,
}

impl<'a> WindowTable<'a> {
    /// Computes rows 0 to `length` for the subgame.
    pub fn new(game: Subgame<'a>, length: u32) -> Self {
        let columns = with_payoffs!(game.arena, |payoffs| fill_columns(&game, payoffs, length));
        Self { game, columns }
    }

    /// `C_i(v)`, in scaled units, for `i` from 0 to the length.
    pub fn entry(&self, i: u32, vertex: VertexId) -> IBig {
        let Some(column) = self.columns.get(&vertex) else { return IBig::ZERO };
        let begun = column.partition_point(|run| run.first_row <= i);
        column[..begun].last().map_or(IBig::ZERO, |run| run.sum.clone())
    }

    /// `D_i(v)`, for `i` from 1: the first successor in the subgame that gives the vertex's owner
    /// `C_i(v)`.
    pub fn best_move(&self, i: u32, vertex: VertexId) -> Option<VertexId> {
        let best = self.entry(i, vertex);
        let offer = |neighbour: &Neighbour| {
            let payoff = self.game.arena.payoffs().get(neighbour.label);
            payoff + self.entry(i - 1, neighbour.vertex).max(IBig::ZERO)
        };
        let best_edge = self.game.outgoing(vertex).find(|neighbour| offer(neighbour) == best)?;
        Some(best_edge.vertex)
    }
}

fn fill_columns<S: Sum>(
    game: &Subgame,
    payoffs: &[S],
    length: u32,
) -> FxHashMap<VertexId, Vec<EqualEntries>> {
    let mut row = LatestRow::zero(game, payoffs);
    let mut columns = FxHashMap::<_, Vec<_>>::default();
    for i in 1..=length {
        row.advance();
        for change in row.changes() {
            let run = EqualEntries { first_row: i, sum: row.sum(change.vertex).clone().into() };
            columns.entry(change.vertex).or_default().push(run);
        }
        if row.repeats() {
            break;
        }
    }
    columns
}
