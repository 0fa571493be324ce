//! Algorithm 3. `C_i(v)` is the best sum that Player 1 can force from `v` at some point within 1 to
//! `i` steps.

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::observer::{Event, Observer, Routine, WorkOnly, returning};
use super::payoffs::{Sum, with_payoffs};
use super::peaks::good_by_peaks;
use super::{Neighbour, Subgame, VertexSet};
use crate::game::{Limit, Owner, VertexId};
use crate::verify::{Evidence, Promise};

/// After this many rows, and at each doubling of it, we ask whether the remaining rows can matter.
pub const LONG_TABLE: u32 = 32;

/// Algorithm 3: where Player 1 can surely close the first window within `length` steps.
pub fn good_window(
    game: &Subgame,
    length: u32,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::GoodWindow, game))?;
    let good = with_payoffs!(game.arena, |payoffs| fill_table(
        Row::zero(game, payoffs),
        length,
        observer
    )?);
    returning(good, observer)
}

fn fill_table<S: Sum>(
    mut row: Row<S>,
    length: u32,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    let mut ever_good = None;
    for i in 1..=length {
        observer.worked(row.advance())?;
        observer.see(Event::Row(i, &|vertex| row.sums[vertex.index()].clone().into()))?;
        let worth_asking = i >= LONG_TABLE && i.is_power_of_two() && i < length / 2;
        if row.repeats()
            || worth_asking && row.signs_are_final(length - i, &mut ever_good, observer)?
        {
            break;
        }
    }
    Ok(row.game.vertices.filter(|vertex| row.sums[vertex.index()] >= S::ZERO))
}

/// The latest row of table C.
struct Row<'a, S> {
    game: &'a Subgame<'a>,
    payoffs: &'a [S],
    sums: Vec<S>,
    /// Only these can differ in the next row, because a successor's entry has risen above 0 or
    /// further.
    stale: Vec<VertexId>,
    is_stale: VertexSet,
    /// The entries in which this row differs from the one before, with what they were.
    changes: Vec<(VertexId, S)>,
}

impl<'a, S: Sum> Row<'a, S> {
    fn zero(game: &'a Subgame, payoffs: &'a [S]) -> Self {
        let (sums, stale) =
            (vec![S::ZERO; game.arena.size()], game.vertices.iter().collect::<Vec<_>>());
        Self {
            game,
            payoffs,
            sums,
            changes: Vec::with_capacity(stale.len()),
            stale,
            is_stale: game.vertices.clone(),
        }
    }

    /// Lines 7 and 9: the owner's best of `max(w, w + C_{i−1}(successor))`.
    #[inline]
    fn next_entry(&self, vertex: VertexId) -> S {
        let offers = self.game.outgoing(vertex).map(|Neighbour { vertex: successor, label }| {
            self.payoffs[label.index()].plus((&self.sums[successor.index()]).max(&S::ZERO))
        });
        if self.game.arena.owner(vertex) == Owner::Player1 { offers.max() } else { offers.min() }
            .unwrap_or(S::ZERO)
    }

    /// Gives the steps that it took.
    fn advance(&mut self) -> usize {
        let mut edges = 1;
        self.changes.clear();
        for &vertex in &self.stale {
            self.is_stale.remove(vertex);
            edges += self.game.arena.outgoing(vertex).len();
            let entry = self.next_entry(vertex);
            if entry != self.sums[vertex.index()] {
                self.changes.push((vertex, entry));
            }
        }
        self.stale.clear();
        for (vertex, entry) in &mut self.changes {
            let rose_above_zero = *entry > S::ZERO;
            std::mem::swap(&mut self.sums[vertex.index()], entry);
            if rose_above_zero {
                let predecessors = self.game.incoming(*vertex).map(|neighbour| neighbour.vertex);
                self.stale
                    .extend(predecessors.filter(|&predecessor| self.is_stale.insert(predecessor)));
            }
        }
        edges * self.game.arena.payoffs().words()
    }

