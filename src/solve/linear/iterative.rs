//! Iteration for a Markov chain's equations, in floats.
//!
//! Each *cycle* measures by how much the equations fail, and finds a correction with BiCGSTAB (van
//! der Vorst, 1992), preconditioned by an over-relaxed Gauss–Seidel sweep in each direction. A
//! cycle ignores the equations that already hold well enough. Their rounding errors would otherwise
//! hide the errors of unknowns that are many orders of magnitude smaller.

use super::elimination::{SparseEntry, SparseRow};
use crate::game::Limit;
use crate::solve::observer::{Observer, WorkOnly};

/// A few times the error of rounding a float, as a share of its size.
const ROUNDING: f64 = 1.5e-15;
/// The most by which one cycle tries to shrink the errors.
const BEST_SHRINKING: f64 = 1e-10;
/// The least by which a cycle must shrink them, or else the iteration has stalled.
const WORST_SHRINKING: f64 = 1e-2;
/// The most by which a sweep overshoots. That makes a change spread faster across a grid.
const MOST_RELAXATION: f64 = 1.8;
const MOST_CYCLES: usize = 40;
const MOST_STEPS_IN_CYCLE: usize = 500;

/// By how much each equation may fail.
#[derive(Clone, Copy)]
pub enum Tolerance<'a> {
    /// By the rounding of its own unknown. This suits probabilities, however small.
    OwnRounding,
    /// By the rounding of the largest unknown. This suits unknowns of either sign.
    LargestRounding,
    /// By the amount at its index.
    Given(&'a [f64]),
}

/// The equations `relaxation × x = constant + Σ weight × x_column`, whose weights and leak add up
/// to their relaxation.
pub struct IterativeSystem {
    equations: Vec<ScaledEquation>,
    /// For each equation, a number from 1 to [`MOST_RELAXATION`].
    relaxations: Vec<f64>,
    /// The terms in earlier unknowns.
    lower: Triangle,
    /// The terms in later unknowns.
    upper: Triangle,
}

struct ScaledEquation {
    /// Its index in the system that it was taken from.
    unknown: usize,
    /// What it was divided by.
    divisor: f64,
    leak: f64,
    constant: f64,
}

/// Some terms of each equation, in one list.
struct Triangle {
    /// For each equation, where its terms start. A last entry marks the end.
    starts: Vec<u32>,
    terms: Vec<SparseEntry<f64>>,
}

impl Triangle {
    fn new() -> Self {
        Self { starts: vec![0], terms: Vec::new() }
    }

    fn finish_row(&mut self) {
        self.starts.push(self.terms.len() as u32);
    }

