//! Algorithm 3, which finds where Player 1 can surely close the first window in time.
//!
//! It fills in the paper's table C, row by row. `C_i(v)` is the best sum that Player 1 can force
//! from `v` at some point within 1 to `i` steps, so `v` is good if its last entry is at least 0.
//!
//! `row` computes each row from the one before. The algorithm here keeps only the latest row,
//! `table` keeps them all for strategies, and `evidence` turns them into evidence for the verifier.

mod evidence;
mod row;
mod table;

pub use evidence::{closing, overrunning};
use row::LatestRow;
pub use table::WindowTable;

use super::observer::{Event, Observer, Routine, WorkOnly, returning};
use super::payoffs::{Sum, with_payoffs};
use super::peaks::good_by_peaks;
use super::{Subgame, VertexSet};
use crate::game::Limit;

/// After this many rows, and at each doubling of it, we ask whether the remaining rows can matter.
pub const LONG_TABLE: u32 = 32;

/// Algorithm 3: where Player 1 can surely close the first window within `length` steps.
pub fn good_window(
    game: &Subgame,
    length: u32,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::GoodWindow, game))?;
    let good = with_payoffs!(game.arena, |payoffs| fill_table(game, payoffs, length, observer))?;
    returning(good, observer)
}

/// Computes rows until the signs of the last one are known, and returns the good vertices.
fn fill_table<S: Sum>(
    game: &Subgame,
    payoffs: &[S],
    length: u32,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    let mut row = LatestRow::zero(game, payoffs);
    let mut ever_good = None;
    for i in 1..=length {
        let work = row.advance();
        observer.worked(work)?;
        observer.see(Event::Row(i, &|vertex| row.sum(vertex).clone().into()))?;

        if row.repeats() {
            break;
        }
        let is_checkpoint = i >= LONG_TABLE && i.is_power_of_two() && i < length / 2;
        if is_checkpoint && signs_are_final(game, &row, length - i, &mut ever_good, observer)? {
            break;
        }
    }
    Ok(game.vertices.filter(|vertex| *row.sum(vertex) >= S::ZERO))
}

/// Whether no negative entry can reach 0 in the rows that are left.
///
/// No entry ever rises by more than the greatest rise of the row before, and none reaches 0 unless
/// its vertex is good for the bounded objective. `ever_good` caches the set of those vertices.
fn signs_are_final<S: Sum>(
    game: &Subgame,
    row: &LatestRow<S>,
    rows_left: u32,
    ever_good: &mut Option<VertexSet>,
    observer: &mut impl Observer,
) -> Result<bool, Limit> {
    let possible_rise = row.greatest_rise().times(rows_left);
    let within_reach = S::ZERO.minus(&possible_rise)..S::ZERO;
    let undecided = game.vertices.filter(|vertex| within_reach.contains(row.sum(vertex)));
    if undecided.is_empty() {
        return Ok(true);
    }

    let ever_good = match ever_good {
        Some(cached) => cached,
        None => ever_good.insert(good_by_peaks(game, &mut WorkOnly(observer))?),
    };
    Ok((&undecided & ever_good).is_empty())
}
