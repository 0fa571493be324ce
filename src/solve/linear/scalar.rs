//! The two kinds of number that plans are improved with.
//!
//! Strategy improvement is generic in [`Scalar`]. It runs first in `f64`, which is fast and only
//! proposes a plan, and then in exact fractions, which decide.

use rustc_hash::FxHashMap;

use super::equation::{Destination, Equation, WeightedDestination};
use super::floats::FloatSystem;
use super::iterative::Tolerance;
use super::lifting;
use crate::game::{Limit, Number, number};
use crate::solve::observer::{Event, Observer, WorkOnly, fraction_work};

/// Floats that differ by less than this share of their size count as equal.
pub const FLOAT_TOLERANCE: f64 = 1e-12;

/// A float or an exact fraction.
pub trait Scalar: Clone + PartialEq + 'static {
    const ZERO: Self;
    const ONE: Self;
    const IS_APPROXIMATE: bool;

    /// Converts an exact number, rounding it if need be.
    fn of(number: &Number) -> Self;

    /// The nearest float, or one close to it.
    fn rough(&self) -> f64;

    /// Whether this is greater, by more than a rounding error.
    fn exceeds(&self, other: &Self) -> bool;

    /// `self + probability × value`
    fn plus_share(self, probability: &Number, value: &Self) -> Self;

    /// `self / probability`
    fn given(self, probability: &Number) -> Self;

    /// About how many digits its denominator has. A float counts as having none.
    fn digits(&self) -> usize;

    /// The steps that one operation on this number is worth.
    fn work(&self) -> usize {
        if Self::IS_APPROXIMATE { 1 } else { fraction_work(self.digits()) }
    }

    /// A number for each value, which equal values share.
    fn classes(values: &[Self]) -> Vec<usize>;

    /// Solves a system with one equation for each unknown. From each unknown, some known
    /// destination must be within reach. An equation's reward, if `rewards` goes that far, is added
    /// to its average. Floats start from the `guess` for each unknown.
    fn solve(
        equations: &[Equation<Self>],
        rewards: &[Self],
        guess: &dyn Fn(usize) -> f64,
        observer: &mut WorkOnly,
    ) -> Result<Vec<Self>, Limit>;

    /// Shows a round's values to the observer, if they are exact.
    fn report(values: &[Self], observer: &mut impl Observer) -> Result<(), Limit>;
}

/// Limits the rounds of an improvement in floats, which rounding errors can send round in circles.
#[derive(Default)]
pub struct RoundCounter(u32);

impl RoundCounter {
    const MOST_ROUNDS: u32 = 100;

    /// Counts a round, and returns whether it must be the last. In exact numbers it never is.
    pub fn gives_up<V: Scalar>(&mut self) -> bool {
        if V::IS_APPROXIMATE {
            self.0 += 1;
        }
        self.0 == Self::MOST_ROUNDS
    }
}

impl Scalar for Number {
    const ZERO: Self = Number::ZERO;
    const ONE: Self = Number::ONE;
    const IS_APPROXIMATE: bool = false;

    fn of(number: &Number) -> Self {
        number.clone()
    }

    fn rough(&self) -> f64 {
        f64::of(self)
    }

    fn exceeds(&self, other: &Self) -> bool {
        // Testing fractions for equality is much cheaper than ordering them.
        self != other && self > other
    }

    fn plus_share(self, probability: &Number, value: &Self) -> Self {
        self + probability * value
    }

    fn given(self, probability: &Number) -> Self {
        self / probability
    }

    fn digits(&self) -> usize {
        number::digits_at_least(self.denominator())
    }

    fn classes(values: &[Self]) -> Vec<usize> {
        let mut first_by_value = FxHashMap::default();
        let mut classes = Vec::with_capacity(values.len());
        for (index, value) in values.iter().enumerate() {
            classes.push(*first_by_value.entry(value).or_insert(index));
        }
        classes
    }

    fn solve(
        equations: &[Equation<Self>],
        rewards: &[Self],
        _: &dyn Fn(usize) -> f64,
        observer: &mut WorkOnly,
    ) -> Result<Vec<Self>, Limit> {
        lifting::solve(equations, rewards, observer)
    }

    fn report(values: &[Self], observer: &mut impl Observer) -> Result<(), Limit> {
        observer.see(Event::Evaluated(values))
    }
}

impl Scalar for f64 {
    const ZERO: Self = 0.0;
    const ONE: Self = 1.0;
    const IS_APPROXIMATE: bool = true;

    fn of(number: &Number) -> Self {
        if let Ok(numerator) = i32::try_from(number.numerator())
            && let Ok(denominator) = u32::try_from(number.denominator())
        {
            return f64::from(numerator) / f64::from(denominator);
        }
        number.to_f64_fast()
    }

    fn rough(&self) -> f64 {
        *self
    }

    fn exceeds(&self, other: &Self) -> bool {
        *self > other + other.abs() * FLOAT_TOLERANCE
    }

    fn plus_share(self, probability: &Number, value: &Self) -> Self {
        self + Self::of(probability) * value
    }

    fn given(self, probability: &Number) -> Self {
        self / Self::of(probability)
    }

    fn digits(&self) -> usize {
        0
    }

    fn classes(values: &[Self]) -> Vec<usize> {
        let mut order: Vec<usize> = (0..values.len()).collect();
        tiny_sort::stable::sort_by(&mut order, |&a, &b| values[a].total_cmp(&values[b]));

        let mut classes = vec![0; values.len()];
        for pair in order.windows(2) {
            let starts_class = values[pair[1]].exceeds(&values[pair[0]]);
            classes[pair[1]] = classes[pair[0]] + usize::from(starts_class);
        }
        classes
    }

    fn solve(
        equations: &[Equation<Self>],
        rewards: &[Self],
        guess: &dyn Fn(usize) -> f64,
        observer: &mut WorkOnly,
    ) -> Result<Vec<Self>, Limit> {
        let mut system = FloatSystem::default();
        for (index, equation) in equations.iter().enumerate() {
            system.add_equation(rewards.get(index).copied().unwrap_or(0.0));
            for &WeightedDestination { probability, destination } in equation {
                match destination {
                    Destination::Unknown(column) => system.add_step(Self::of(probability), column),
                    Destination::Known(&value) => {
                        system.add_final_step(Self::of(probability), value);
                    }
                }
            }
        }

        let tolerance =
            if rewards.is_empty() { Tolerance::OwnRounding } else { Tolerance::LargestRounding };
        // If a pivot underflows the result is wrong. That is allowed, as floats only propose.
        let solved = system.solve(guess, tolerance, observer)?;
        Ok(solved.unwrap_or_else(|| vec![0.0; equations.len()]))
    }

    fn report(_: &[Self], _: &mut impl Observer) -> Result<(), Limit> {
        Ok(())
    }
}
