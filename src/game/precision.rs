//! Bounds on a value, and how close together they must be.

use dashu_base::{DivEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use serde::{Deserialize, Serialize};

use super::Number;
use super::number::{self, power_of_ten};

/// The greatest gap between two bounds, as a share of the value. It is a power of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Precision {
    /// The gap is 10 to the minus this.
    digits: u16,
}

/// Two decimals with a value between them. The value may equal either.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bounds {
    /// At most the value.
    pub lower: Number,
    /// At least the value.
    pub upper: Number,
}

impl Precision {
    /// One part in 10 to the power `digits`.
    pub const fn of_digits(digits: u16) -> Self {
        Self { digits }
    }

    /// The coarsest precision whose gap is at most `gap`. `None` unless that is above 0 and at
    /// most 1.
    pub fn within(gap: &Number) -> Option<Self> {
        if *gap <= Number::ZERO || *gap > Number::ONE {
            return None;
        }
        u16::try_from(places_to_show(gap, 1)).ok().map(Self::of_digits)
    }

    /// The gap as a float, which is 0 if it is too small for one.
    pub fn to_f64(self) -> f64 {
        libm::pow(10.0, -f64::from(self.digits))
    }

    /// Whether the bounds on a probability are close enough.
    pub fn is_met_by(self, Bounds { lower, upper }: &Bounds) -> bool {
        let parts = power_of_ten(self.digits.into());
        let scaled_upper = upper.numerator() * lower.denominator() * &parts;
        scaled_upper <= lower.numerator() * upper.denominator() * (parts + UBig::ONE)
    }

    /// Rounds two numbers outwards to decimals. Each moves by at most a tenth of the gap, taken as
    /// a share of `scale`. A scale of 0 leaves them as they are.
    pub fn round_outwards(self, lower: &Number, upper: &Number, scale: &Number) -> Bounds {
        if scale.is_zero() || (lower.is_int() && upper.is_int()) {
            return Bounds { lower: lower.clone(), upper: upper.clone() };
        }
        let denominator = power_of_ten(places_to_show(scale, usize::from(self.digits) + 2));
        let below = floor_of_multiple(lower.numerator(), lower.denominator(), &denominator);
        let above = -floor_of_multiple(&-upper.numerator(), upper.denominator(), &denominator);
        Bounds {
            lower: Number::from_parts(below, denominator.clone()),
            upper: Number::from_parts(above, denominator),
        }
    }
}

impl Bounds {
    /// The bounds on the negated value.
    pub fn negated(&self) -> Self {
        Self { lower: -&self.upper, upper: -&self.lower }
    }

    /// The number half way between the bounds.
    pub fn middle(&self) -> Number {
        (&self.lower + &self.upper) / Number::from(2)
    }

    /// Bounds on a probability above 0 in short form, which is never taken for an exact value.
    pub fn brief(&self) -> String {
        if self.lower > number::fraction(9_999, 10_000) {
            return "> 0.9999".into();
        }
        number::with_typographic_minus(&number::rounded(&self.middle()))
    }

    /// Bounds on a probability between 0 and 1 as six digits and the most by which they can be off,
    /// such as `0.494875 ± 0.000001` or `4.23312e−9 ± 1e−14`. The digits never round to 1.
    pub fn with_error(&self) -> String {
        const DIGITS: usize = 6;
        const MOST_PLAIN_PLACES: usize = 9;
        let middle = self.middle();
        let places = places_to_show(&middle, DIGITS);
        let scale = power_of_ten(places);
        let highest_digits = IBig::from(power_of_ten(DIGITS)) - IBig::ONE;
        let centre = Number::from((middle * &scale).round().min(highest_digits));
        let below = &centre - &self.lower * &scale;
        let above = &self.upper * &scale - &centre;
        let error = Number::from(below.max(above).ceil().max(IBig::ONE));

        if places <= MOST_PLAIN_PLACES {
            let plain = |units: Number| number::with_places(&(units / &scale), places);
            return format!("{} ± {}", plain(centre), plain(error));
        }
        let mantissa = number::with_places(&(centre / power_of_ten(DIGITS - 1)), DIGITS - 1);
        format!("{mantissa}e−{} ± {error}e−{places}", places - (DIGITS - 1))
    }

    /// The lower bound, with all its decimals and no exponent.
    pub fn lower_text(&self) -> String {
        written_out(&self.lower)
    }

    /// The upper bound, with all its decimals and no exponent.
    pub fn upper_text(&self) -> String {
        written_out(&self.upper)
    }

