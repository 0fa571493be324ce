//! The two kinds of number that plans are improved with: floats to guess, and fractions to decide.

use rustc_hash::FxHashMap;

use super::elimination::{Factors, Field, Row};
use super::equation::{Destination, Equation};
use super::lifting;
use crate::game::{Limit, Number, number};
use crate::solve::observer::{Event, Observer, WorkOnly, fraction_work};

pub trait Scalar: Clone + PartialEq + 'static {
    const ZERO: Self;
    const ONE: Self;
    const IS_GUESS: bool;

    /// Counts a round. Rounding can make a guess go round in circles, so it gets only so many.
    fn gives_up(rounds: &mut u32) -> bool {
        *rounds += u32::from(Self::IS_GUESS);
        *rounds == 100
    }

    fn of(number: &Number) -> Self;

    /// Whether this is greater, beyond doubt.
    fn exceeds(&self, other: &Self) -> bool;

    fn plus_share(self, probability: &Number, value: &Self) -> Self;

    /// About how many digits its denominator has.
    fn digits(&self) -> usize;

    /// The steps that one operation on it is worth.
    fn work(&self) -> usize {
        if Self::IS_GUESS { 1 } else { fraction_work(self.digits()) }
    }

    /// A number for each value, which equal values share.
    fn classes(values: &[Self]) -> Vec<usize>;

    /// From each unknown, some known destination must be within reach. An equation's reward, if
    /// `rewards` goes that far, is added to its average.
    fn solve(
        equations: &[Equation<Self>],
        rewards: &[Self],
        observer: &mut WorkOnly,
    ) -> Result<Vec<Self>, Limit>;

    fn show(values: &[Self], observer: &mut impl Observer) -> Result<(), Limit>;
}

impl Scalar for Number {
    const ZERO: Self = Number::ZERO;
    const ONE: Self = Number::ONE;
    const IS_GUESS: bool = false;

    fn of(number: &Number) -> Self {
        number.clone()
    }

    fn exceeds(&self, other: &Self) -> bool {
        self != other && self > other
    }

    fn plus_share(self, probability: &Number, value: &Self) -> Self {
        self + probability * value
    }

    fn digits(&self) -> usize {
        number::digits_at_least(self.denominator())
    }

    fn classes(values: &[Self]) -> Vec<usize> {
        let mut firsts = FxHashMap::default();
        values
            .iter()
            .enumerate()
            .map(|(index, value)| *firsts.entry(value).or_insert(index))
            .collect()
    }

    fn solve(
        equations: &[Equation<Self>],
        rewards: &[Self],
        observer: &mut WorkOnly,
    ) -> Result<Vec<Self>, Limit> {
        lifting::solve(equations, rewards, observer)
    }

    fn show(values: &[Self], observer: &mut impl Observer) -> Result<(), Limit> {
        observer.see(Event::Evaluated(values))
    }
}

impl Scalar for f64 {
    const ZERO: Self = 0.0;
    const ONE: Self = 1.0;
    const IS_GUESS: bool = true;

    fn of(number: &Number) -> Self {
        match (i32::try_from(number.numerator()), u32::try_from(number.denominator())) {
            (Ok(numerator), Ok(denominator)) => f64::from(numerator) / f64::from(denominator),
            _ => number.to_f64_fast(),
        }
    }

    fn exceeds(&self, other: &Self) -> bool {
        *self > other * (1.0 + 1e-12)
    }

    fn plus_share(self, probability: &Number, value: &Self) -> Self {
        self + Self::of(probability) * value
    }

    fn digits(&self) -> usize {
        0
    }

    fn classes(values: &[Self]) -> Vec<usize> {
        let mut order: Vec<usize> = (0..values.len()).collect();
        order.sort_by(|&a, &b| values[a].total_cmp(&values[b]));
        let mut classes = vec![0; values.len()];
        for pair in order.windows(2) {
            classes[pair[1]] =
                classes[pair[0]] + usize::from(values[pair[1]].exceeds(&values[pair[0]]));
        }
        classes
    }

    fn solve(
        equations: &[Equation<Self>],
        rewards: &[Self],
        observer: &mut WorkOnly,
    ) -> Result<Vec<Self>, Limit> {
        let mut constants = rewards.to_vec();
        constants.resize(equations.len(), 0.0);
        let mut rows = Vec::with_capacity(equations.len());
        for (equation, constant) in equations.iter().zip(&mut constants) {
            let mut row = Row { entries: Vec::with_capacity(equation.len()), leak: 0.0 };
            for &(probability, destination) in equation {
                let probability = Self::of(probability);
                match destination {
                    Destination::Unknown(column) => row.entries.push((column as u32, probability)),
                    Destination::Known(value) => {
                        row.leak += probability;
                        *constant += probability * value;
                    }
                }
            }
            rows.push(row);
        }
        // If a pivot underflows the guess is a poor one, which is allowed.
        if let Some(factors) = Factors::new(Floats, rows, observer)? {
            factors.solve(&mut constants);
        }
        Ok(constants)
    }

    fn show(_: &[Self], _: &mut impl Observer) -> Result<(), Limit> {
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Floats;

impl Field for Floats {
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