    /// Whether every later row equals this one.
    fn repeats(&self) -> bool {
        self.stale.is_empty()
    }

    fn greatest_rise(&self) -> S {
        self.changes
            .iter()
            .map(|(vertex, before)| self.sums[vertex.index()].minus(before))
            .fold(S::ZERO, S::max)
    }

    /// Whether no negative entry can reach 0 in the rows that are left. No entry ever rises by more
    /// than the greatest rise of the row before, and none reaches 0 unless its vertex is good for
    /// the bounded objective.
    fn signs_are_final(
        &self,
        rows_left: u32,
        ever_good: &mut Option<VertexSet>,
        observer: &mut impl Observer,
    ) -> Result<bool, Limit> {
        let within_reach = S::ZERO.minus(&self.greatest_rise().times(rows_left))..S::ZERO;
        let open =
            self.game.vertices.filter(|vertex| within_reach.contains(&self.sums[vertex.index()]));
        if !open.is_empty() && ever_good.is_none() {
            *ever_good = Some(good_by_peaks(self.game, &mut WorkOnly(observer))?);
        }
        Ok(ever_good.as_ref().is_none_or(|ever_good| (&open & ever_good).is_empty()))
    }
}

/// Table C as evidence that Player 1 closes the first window from each vertex of `goal`, which she
/// does.
pub fn closing(
    game: &Subgame,
    goal: &VertexSet,
    length: u32,
    observer: &mut WorkOnly,
) -> Result<Evidence, Limit> {
    with_payoffs!(game.arena, |payoffs| {
        let (mut row, mut promises) = (Row::zero(game, payoffs), Promises::new(game));
        let (mut open, mut closed) = (goal.len(), VertexSet::empty(game.arena.size()));
        for steps in 1..=length {
            observer.worked(3 * row.advance())?;
            let first_row = game.vertices.iter().take(if steps == 1 { usize::MAX } else { 0 });
            for vertex in first_row
                .chain(row.changes.iter().map(|(vertex, _)| *vertex).take_while(|_| steps > 1))
            {
                let sum = &row.sums[vertex.index()];
                // Nothing rests on a sum below 0.
                if *sum >= Sum::ZERO {
                    promises.push(vertex, steps, sum);
                    open -= usize::from(goal.contains(vertex) && closed.insert(vertex));
                }
            }
            if promises.are_too_many() {
                let places =
                    game.vertices.iter().enumerate().filter(|&(_, vertex)| goal.contains(vertex));
                return Ok(Evidence::Omitted(places.map(|(place, _)| place).collect()));
            }
            if open == 0 || row.repeats() {
                break;
            }
        }
        Ok(Evidence::Closing(promises.of(game)))
    })
}

/// Table C as evidence that Player 2 keeps the first window open from some vertices. It has at most
/// `most_rows`.
pub fn overrunning(
    game: &Subgame,
    length: u32,
    most_rows: u32,
    observer: &mut WorkOnly,
) -> Result<Evidence, Limit> {
    fn fill<S: Sum>(
        mut row: Row<S>,
        length: u32,
        most_rows: u32,
        observer: &mut WorkOnly,
    ) -> Result<Evidence, Limit> {
        let (game, mut promises, mut steps) = (row.game, Promises::new(row.game), 0);
        let rise = loop {
            steps += 1;
            observer.worked(3 * row.advance())?;
            for (vertex, before) in row.changes.iter().filter(|_| steps > 1) {
                // Only where a bound passes 0 does it matter to the rows after it.
                if row.sums[vertex.index()] > S::ZERO {
                    promises.push(*vertex, steps - 1, before.max(&S::ZERO));
                }
            }
            if promises.are_too_many() {
                let good = good_window(game, length, observer)?;
                let places =
                    game.vertices.iter().enumerate().filter(|&(_, vertex)| !good.contains(vertex));
                return Ok(Evidence::Omitted(places.map(|(place, _)| place).collect()));
            }
            let rise = || if row.repeats() { S::ZERO } else { row.greatest_rise() };
            let proves_some = || {
                let later = rise().times(length - steps);
                game.vertices.iter().any(|vertex| row.sums[vertex.index()].plus(&later) < S::ZERO)
            };
            if steps == length.min(most_rows)
                || row.repeats()
                || steps.is_power_of_two() && steps >= LONG_TABLE && proves_some()
            {
                break rise().into();
            }
        };
        game.vertices
            .iter()
            .for_each(|vertex| promises.push(vertex, steps, &row.sums[vertex.index()]));
        Ok(Evidence::Overrunning { promises: promises.of(game), steps, rise })
    }
    with_payoffs!(game.arena, |payoffs| fill(Row::zero(game, payoffs), length, most_rows, observer))
}