    #[inline]
    fn row(&self, index: usize) -> &[SparseEntry<f64>] {
        &self.terms[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    /// A Gauss–Seidel sweep: adds to each entry in turn its row's terms.
    #[inline]
    fn sweep(&self, vector: &mut [f64], order: impl Iterator<Item = usize>) {
        for index in order {
            let mut sum = vector[index];
            for term in self.row(index) {
                sum += term.weight * vector[term.column as usize];
            }
            vector[index] = sum;
        }
    }
}

impl IterativeSystem {
    /// Takes some rows of a larger system, each with its index, in rising order. They must use only
    /// each other's unknowns. `constants` is that system's right-hand side.
    pub fn new<'a>(
        rows: impl Iterator<Item = (usize, &'a SparseRow<f64>)> + Clone,
        constants: &[f64],
    ) -> Self {
        let mut places = vec![0u32; constants.len()];
        for (place, (unknown, _)) in rows.clone().enumerate() {
            places[unknown] = place as u32;
        }

        let mut equations = Vec::new();
        let mut relaxations = Vec::new();
        let mut lower = Triangle::new();
        let mut upper = Triangle::new();
        for (unknown, row) in rows {
            let mut earlier = 0.0;
            let mut later = 0.0;
            for entry in &row.entries {
                if (entry.column as usize) < unknown {
                    earlier += entry.weight;
                } else {
                    later += entry.weight;
                }
            }
            // If a triangle's weights added up to more than 1, a sweep could make errors grow.
            let total = row.leak + earlier + later;
            let divisor = (total / MOST_RELAXATION).max(earlier).max(later);

            for entry in &row.entries {
                let column = places[entry.column as usize];
                let triangle = if column < places[unknown] { &mut lower } else { &mut upper };
                triangle.terms.push(SparseEntry { column, weight: entry.weight / divisor });
            }
            lower.finish_row();
            upper.finish_row();
            relaxations.push(total / divisor);
            let constant = constants[unknown] / divisor;
            equations.push(ScaledEquation { unknown, divisor, leak: row.leak / divisor, constant });
        }
        Self { equations, relaxations, lower, upper }
    }

    /// The index that each unknown had in the larger system.
    pub fn unknowns(&self) -> impl Iterator<Item = usize> {
        self.equations.iter().map(|equation| equation.unknown)
    }

    /// Corrects the values until every equation holds within the tolerance. Returns false if the
    /// iteration stalls.
    pub fn refine(
        &self,
        values: &mut [f64],
        tolerance: Tolerance,
        observer: &mut WorkOnly,
    ) -> Result<bool, Limit> {
        for _ in 0..MOST_CYCLES {
            let allowed = self.allowed_errors(values, tolerance);
            let mut errors = self.errors(values);
            let mut least_allowed = f64::INFINITY;
            for (error, &allowed) in errors.iter_mut().zip(&allowed) {
                if error.abs() <= allowed {
                    *error = 0.0;
                } else {
                    least_allowed = least_allowed.min(allowed);
                }
            }
            if !errors.iter().all(|error| error.is_finite()) {
                return Ok(false);
            }
            let greatest = largest_size(&errors);
            if greatest == 0.0 {
                return Ok(true);
            }

            // The errors are scaled to about 1, so that their squares do not underflow.
            for error in &mut errors {
                *error /= greatest;
            }
            let shrinking = (least_allowed / greatest / 8.0).clamp(BEST_SHRINKING, WORST_SHRINKING);
            let Some(correction) = self.correction(errors, shrinking, observer)? else {
                return Ok(false);
            };
            add_multiple(values, greatest, &correction);
        }
        Ok(false)
    }

    fn allowed_errors(&self, values: &[f64], tolerance: Tolerance) -> Vec<f64> {
        match tolerance {
            Tolerance::OwnRounding => values.iter().map(|value| ROUNDING * value.abs()).collect(),
            Tolerance::LargestRounding => vec![ROUNDING * largest_size(values); values.len()],
            Tolerance::Given(amounts) => {
                let scaled =
                    |equation: &ScaledEquation| amounts[equation.unknown] / equation.divisor;
                self.equations.iter().map(scaled).collect()
            }
        }
    }

    /// For each equation, its right side less its left side. Neighbours have similar values, so
    /// adding up their differences rounds less than adding up the values would.
    fn errors(&self, values: &[f64]) -> Vec<f64> {
        let mut errors = Vec::with_capacity(values.len());
        for (index, (equation, value)) in self.equations.iter().zip(values).enumerate() {
            let mut error = equation.constant - equation.leak * value;
            for term in self.lower.row(index).iter().chain(self.upper.row(index)) {
                error += term.weight * (values[term.column as usize] - value);
            }
            errors.push(error);
        }
        errors
    }

    /// The change to the values that multiplies the errors by about `shrinking`, or `None` if the
    /// iteration stalls. This is BiCGSTAB, with the usual names for its coefficients.
    fn correction(
        &self,
        errors: Vec<f64>,
        shrinking: f64,
        observer: &mut WorkOnly,
    ) -> Result<Option<Vec<f64>>, Limit> {
        let size = errors.len();
        let mut residual = errors;
        self.lower.sweep(&mut residual, 0..size);
        let first_length = length(&residual);

        // The usual choice of the first residual breaks down when most of its entries are 0.
        let shadow: Vec<f64> =
            (0..size).map(|index| 1.0 + (index as f64 * 0.618).fract()).collect();
        let mut correction = vec![0.0; size];
        let mut direction = residual.clone();
        let mut of_direction = vec![0.0; size];
        let mut of_residual = vec![0.0; size];
        let mut scratch = vec![0.0; size];
        let mut rho = dot(&shadow, &residual);

        for _ in 0..MOST_STEPS_IN_CYCLE {
            observer.worked((self.lower.terms.len() + self.upper.terms.len() + size) / 2)?;
            self.apply(&direction, &mut of_direction, &mut scratch);
            let alpha = rho / dot(&shadow, &of_direction);
            if !alpha.is_finite() {
                break;
            }
            add_multiple(&mut correction, alpha, &direction);
            add_multiple(&mut residual, -alpha, &of_direction);
            if length(&residual) <= shrinking * first_length {
                break;
            }

            self.apply(&residual, &mut of_residual, &mut scratch);
            let omega = dot(&of_residual, &residual) / dot(&of_residual, &of_residual);
            if !omega.is_normal() {
                break;
            }
            add_multiple(&mut correction, omega, &residual);
            add_multiple(&mut residual, -omega, &of_residual);

            let next_rho = dot(&shadow, &residual);
            let beta = next_rho / rho * alpha / omega;
            rho = next_rho;
            for ((entry, residual), image) in direction.iter_mut().zip(&residual).zip(&of_direction)
            {
                *entry = residual + beta * (*entry - omega * image);
            }
        }

        let has_shrunk = length(&residual) <= WORST_SHRINKING * first_length;
        self.upper.sweep(&mut correction, (0..size).rev());
        Ok(has_shrunk.then_some(correction))
    }

    /// Multiplies by the preconditioned matrix (I − L)⁻¹ (R − L − U) (I − U)⁻¹, where L and U are
    /// the two triangles, and R has the relaxations. Eisenstat's form of that product takes just
    /// the two sweeps.
    fn apply(&self, vector: &[f64], product: &mut [f64], scratch: &mut [f64]) {
        scratch.copy_from_slice(vector);
        self.upper.sweep(scratch, (0..vector.len()).rev());
        for (index, entry) in product.iter_mut().enumerate() {
            *entry = vector[index] - (2.0 - self.relaxations[index]) * scratch[index];
        }
        self.lower.sweep(product, 0..vector.len());
        add_multiple(product, 1.0, scratch);
    }
}

/// Several sums are kept side by side, so that no addition has to wait for the one before.
fn dot(one: &[f64], other: &[f64]) -> f64 {
    const LANES: usize = 4;
    let (one_chunks, one_rest) = one.as_chunks::<LANES>();
    let (other_chunks, other_rest) = other.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for (one, other) in one_chunks.iter().zip(other_chunks) {
        for lane in 0..LANES {
            sums[lane] += one[lane] * other[lane];
        }
    }
    let rest = one_rest.iter().zip(other_rest).map(|(one, other)| one * other);
    rest.chain(sums).sum()
}

fn length(vector: &[f64]) -> f64 {
    dot(vector, vector).sqrt()
}

fn add_multiple(vector: &mut [f64], factor: f64, added: &[f64]) {
    for (entry, added) in vector.iter_mut().zip(added) {
        *entry += factor * added;
    }
}

fn largest_size(vector: &[f64]) -> f64 {
    vector.iter().map(|entry| entry.abs()).fold(0.0, f64::max)
}
