//! Other tools print floats. These undo the rounding, and tell the user.

use dashu_base::{Abs, UnsignedAbs};
use dashu_int::UBig;

use super::diagnostic::excerpt;
use crate::game::number::{self, fraction};
use crate::game::{Limit, Number, meant_fraction, plain_list};

/// A decimal with no more significant digits than these is what its author meant.
const MEANT_DIGITS: usize = 12;
const LARGEST_DENOMINATOR: u32 = 100_000;

/// What a printed decimal stands for. A long one becomes a simple fraction, or else a short
/// decimal, if there is one within a relative 1e-13. A whole number stays as it is.
pub fn unrounded(printed: Number) -> Number {
    let Some(places @ 1..) = number::decimal_places(&printed) else { return printed };
    let ten_to = |power: usize| Number::from(UBig::from(10u8).pow(power));
    let digits = (&printed * ten_to(places)).numerator().unsigned_abs().to_string().len();
    if digits <= MEANT_DIGITS {
        return printed;
    }
    let slack = printed.clone().abs() * fraction(1, 10_000_000_000_000);
    let simplest = Number::simplest_in(&printed - &slack, &printed + &slack);
    if *simplest.denominator() <= UBig::from(LARGEST_DENOMINATOR) {
        return simplest;
    }
    let unit = ten_to(digits - MEANT_DIGITS) / ten_to(places);
    let short = Number::from((&printed / &unit).round()) * unit;
    if (&short - &printed).abs() <= slack { short } else { printed }
}

/// Counts the numbers that [`unrounded`] changed.
#[derive(Clone, Default)]
pub struct Unrounding {
    count: usize,
    example: Option<String>,
}

impl Unrounding {
    /// What `word`, whose value is `printed`, stands for, and whether that is another number. A
    /// fraction is exact.
    pub fn read(&mut self, word: &str, printed: Number) -> (Number, bool) {
        let meant =
            if word.contains(['/', '⁄']) { printed.clone() } else { unrounded(printed.clone()) };
        let is_changed = meant != printed;
        if is_changed {
            self.count += 1;
            self.example.get_or_insert_with(|| {
                format!("{} as {}", excerpt(word), excerpt(&number::write(&meant)))
            });
        }
        (meant, is_changed)
    }

    /// For a changed number that comes again.
    pub fn count_again(&mut self) {
        self.count += 1;
    }

    pub fn note(&self) -> Option<String> {
        let count = number::counted(self.count, "number was", "numbers were");
        Some(format!(
            "{count} read as what a float of more than 12 digits stands for, such as {}.",
            self.example.as_ref()?
        ))
    }
}

pub fn sum<'a>(terms: impl IntoIterator<Item = &'a Number>) -> Result<Number, Limit> {
    terms.into_iter().try_fold(Number::ZERO, |sum, term| {
        Limit::CommonDenominatorDigits.check(number::digits_at_least(sum.denominator()))?;
        Ok(sum + term)
    })
}

/// Whether a row with this sum missed 1 only by rounding.
pub fn is_nearly_one(sum: &Number) -> bool {
    (sum - Number::ONE).abs() < fraction(1, 100_000)
}

/// Whether probabilities with this `sum` could add up to 1 before someone cut them short, as with
/// three times 0.33.
pub fn may_be_rounded<'a>(terms: impl Iterator<Item = &'a Number>, sum: &Number) -> bool {
    let miss = (sum - Number::ONE).abs();
    let rounded: Vec<_> =
        terms.filter_map(number::decimal_places).filter(|places| *places > 0).collect();
    let Some(&places) = rounded.iter().max() else { return miss.is_zero() };
    let unit = Number::from_parts(1.into(), UBig::from(10u8).pow(places));
    // One decimal says little, so there it must have been rounded to the nearest.
    let most = unit * fraction(rounded.len() as i64, if places == 1 { 2 } else { 1 });
    is_nearly_one(sum) || miss < most && miss <= fraction(1, 10)
}

/// What to do about such probabilities.
pub fn rounding_advice<'a>(mut terms: impl Iterator<Item = &'a Number>) -> String {
    let exact = terms
        .find_map(|term| Some(format!("{} for {}", meant_fraction(term)?, number::write(term))));
    let fractions = exact.map_or("as fractions".into(), |exact| format!("as fractions ({exact})"));
    format!("they look rounded, so write them {fractions}, or with more digits")
}

pub const RESCALED: &str = "Probabilities that missed 1 by less than 0.00001 were rescaled";

/// A note on what was done at some vertices, unless there are none.
pub fn note_at<'a>(what: &str, names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let names = plain_list(names);
    (!names.is_empty()).then(|| format!("{what}: {names}."))
}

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
