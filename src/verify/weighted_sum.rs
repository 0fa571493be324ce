//! Sums of fractions that are only compared with 0, and so need not be in lowest terms.
//!
//! Reducing a long fraction takes a greatest common divisor, which is slow. The values of one
//! component have nearly the same denominator, so finding a common one is quick.

use std::cmp::Ordering;

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};

use crate::game::Number;

/// A fraction whose denominator is the least common multiple of its terms' denominators.
pub(super) struct WeightedSum {
    numerator: IBig,
    denominator: UBig,
}

impl WeightedSum {
    /// A sum whose first term is `−number`.
    pub fn negative_of(number: &Number) -> Self {
        Self { numerator: -number.numerator(), denominator: number.denominator().clone() }
    }

    /// Adds `weight × number`.
    pub fn add(&mut self, weight: &Number, number: &Number) {
        if number.is_zero() {
            return;
        }
        let numerator = weight.numerator() * number.numerator();
        let denominator = weight.denominator() * number.denominator();
        if denominator == self.denominator {
            self.numerator += numerator;
            return;
        }

        let shared = (&self.denominator).gcd(&denominator);
        let missing = denominator / &shared;
        self.numerator *= &missing;
        self.numerator += numerator * (&self.denominator / shared);
        self.denominator *= missing;
    }

    /// Compares the sum with 0.
    pub fn sign(&self) -> Ordering {
        self.numerator.cmp(&IBig::ZERO)
    }
}
