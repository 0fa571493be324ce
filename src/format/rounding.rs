//! Deals with the rounding in numbers that other tools printed as floats.
//!
//! Casement's numbers are exact, so `0.1666666666666667` is not 1/6, and probabilities written that
//! way do not add up to 1. [`unrounded`] recovers the number that a long decimal stands for, and
//! [`may_be_rounded`] judges whether a sum misses 1 only through rounding. The readers report each
//! such change in a note.

use dashu_base::{Abs, UnsignedAbs};
use dashu_int::UBig;

use super::diagnostic::excerpt;
use crate::game::number::{self, fraction};
use crate::game::{Limit, Number, meant_fraction};

/// A decimal with at most this many significant digits is taken to be exact.
const MAX_EXACT_DIGITS: usize = 12;
/// The largest denominator of a fraction that a long decimal may be taken for.
const MAX_DENOMINATOR: u32 = 100_000;

/// What a printed decimal stands for. A long one becomes a simple fraction, or else a short
/// decimal, if there is one within a relative 1e-13. A whole number stays as it is.
pub fn unrounded(printed: Number) -> Number {
    let Some(places @ 1..) = number::decimal_places(&printed) else { return printed };
    let ten_to = |power: usize| Number::from(number::power_of_ten(power));
    let digits = (&printed * ten_to(places)).numerator().unsigned_abs().to_string().len();
    if digits <= MAX_EXACT_DIGITS {
        return printed;
    }

    let tolerance = printed.clone().abs() * fraction(1, 10_000_000_000_000);
    let simplest = Number::simplest_in(&printed - &tolerance, &printed + &tolerance);
    if *simplest.denominator() <= UBig::from(MAX_DENOMINATOR) {
        return simplest;
    }

    let last_place = ten_to(digits - MAX_EXACT_DIGITS) / ten_to(places);
    let shortened = Number::from((&printed / &last_place).round()) * last_place;
    if (&shortened - &printed).abs() <= tolerance { shortened } else { printed }
}

/// Applies [`unrounded`] to a file's numbers, and counts the changes for a note.
#[derive(Clone, Default)]
pub struct Unrounding {
    count: usize,
    /// The first change, in words.
    example: Option<String>,
}

/// The number that a printed word stands for.
pub struct MeantNumber {
    pub value: Number,
    /// Whether it differs from the word's exact value.
    pub was_unrounded: bool,
}

impl Unrounding {
    /// The number that `word` stands for. `printed` is the word's exact value. A word that is a
    /// fraction is never changed.
    pub fn read(&mut self, word: &str, printed: Number) -> MeantNumber {
        if word.contains(['/', '⁄']) {
            return MeantNumber { value: printed, was_unrounded: false };
        }
        let meant = unrounded(printed.clone());
        let was_unrounded = meant != printed;
        if was_unrounded {
            self.count += 1;
            self.example.get_or_insert_with(|| {
                format!("{} as {}", excerpt(word), excerpt(&number::write(&meant)))
            });
        }
        MeantNumber { value: meant, was_unrounded }
    }

    /// Counts another occurrence of a number that [`Self::read`] changed.
    pub fn count_again(&mut self) {
        self.count += 1;
    }

    /// The note that reports the changes, if there were any.
    pub fn note(&self) -> Option<String> {
        let example = self.example.as_ref()?;
        let count = number::counted(self.count, "number was", "numbers were");
        Some(format!(
            "{count} read as what a float of more than 12 digits stands for, such as {example}."
        ))
    }
}

/// The sum of the terms, unless their common denominator grows past its limit.
pub fn sum<'a>(terms: impl IntoIterator<Item = &'a Number>) -> Result<Number, Limit> {
    let mut sum = Number::ZERO;
    for term in terms {
        Limit::CommonDenominatorDigits.check(number::digits_at_least(sum.denominator()))?;
        sum += term;
    }
    Ok(sum)
}

/// Whether a sum of probabilities is so close to 1 that a reader may rescale them.
pub fn is_nearly_one(sum: &Number) -> bool {
    (sum - Number::ONE).abs() < fraction(1, 100_000)
}

/// Whether probabilities with this `sum` could have added up to 1 before someone cut them short, as
/// with three times 0.33.
pub fn may_be_rounded<'a>(terms: impl Iterator<Item = &'a Number>, sum: &Number) -> bool {
    let error = (sum - Number::ONE).abs();
    let decimal_places: Vec<_> =
        terms.filter_map(number::decimal_places).filter(|places| *places > 0).collect();
    let Some(&places) = decimal_places.iter().max() else { return error.is_zero() };

    // Each decimal may be off by a unit in the last place. A single place is weak evidence, so
    // there it must have been rounded to the nearest, and may be off by only half a unit.
    let last_place = Number::from_parts(1.into(), number::power_of_ten(places));
    let units = fraction(decimal_places.len() as i64, if places == 1 { 2 } else { 1 });
    let max_error = last_place * units;
    is_nearly_one(sum) || (error < max_error && error <= fraction(1, 10))
}

/// The fix for probabilities that [`may_be_rounded`].
pub fn rounding_advice<'a>(mut terms: impl Iterator<Item = &'a Number>) -> String {
    let example = terms.find_map(|term| {
        let exact = meant_fraction(term)?;
        Some(format!(" ({exact} for {})", number::write(term)))
    });
    let example = example.unwrap_or_default();
    format!("they look rounded, so write them as fractions{example}, or with more digits")
}

/// The start of the note on probabilities whose sum [`is_nearly_one`].
pub const RESCALED: &str = "Probabilities that missed 1 by less than 0.00001 were rescaled";

#[cfg(test)]
mod tests {
    use crate::format::number::parse;

    fn read(text: &str) -> String {
        super::unrounded(parse(text).unwrap()).to_string()
    }

    #[test]
    fn floats_become_the_numbers_they_stand_for() {
        let cases = [
            ("0.1666666666666667", "1/6"),
            ("-0.3199999999999998", "-8/25"),
            ("0.9999999999999999", "1"),
            ("0.00001000010000100001", "1/99999"),
            ("0.12345670000000001", "1234567/10000000"),
            ("2.9999999999999997e-7", "3/10000000"),
        ];
        assert_eq!(cases.map(|(printed, _)| read(printed)), cases.map(|(_, meant)| meant));
    }

    #[test]
    fn what_an_author_could_have_meant_stays() {
        let short =
            ["0.3", "-0.87654322", "0.9999997", "0.333333333333", "1e-20", "1000000000000001"];
        for text in short.into_iter().chain(["0.7853981633974483"]) {
            assert_eq!(read(text), parse(text).unwrap().to_string());
        }
    }
}
