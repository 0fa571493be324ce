//! Table C as evidence for the verifier.
//!
//! The entries that a proof rests on are handed over as promises: lower bounds for Player 1, and
//! upper bounds for Player 2. If they would pass [`Limit::ProofEntries`], the evidence only lists
//! the vertices, and the verifier takes them on trust.

use super::row::LatestRow;
use super::{LONG_TABLE, good_window};
use crate::game::{Limit, VertexId};
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::payoffs::{Sum, with_payoffs};
use crate::solve::{Subgame, VertexSet};
use crate::verify::{Evidence, Promise};

/// Evidence that Player 1 closes the first window from each vertex of `goal`. They must all be
/// good.
pub fn closing(
    game: &Subgame,
    goal: &VertexSet,
    length: u32,
    observer: &mut WorkOnly,
) -> Result<Evidence, Limit> {
    with_payoffs!(game.arena, |payoffs| lower_bounds(game, payoffs, goal, length, observer))
}

fn lower_bounds<S: Sum>(
    game: &Subgame,
    payoffs: &[S],
    goal: &VertexSet,
    length: u32,
    observer: &mut WorkOnly,
) -> Result<Evidence, Limit> {
    let mut row = LatestRow::zero(game, payoffs);
    let mut promises = Promises::new(game);
    let mut closed = VertexSet::empty(game.arena.size());
    let mut goals_left = goal.len();

    for steps in 1..=length {
        let work = row.advance();
        observer.worked(3 * work)?;

        let mut record = |vertex: VertexId| {
            let sum = row.sum(vertex);
            // Nothing rests on a sum below 0.
            if *sum >= S::ZERO {
                promises.push(vertex, steps, sum);
                if goal.contains(vertex) && closed.insert(vertex) {
                    goals_left -= 1;
                }
            }
        };
        if steps == 1 {
            // Row 0 promises nothing, so even an entry that stayed at 0 is recorded.
            for vertex in game.vertices.iter() {
                record(vertex);
            }
        } else {
            for change in row.changes() {
                record(change.vertex);
            }
        }

        if promises.are_too_many() {
            return Ok(omitted(game, |vertex| goal.contains(vertex)));
        }
        if goals_left == 0 || row.repeats() {
            break;
        }
    }
    Ok(Evidence::Closing(promises.into_columns(game)))
}

/// Evidence that Player 2 keeps the first window open for `length` steps from some vertices. It
/// uses at most `most_rows` rows, and a bound on how fast later rows can rise.
pub fn overrunning(
    game: &Subgame,
    length: u32,
    most_rows: u32,
    observer: &mut WorkOnly,
) -> Result<Evidence, Limit> {
    with_payoffs!(game.arena, |payoffs| upper_bounds(game, payoffs, length, most_rows, observer))
}

fn upper_bounds<S: Sum>(
    game: &Subgame,
    payoffs: &[S],
    length: u32,
    most_rows: u32,
    observer: &mut WorkOnly,
) -> Result<Evidence, Limit> {
    let mut row = LatestRow::zero(game, payoffs);
    let mut promises = Promises::new(game);
    let mut steps = 0;

    loop {
        steps += 1;
        let work = row.advance();
        observer.worked(3 * work)?;

        if steps > 1 {
            for change in row.changes() {
                // Only where a bound passes 0 does it matter to the rows after it.
                if *row.sum(change.vertex) > S::ZERO {
                    promises.push(change.vertex, steps - 1, (&change.before).max(&S::ZERO));
                }
            }
        }
        if promises.are_too_many() {
            let good = good_window(game, length, observer)?;
            return Ok(omitted(game, |vertex| !good.contains(vertex)));
        }

        if steps == length.min(most_rows) || row.repeats() {
            break;
        }
        let is_checkpoint = steps >= LONG_TABLE && steps.is_power_of_two();
        if is_checkpoint && some_entry_stays_negative(game, &row, length - steps) {
            break;
        }
    }

    for vertex in game.vertices.iter() {
        promises.push(vertex, steps, row.sum(vertex));
    }
    let rise = if row.repeats() { S::ZERO } else { row.greatest_rise() };
    Ok(Evidence::Overrunning { promises: promises.into_columns(game), steps, rise: rise.into() })
}

/// Whether some entry is too far below 0 to reach it in the rows that are left.
fn some_entry_stays_negative<S: Sum>(game: &Subgame, row: &LatestRow<S>, rows_left: u32) -> bool {
    let possible_rise = row.greatest_rise().times(rows_left);
    game.vertices.iter().any(|vertex| row.sum(vertex).plus(&possible_rise) < S::ZERO)
}

/// Evidence that only lists the claimed vertices, by their places in the subgame.
fn omitted(game: &Subgame, is_claimed: impl Fn(VertexId) -> bool) -> Evidence {
    let claimed = game.vertices.iter().enumerate().filter(|&(_, vertex)| is_claimed(vertex));
    Evidence::Omitted(claimed.map(|(place, _)| place).collect())
}

/// The promises made so far.
struct Promises {
    /// For each of the arena's vertices, its promises by rising steps.
    columns: Vec<Vec<Promise>>,
    /// The size of all their sums, in machine words.
    words: usize,
}

impl Promises {
    /// So many words for each vertex do not count towards the limit.
    const FREE_WORDS: usize = 16;

    fn new(game: &Subgame) -> Self {
        Self { columns: vec![Vec::new(); game.arena.size()], words: 0 }
    }

    fn push<S: Sum>(&mut self, vertex: VertexId, steps: u32, sum: &S) {
        self.words += sum.words();
        self.columns[vertex.index()].push(Promise { steps, sum: sum.clone().into() });
    }

    fn are_too_many(&self) -> bool {
        let counted = self.words.saturating_sub(Self::FREE_WORDS * self.columns.len());
        Limit::ProofEntries.check(counted).is_err()
    }

    /// The promises of each of the subgame's vertices, in order.
    fn into_columns(mut self, game: &Subgame) -> Vec<Vec<Promise>> {
        let take = |vertex: VertexId| std::mem::take(&mut self.columns[vertex.index()]);
        game.vertices.iter().map(take).collect()
    }
}