    /// Both bounds on a probability, with zeros added to the shorter so that they are easy to
    /// compare.
    pub fn padded_texts(&self) -> [String; 2] {
        let texts = [self.lower_text(), self.upper_text()];
        let width = texts[0].len().max(texts[1].len());
        texts.map(|text| if text.contains('.') { format!("{text:0<width$}") } else { text })
    }
}

fn written_out(bound: &Number) -> String {
    number::decimal(bound).unwrap_or_else(|| bound.to_string())
}

/// `numerator / denominator × factor`, rounded down.
fn floor_of_multiple(numerator: &IBig, denominator: &UBig, factor: &UBig) -> IBig {
    (numerator * factor).div_euclid(IBig::from(denominator.clone()))
}

/// The fewest decimal places that show at least so many significant digits of a positive number.
fn places_to_show(positive: &Number, digits: usize) -> usize {
    let numerator = positive.numerator().unsigned_abs();
    let least_scaled = positive.denominator() * power_of_ten(digits - 1);

    // The lengths give a count that is at most a few too low.
    let shortfall =
        number::digits_at_least(&least_scaled).saturating_sub(number::digits_at_least(&numerator));
    let mut places = shortfall.saturating_sub(2);
    let mut scaled = numerator * power_of_ten(places);
    while scaled < least_scaled {
        scaled *= 10u8;
        places += 1;
    }
    places
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::number::fraction;

    #[test]
    fn a_gap_is_rounded_down_to_a_power_of_ten() {
        let gaps = [(1, 1), (1, 2), (1, 10), (99, 1000), (1, 1_000_000), (0, 1), (-1, 10), (6, 1)];
        let digits = gaps.map(|(n, d)| Precision::within(&fraction(n, d)).map(|it| it.digits));
        assert_eq!(digits, [Some(0), Some(1), Some(1), Some(2), Some(6), None, None, None]);
    }

    #[test]
    fn rounding_goes_outwards_and_keeps_the_digits_of_a_small_number() {
        let rounded = |value: Number, scale: Number| {
            let bounds = Precision::of_digits(2).round_outwards(&value, &value, &scale);
            format!("{} {}", bounds.lower_text(), bounds.upper_text())
        };
        assert_eq!(rounded(fraction(2, 3), fraction(2, 3)), "0.6666 0.6667");
        assert_eq!(rounded(fraction(1, 30_000), fraction(1, 30_000)), "0.00003333 0.00003334");
        assert_eq!(rounded(fraction(73, 100), fraction(73, 100)), "0.73 0.73");
        assert_eq!(rounded(fraction(-100, 3), fraction(50, 1)), "-33.34 -33.33");
    }

    #[test]
    fn padding_adds_zeros_only_after_a_decimal_point() {
        let padded = |lower, upper| {
            Bounds { lower: fraction(lower, 1000), upper: fraction(upper, 1000) }.padded_texts()
        };
        assert_eq!(padded(469, 470), ["0.469", "0.470"]);
        assert_eq!(padded(500, 501), ["0.500", "0.501"]);
        assert_eq!(padded(999, 1000), ["0.999", "1"]);
    }

    #[test]
    fn the_error_that_is_shown_covers_both_bounds() {
        let shown = |lower, upper, denominator| {
            let lower = fraction(lower, denominator);
            let bounds = Bounds { lower, upper: fraction(upper, denominator) };
            format!("{}, {}", bounds.with_error(), bounds.brief())
        };
        assert_eq!(shown(49_487_521, 49_487_523, 100_000_000), "0.494875 ± 0.000001, ≈ 0.4949");
        assert_eq!(shown(49_487_200, 49_487_810, 100_000_000), "0.494875 ± 0.000004, ≈ 0.4949");
        assert_eq!(shown(49_999_999, 50_000_001, 100_000_000), "0.500000 ± 0.000001, ≈ 0.5000");
        assert_eq!(shown(99_999_999, 100_000_000, 100_000_000), "0.999999 ± 0.000001, > 0.9999");
        assert_eq!(shown(42_331_200, 42_331_201, 10u64.pow(16)), "4.23312e−9 ± 1e−14, ≈ 4.233e−9");
    }

    #[test]
    fn the_gap_is_a_share_of_the_lower_bound() {
        let is_met = |upper| {
            let bounds = Bounds { lower: fraction(1, 1000), upper: fraction(upper, 1_000_000) };
            Precision::of_digits(2).is_met_by(&bounds)
        };
        assert_eq!([1000, 1010, 1011].map(is_met), [true, true, false]);
    }
}
