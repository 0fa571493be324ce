//! Numbers of either sign, as gains and biases are, in floats or as exact fractions.

use std::cmp::Ordering;

use crate::game::Number;
use crate::game::number::fraction;
use crate::solve::linear::scalar::{FLOAT_TOLERANCE, Scalar};

/// A [`Scalar`] with the further arithmetic that gains and biases need.
pub trait Amount: Scalar {
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn over(&self, other: &Self) -> Self;
    /// Orders two amounts. Floats count as equal if they differ by a tiny share of their own size,
    /// or of `unit`, which is the size of the numbers that they were computed from.
    fn compare(&self, other: &Self, unit: f64) -> Ordering;
}

impl Amount for Number {
    fn plus(&self, other: &Self) -> Self {
        // Adding 0 is common, and a copy is cheaper than a sum of fractions.
        if self.is_zero() {
            other.clone()
        } else if other.is_zero() {
            self.clone()
        } else {
            self + other
        }
    }

    fn minus(&self, other: &Self) -> Self {
        if other.is_zero() { self.clone() } else { self - other }
    }

    fn over(&self, other: &Self) -> Self {
        self / other
    }

    fn compare(&self, other: &Self, _: f64) -> Ordering {
        if self == other { Ordering::Equal } else { self.cmp(other) }
    }
}

impl Amount for f64 {
    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn over(&self, other: &Self) -> Self {
        self / other
    }

    fn compare(&self, other: &Self, unit: f64) -> Ordering {
        let tolerance = FLOAT_TOLERANCE * (unit + self.abs() + other.abs());
        if (self - other).abs() > tolerance { self.total_cmp(other) } else { Ordering::Equal }
    }
}

/// The fraction with a small denominator that a float seems to stand for, if there is one.
pub fn simple_fraction(float: f64) -> Option<Number> {
    const LARGEST_DENOMINATOR: u32 = 1_000;
    const TOLERANCE: f64 = 1e-10;
    (1..=LARGEST_DENOMINATOR).find_map(|denominator| {
        let multiple = float * f64::from(denominator);
        let is_whole = (multiple - multiple.round()).abs() < TOLERANCE * f64::from(denominator);
        is_whole.then(|| fraction(multiple.round() as i64, denominator.into()))
    })
}