/// Entries of table C, by vertex.
struct Promises {
    columns: Vec<Vec<Promise>>,
    words: usize,
}

impl Promises {
    fn new(game: &Subgame) -> Self {
        Self { columns: vec![Vec::new(); game.arena.size()], words: 0 }
    }

    fn push<S: Sum>(&mut self, vertex: VertexId, steps: u32, sum: &S) {
        self.words += sum.words();
        self.columns[vertex.index()].push(Promise { steps, sum: sum.clone().into() });
    }

    fn are_too_many(&self) -> bool {
        Limit::ProofEntries.check(self.words.saturating_sub(16 * self.columns.len())).is_err()
    }

    fn of(mut self, game: &Subgame) -> Vec<Vec<Promise>> {
        game.vertices
            .iter()
            .map(|vertex| std::mem::take(&mut self.columns[vertex.index()]))
            .collect()
    }
}

/// The whole of table C, for strategies. It takes room only where an entry differs from the one
/// above it.
pub struct WindowTable<'a> {
    game: Subgame<'a>,
    /// For each vertex, the rows at which its entry changes.
    columns: FxHashMap<VertexId, Vec<(u32, IBig)>>,
}

impl<'a> WindowTable<'a> {
    pub fn new(game: Subgame<'a>, length: u32) -> Self {
        fn columns<S: Sum>(mut row: Row<S>, length: u32) -> FxHashMap<VertexId, Vec<(u32, IBig)>> {
            let mut columns = FxHashMap::<_, Vec<_>>::default();
            for i in 1..=length {
                row.advance();
                for (vertex, _) in &row.changes {
                    columns
                        .entry(*vertex)
                        .or_default()
                        .push((i, row.sums[vertex.index()].clone().into()));
                }
                if row.repeats() {
                    break;
                }
            }
            columns
        }
        let columns =
            with_payoffs!(game.arena, |payoffs| columns(Row::zero(&game, payoffs), length));
        Self { game, columns }
    }

    /// `C_i(v)`, in scaled units, for `i` from 0 to the length.
    pub fn entry(&self, i: u32, vertex: VertexId) -> IBig {
        let column = self.columns.get(&vertex).map_or(&[][..], Vec::as_slice);
        column[..column.partition_point(|(row, _)| *row <= i)]
            .last()
            .map_or(IBig::ZERO, |(_, sum)| sum.clone())
    }

    /// `D_i(v)`, for `i` from 1: the first successor in the subgame that gives the vertex's owner
    /// `C_i(v)`.
    pub fn best_move(&self, i: u32, vertex: VertexId) -> Option<VertexId> {
        let best = self.entry(i, vertex);
        let offer = |neighbour: &Neighbour| {
            self.game.arena.payoffs().get(neighbour.label)
                + self.entry(i - 1, neighbour.vertex).max(IBig::ZERO)
        };
        self.game
            .outgoing(vertex)
            .find(|neighbour| offer(neighbour) == best)
            .map(|neighbour| neighbour.vertex)
    }
}
