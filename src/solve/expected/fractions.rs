//! The means that a window can have: fractions whose denominators are at most its length.

use dashu_base::DivRemEuclid;
use dashu_int::{IBig, UBig};

use crate::game::Number;

/// The two means of a window that are nearest to some number.
#[derive(Debug, PartialEq, Eq)]
pub struct NearestMeans {
    /// The greatest that is at most the number.
    pub at_most: Number,
    /// The least that is above the number.
    pub above: Number,
}

/// One end of an interval that holds the number's fractional part.
struct IntervalEnd {
    numerator: u64,
    denominator: u64,
    /// Its distance from the fractional part, times both their denominators.
    distance: UBig,
}

impl IntervalEnd {
    /// Replaces this end by its mediant with the other, as many times as the denominator stays at
    /// most `length` and the distance at least `least_distance`.
    fn move_towards(&mut self, other: &Self, length: u64, least_distance: u8) {
        let mut steps = (length - self.denominator) / other.denominator;
        if !other.distance.is_zero() {
            let before_passing = (&self.distance - least_distance) / &other.distance;
            steps = steps.min(u64::try_from(before_passing).unwrap_or(u64::MAX));
        }
        self.numerator += steps * other.numerator;
        self.denominator += steps * other.denominator;
        self.distance -= &other.distance * steps;
    }

    fn plus(&self, integer: &IBig) -> Number {
        Number::from_parts(integer * self.denominator + self.numerator, self.denominator.into())
    }
}

/// Finds the nearest fractions whose denominators are at most `length`. It goes down the
/// Stern-Brocot tree, a run of equal turns at a time.
pub fn nearest_means(number: &Number, length: u32) -> NearestMeans {
    let length = u64::from(length);
    let denominator = number.denominator();
    let (floor, remainder) = number.numerator().div_rem_euclid(IBig::from(denominator.clone()));

    let mut upper =
        IntervalEnd { numerator: 1, denominator: 1, distance: denominator - &remainder };
    let mut lower = IntervalEnd { numerator: 0, denominator: 1, distance: remainder };
    while lower.denominator + upper.denominator <= length {
        // The lower end may come to rest on the number, and the upper one may not.
        if lower.distance >= upper.distance {
            lower.move_towards(&upper, length, 0);
        } else {
            upper.move_towards(&lower, length, 1);
        }
    }
    NearestMeans { at_most: lower.plus(&floor), above: upper.plus(&floor) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::number::fraction;

    #[test]
    fn the_nearest_means_are_those_in_the_list_of_all_fractions() {
        for length in 1..=9 {
            let all = || {
                (1..=length)
                    .flat_map(|b| (-3 * length..=3 * length).map(move |a| fraction(a, b as u64)))
            };
            for number in (-70..=70).flat_map(|a| [fraction(a, 36), fraction(a, 35)]) {
                let listed = NearestMeans {
                    at_most: all().filter(|x| *x <= number).max().unwrap(),
                    above: all().filter(|x| *x > number).min().unwrap(),
                };
                assert_eq!(nearest_means(&number, length as u32), listed, "{number}, {length}");
            }
        }
        assert_eq!(
            nearest_means(&Number::ZERO, 1_000_000),
            NearestMeans { at_most: Number::ZERO, above: fraction(1, 1_000_000) }
        );
    }
}
