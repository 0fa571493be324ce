//! Sparse Gaussian elimination for Markov chains, in floats or modulo a prime.
//!
//! Row `i` stands for `(leak + Σ a_j) x_i = Σ a_j x_j + b_i`. As in the method of Grassmann, Taksar
//! and Heyman, each pivot is found as that sum, so nothing is ever subtracted and floats do not
//! cancel.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::game::Limit;
use crate::solve::observer::{Observer, WorkOnly};

pub trait Field: Copy {
    type Element: Copy;
    fn add(self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn multiply(self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn invert(self, a: Self::Element) -> Option<Self::Element>;
}

pub struct Row<E> {
    /// Columns with their weights. A column may repeat, or be the row's own.
    pub entries: Vec<(u32, E)>,
    /// The weight of leaving the unknowns.
    pub leak: E,
}

struct Pivot<E> {
    unknown: u32,
    inverse: E,
    /// Its row, over the unknowns eliminated after it.
    entries: Vec<(u32, E)>,
    /// The rows that it was added to, each with its multiple.
    added_to: Vec<(u32, E)>,
}

/// A system made ready for any number of right-hand sides.
pub struct Factors<F: Field> {
    field: F,
    pivots: Vec<Pivot<F::Element>>,
}

const ABSENT: u32 = u32::MAX;

impl<F: Field> Factors<F> {
    /// None if a pivot has no inverse.
    pub fn new(
        field: F,
        mut rows: Vec<Row<F::Element>>,
        observer: &mut WorkOnly,
    ) -> Result<Option<Self>, Limit> {
        let size = rows.len();
        let mut matrix = Pattern {
            users: vec![Vec::new(); size],
            use_counts: vec![0; size],
            places: vec![ABSENT; size],
            filled: 0,
        };
        for (index, row) in rows.iter_mut().enumerate() {
            let given = std::mem::take(&mut row.entries);
            row.entries.reserve(2 * given.len());
            matrix.add(field, index as u32, &mut row.entries, given.into_iter());
        }
        // Markowitz's rule: take next the unknown whose elimination can fill the fewest entries.
        let cost = |rows: &[Row<_>], matrix: &Pattern, unknown: u32| {
            rows[unknown as usize].entries.len() as u64
                * u64::from(matrix.use_counts[unknown as usize])
        };
        let mut queue: BinaryHeap<_> =
            (0..size as u32).map(|i| Reverse((cost(&rows, &matrix, i), i))).collect();
        let mut eliminated = vec![false; size];
        let mut pivots = Vec::with_capacity(size);
        while let Some(Reverse((queued_cost, unknown))) = queue.pop() {
            let present_cost = cost(&rows, &matrix, unknown);
            if present_cost > queued_cost {
                queue.push(Reverse((present_cost, unknown)));
                continue;
            }
            eliminated[unknown as usize] = true;
            let (entries, leak) =
                (std::mem::take(&mut rows[unknown as usize].entries), rows[unknown as usize].leak);
            let Some(inverse) =
                field.invert(entries.iter().fold(leak, |sum, &(_, weight)| field.add(sum, weight)))
            else {
                return Ok(None);
            };
            entries.iter().for_each(|&(column, _)| matrix.use_counts[column as usize] -= 1);
            let mut added_to = Vec::with_capacity(matrix.use_counts[unknown as usize] as usize);
            for user in std::mem::take(&mut matrix.users[unknown as usize]) {
                let row = &mut rows[user as usize];
                let place = row.entries.iter().position(|&(column, _)| column == unknown);
                let Some(place) = place.filter(|_| !eliminated[user as usize]) else { continue };
                let multiple = field.multiply(row.entries.swap_remove(place).1, inverse);
                row.leak = field.add(row.leak, field.multiply(multiple, leak));
                let scaled = entries
                    .iter()
                    .map(|&(column, weight)| (column, field.multiply(multiple, weight)));
                matrix.add(field, user, &mut row.entries, scaled);
                added_to.push((user, multiple));
                observer.worked(row.entries.len())?;
                Limit::EquationEntries.check(matrix.filled)?;
            }
            pivots.push(Pivot { unknown, inverse, entries, added_to });
        }
        Ok(Some(Self { field, pivots }))
    }

    /// Turns the right-hand side into the solution.
    pub fn solve(&self, vector: &mut [F::Element]) {
        let field = self.field;
        for pivot in &self.pivots {
            let constant = vector[pivot.unknown as usize];
            for &(row, multiple) in &pivot.added_to {
                vector[row as usize] =
                    field.add(vector[row as usize], field.multiply(multiple, constant));
            }
        }
        for pivot in self.pivots.iter().rev() {
            let terms = pivot
                .entries
                .iter()
                .map(|&(column, weight)| field.multiply(weight, vector[column as usize]));
            let sum = terms.fold(vector[pivot.unknown as usize], |sum, term| field.add(sum, term));
            vector[pivot.unknown as usize] = field.multiply(sum, pivot.inverse);
        }
    }

    /// How many entries a solution looks at.
    pub fn size(&self) -> usize {
        self.pivots.iter().map(|pivot| 1 + pivot.entries.len() + pivot.added_to.len()).sum()
    }
}

/// Where the matrix has entries.
struct Pattern {
    /// For each column, the rows that have or had an entry in it.
    users: Vec<Vec<u32>>,
    /// How many of those are not yet eliminated.
    use_counts: Vec<u32>,
    /// Scratch: where each column lies in the row at hand.
    places: Vec<u32>,
    filled: usize,
}

impl Pattern {
    /// Adds entries to a row. One in the row's own column stands on both sides of its equation, and
    /// drops out.
    #[inline]
    fn add<F: Field>(
        &mut self,
        field: F,
        index: u32,
        row: &mut Vec<(u32, F::Element)>,
        entries: impl Iterator<Item = (u32, F::Element)>,
    ) {
        row.iter()
            .enumerate()
            .for_each(|(place, &(column, _))| self.places[column as usize] = place as u32);
        for (column, weight) in entries.filter(|&(column, _)| column != index) {
            // Places left over from other rows are told apart by looking.
            match row
                .get_mut(self.places[column as usize] as usize)
                .filter(|entry| entry.0 == column)
            {
                Some(entry) => entry.1 = field.add(entry.1, weight),
                None => {
                    self.places[column as usize] = row.len() as u32;
                    row.push((column, weight));
                    self.users[column as usize].push(index);
                    self.use_counts[column as usize] += 1;
                    self.filled += 1;
                }
            }
        }
    }
}
