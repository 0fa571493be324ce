//! Sparse Gaussian elimination for Markov chains, in floats or modulo a prime.
//!
//! Row `i` stands for `(leak + Σ a_j) x_i = Σ a_j x_j + b_i`. As in the method of Grassmann, Taksar
//! and Heyman, each pivot is found as that sum, so nothing is ever subtracted and floats do not
//! cancel.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::game::Limit;
use crate::solve::observer::{Observer, WorkOnly};

/// The operations that elimination needs. They take `self` so that they can depend on a modulus.
pub trait Arithmetic: Copy {
    type Element: Copy;
    fn add(self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn multiply(self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn invert(self, a: Self::Element) -> Option<Self::Element>;
}

/// One of a row's terms `a_j x_j`.
#[derive(Clone, Copy)]
pub struct SparseEntry<E> {
    pub column: u32,
    pub weight: E,
}

/// An equation, without its constant.
pub struct SparseRow<E> {
    /// A column may repeat, or be the row's own.
    pub entries: Vec<SparseEntry<E>>,
    /// The weight of leaving the unknowns.
    pub leak: E,
}

/// The record of eliminating one unknown.
struct Pivot<E> {
    unknown: u32,
    inverse: E,
    /// The unknown's row, over the unknowns eliminated after it.
    entries: Vec<SparseEntry<E>>,
    /// The other rows that this row was added to.
    added_to: Vec<RowMultiple<E>>,
}

/// A row, with the multiple of a pivot's row that was added to it.
#[derive(Clone, Copy)]
struct RowMultiple<E> {
    row: u32,
    multiple: E,
}

/// What eliminating one more unknown would take.
#[derive(Clone, Copy)]
pub struct NextPivot {
    /// The most entries that it can fill.
    pub fill: u64,
    /// How many entries the elimination has looked at so far.
    pub work_so_far: usize,
}

/// A system whose unknowns are being eliminated. Once all are, it is ready for any number of
/// right-hand sides.
pub struct Factors<A: Arithmetic> {
    matrix: SparseMatrix<A>,
    /// The unknowns that are left, each with the fill that it had when it was queued.
    queue: BinaryHeap<Reverse<(u64, u32)>>,
    /// In the order of elimination.
    pivots: Vec<Pivot<A::Element>>,
}

impl<A: Arithmetic> Factors<A> {
    /// Starts with no unknown eliminated.
    pub fn new(arithmetic: A, rows: Vec<SparseRow<A::Element>>) -> Self {
        let size = rows.len();
        let matrix = SparseMatrix::new(arithmetic, rows);
        let queued = |unknown| Reverse((matrix.fill(unknown), unknown));
        let queue = (0..size as u32).map(queued).collect();
        Self { matrix, queue, pivots: Vec::with_capacity(size) }
    }

    /// Eliminates unknowns until none is left or the next is not `wanted`. By Markowitz's rule, the
    /// next is the one that can fill the fewest entries. Returns false if a pivot has no inverse.
    pub fn eliminate_while(
        &mut self,
        wanted: &dyn Fn(NextPivot) -> bool,
        observer: &mut WorkOnly,
    ) -> Result<bool, Limit> {
        while let Some(Reverse((queued_fill, unknown))) = self.queue.pop() {
            let fill = self.matrix.fill(unknown);
            if fill > queued_fill {
                self.queue.push(Reverse((fill, unknown)));
                continue;
            }
            if !wanted(NextPivot { fill, work_so_far: self.matrix.work }) {
                self.queue.push(Reverse((fill, unknown)));
                break;
            }
            let Some(pivot) = self.matrix.eliminate(unknown, observer)? else { return Ok(false) };
            self.pivots.push(pivot);
        }
        Ok(true)
    }

    /// Whether every unknown is eliminated.
    pub fn is_complete(&self) -> bool {
        self.queue.is_empty()
    }

    /// The rows of the unknowns that are left, each with its index. They use no other unknowns.
    pub fn remaining_rows(&self) -> impl Iterator<Item = (usize, &SparseRow<A::Element>)> + Clone {
        let rows = self.matrix.rows.iter().enumerate();
        rows.filter(|&(unknown, _)| !self.matrix.is_eliminated[unknown])
    }

    /// Turns the right-hand side into the solution. Every unknown must be eliminated.
    pub fn solve(&self, vector: &mut [A::Element]) {
        self.eliminate_in(vector);
        self.substitute_back(vector);
    }

    /// Repeats the elimination on a right-hand side.
    pub fn eliminate_in(&self, vector: &mut [A::Element]) {
        let arithmetic = self.matrix.arithmetic;
        for pivot in &self.pivots {
            let constant = vector[pivot.unknown as usize];
            for &RowMultiple { row, multiple } in &pivot.added_to {
                let added = arithmetic.multiply(multiple, constant);
                vector[row as usize] = arithmetic.add(vector[row as usize], added);
            }
        }
    }

    /// Finds the eliminated unknowns, from the last to the first. `vector` must have the result of
    /// [`Self::eliminate_in`] for those, and the values of the others.
    pub fn substitute_back(&self, vector: &mut [A::Element]) {
        let arithmetic = self.matrix.arithmetic;
        for pivot in self.pivots.iter().rev() {
            let mut sum = vector[pivot.unknown as usize];
            for &SparseEntry { column, weight } in &pivot.entries {
                sum = arithmetic.add(sum, arithmetic.multiply(weight, vector[column as usize]));
            }
            vector[pivot.unknown as usize] = arithmetic.multiply(sum, pivot.inverse);
        }
    }

    /// How many entries a call of [`Self::solve`] looks at.
    pub fn size(&self) -> usize {
        self.pivots.iter().map(|pivot| 1 + pivot.entries.len() + pivot.added_to.len()).sum()
    }
}

/// The rows during elimination.
struct SparseMatrix<A: Arithmetic> {
    arithmetic: A,
    rows: Vec<SparseRow<A::Element>>,
    is_eliminated: Vec<bool>,
    columns: ColumnIndex,
    /// How many entries have been looked at.
    work: usize,
}

impl<A: Arithmetic> SparseMatrix<A> {
    /// Merges each row's repeated columns, and indexes them.
    fn new(arithmetic: A, mut rows: Vec<SparseRow<A::Element>>) -> Self {
        let mut columns = ColumnIndex::new(rows.len());
        for (index, row) in rows.iter_mut().enumerate() {
            let given = std::mem::take(&mut row.entries);
            row.entries.reserve_exact(given.len());
            columns.add(arithmetic, index as u32, &mut row.entries, given.into_iter());
        }
        Self { arithmetic, is_eliminated: vec![false; rows.len()], rows, columns, work: 0 }
    }

    /// The most entries that eliminating the unknown can fill.
    fn fill(&self, unknown: u32) -> u64 {
        let in_row = self.rows[unknown as usize].entries.len() as u64;
        let in_column = u64::from(self.columns.use_counts[unknown as usize]);
        in_row * in_column
    }

    /// Substitutes the unknown's row into every row that uses it. Returns `None` if the pivot has
    /// no inverse.
    #[inline]
    fn eliminate(
        &mut self,
        unknown: u32,
        observer: &mut WorkOnly,
    ) -> Result<Option<Pivot<A::Element>>, Limit> {
        let arithmetic = self.arithmetic;
        self.is_eliminated[unknown as usize] = true;
        let entries = std::mem::take(&mut self.rows[unknown as usize].entries);
        let leak = self.rows[unknown as usize].leak;

        let total = entries.iter().fold(leak, |sum, entry| arithmetic.add(sum, entry.weight));
        let Some(inverse) = arithmetic.invert(total) else { return Ok(None) };
        for entry in &entries {
            self.columns.use_counts[entry.column as usize] -= 1;
        }

        let mut added_to = Vec::with_capacity(self.columns.use_counts[unknown as usize] as usize);
        for user in std::mem::take(&mut self.columns.users[unknown as usize]) {
            if self.is_eliminated[user as usize] {
                continue;
            }
            let row = &mut self.rows[user as usize];
            let Some(place) = row.entries.iter().position(|entry| entry.column == unknown) else {
                continue;
            };

            let multiple = arithmetic.multiply(row.entries.swap_remove(place).weight, inverse);
            row.leak = arithmetic.add(row.leak, arithmetic.multiply(multiple, leak));
            let scaled = entries.iter().map(|&SparseEntry { column, weight }| SparseEntry {
                column,
                weight: arithmetic.multiply(multiple, weight),
            });
            self.columns.add(arithmetic, user, &mut row.entries, scaled);
            added_to.push(RowMultiple { row: user, multiple });

            self.work = self.work.saturating_add(row.entries.len());
            observer.worked(row.entries.len())?;
            Limit::EquationEntries.check(self.columns.filled)?;
        }
        Ok(Some(Pivot { unknown, inverse, entries, added_to }))
    }
}

/// Where the matrix has entries, by column.
struct ColumnIndex {
    /// For each column, the rows that have or had an entry in it.
    users: Vec<Vec<u32>>,
    /// For each column, how many of its users are not yet eliminated.
    use_counts: Vec<u32>,
    /// Scratch space: where each column lies in the row being added to.
    places: Vec<u32>,
    /// How many entries have been made in all.
    filled: usize,
}

impl ColumnIndex {
    fn new(size: usize) -> Self {
        Self {
            users: vec![Vec::new(); size],
            use_counts: vec![0; size],
            places: vec![u32::MAX; size],
            filled: 0,
        }
    }

    /// Adds entries to row number `index`. One in the row's own column stands on both sides of its
    /// equation, and drops out.
    #[inline]
    fn add<A: Arithmetic>(
        &mut self,
        arithmetic: A,
        index: u32,
        row: &mut Vec<SparseEntry<A::Element>>,
        entries: impl Iterator<Item = SparseEntry<A::Element>>,
    ) {
        for (place, entry) in row.iter().enumerate() {
            self.places[entry.column as usize] = place as u32;
        }
        for added in entries.filter(|entry| entry.column != index) {
            let column = added.column as usize;
            // A place may be left over from another row, so the entry there must be checked.
            match row.get_mut(self.places[column] as usize) {
                Some(entry) if entry.column == added.column => {
                    entry.weight = arithmetic.add(entry.weight, added.weight);
                }
                _ => {
                    self.places[column] = row.len() as u32;
                    row.push(added);
                    self.users[column].push(index);
                    self.use_counts[column] += 1;
                    self.filled += 1;
                }
            }
        }
    }
}
