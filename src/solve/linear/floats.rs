//! A Markov chain's equations in floating point.
//!
//! Elimination is accurate however slowly the chain ends, but it fills in on a well-connected
//! graph. Iteration does well on just such a graph. So the unknowns that are cheap to eliminate go
//! first, and iteration finds the rest. If it stalls, they are eliminated too.

use super::elimination::{Arithmetic, Factors, NextPivot, SparseEntry, SparseRow};
use super::iterative::{IterativeSystem, Tolerance};
use crate::game::Limit;
use crate::solve::observer::WorkOnly;

/// An unknown is cheap if eliminating it fills at most so many entries.
const CHEAP_FILL: u64 = 6;
/// Any unknown is eliminated while the work so far is below this, so that a small system needs no
/// iteration.
const FREE_WORK: usize = 300_000;

/// One equation for each unknown: it is its constant plus the average of where its next step leads.
#[derive(Default)]
pub struct FloatSystem {
    rows: Vec<SparseRow<f64>>,
    constants: Vec<f64>,
}

impl FloatSystem {
    /// Starts the next equation.
    pub fn add_equation(&mut self, reward: f64) {
        self.rows.push(SparseRow { entries: Vec::new(), leak: 0.0 });
        self.constants.push(reward);
    }

    /// Adds a step to an unknown to the last equation.
    pub fn add_step(&mut self, probability: f64, unknown: usize) {
        if let Some(row) = self.rows.last_mut() {
            row.entries.push(SparseEntry { column: unknown as u32, weight: probability });
        }
    }

    /// Adds a step to a known value to the last equation.
    pub fn add_final_step(&mut self, probability: f64, value: f64) {
        if let Some(row) = self.rows.last_mut()
            && let Some(constant) = self.constants.last_mut()
        {
            row.leak += probability;
            *constant += probability * value;
        }
    }

    /// Solves the system, starting from a `guess` for each unknown. Returns `None` if some unknown
    /// never leads to a known value, as far as floats can tell.
    pub fn solve(
        self,
        guess: &dyn Fn(usize) -> f64,
        tolerance: Tolerance,
        observer: &mut WorkOnly,
    ) -> Result<Option<Vec<f64>>, Limit> {
        let Self { rows, constants } = self;
        let mut factors = Factors::new(Floats, rows);
        let is_cheap = |next: NextPivot| next.fill <= CHEAP_FILL || next.work_so_far < FREE_WORK;
        if !factors.eliminate_while(&is_cheap, observer)? {
            return Ok(None);
        }

        let mut vector = constants.clone();
        factors.eliminate_in(&mut vector);
        if factors.is_complete() || iterate(&factors, &mut vector, guess, tolerance, observer)? {
            factors.substitute_back(&mut vector);
            return Ok(Some(vector));
        }

        if !factors.eliminate_while(&|_| true, observer)? {
            return Ok(None);
        }
        let mut vector = constants;
        factors.solve(&mut vector);
        Ok(Some(vector))
    }
}

/// Replaces the constants of the unknowns that are not yet eliminated by their values. Returns
/// false if the iteration stalls.
fn iterate(
    factors: &Factors<Floats>,
    vector: &mut [f64],
    guess: &dyn Fn(usize) -> f64,
    tolerance: Tolerance,
    observer: &mut WorkOnly,
) -> Result<bool, Limit> {
    let system = IterativeSystem::new(factors.remaining_rows(), vector);
    let mut values: Vec<f64> = system.unknowns().map(guess).collect();
    let has_converged = system.refine(&mut values, tolerance, observer)?;
    for (unknown, value) in system.unknowns().zip(values) {
        vector[unknown] = value;
    }
    Ok(has_converged)
}

/// Ordinary floating-point arithmetic.
#[derive(Clone, Copy)]
struct Floats;

impl Arithmetic for Floats {
    type Element = f64;

    fn add(self, a: f64, b: f64) -> f64 {
        a + b
    }

    fn multiply(self, a: f64, b: f64) -> f64 {
        a * b
    }

    fn invert(self, a: f64) -> Option<f64> {
        a.is_normal().then(|| a.recip())
    }
}
