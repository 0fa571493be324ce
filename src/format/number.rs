//! Reads numbers as people type them: `3`, `−0.25`, `0,3`, `1/3`, `1e-3` or `30%`.
//!
//! Every number is read exactly, as a fraction. Limits on digits and exponents keep a short text
//! from asking for a huge number.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::diagnostic::excerpt;
use super::lines::is_blank;
use crate::game::{Limit, Notation, Number, Precision, SketchEdge, TypedNumber, number};

/// A `u64` holds every number of up to this many digits.
const U64_DIGITS: usize = 19;

/// Why a text is not an acceptable number. Each `String` is an excerpt of the text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    /// The text is empty or blank.
    #[error("a number is missing")]
    Missing,
    /// The text has none of the forms of a number.
    #[error("`{0}` is not a number")]
    Malformed(String),
    /// A number such as `1,000`, which means different things in different countries.
    #[error("the comma in `{0}` could mark thousands or decimals")]
    AmbiguousComma(String),
    /// A fraction such as `1/0`.
    #[error("`{0}` divides by zero")]
    ZeroDenominator(String),
    /// A percentage where something other than a probability is expected.
    #[error("`{0}` is a percentage, which only a probability can be")]
    Percentage(String),
    /// The text of a window length is empty or blank.
    #[error("the window length is missing")]
    MissingWindow,
    /// A window length that is not a positive whole number.
    #[error("a window is a whole number of steps from 1, and `{0}` is not")]
    NotAWindow(String),
    /// A bound on a probability that is below 0 or above 1.
    #[error("`{0}` is not between 0 and 1")]
    NotAProbability(String),
    /// A gap between bounds that is not above 0, or is above 1.
    #[error("the precision is a share of the value, above 0 and at most 1, and `{0}` is not")]
    NotAPrecision(String),
    /// A number that is too large or has too many digits.
    #[error("`{0}` is {1}")]
    PastLimit(String, Limit),
}

impl NumberError {
    /// What to do about the error, as a sentence without its capital and full stop.
    pub fn fix(&self) -> String {
        match self {
            Self::Missing | Self::Malformed(_) => "write one such as 3, -0.25, 1/3 or 1e-3".into(),
            Self::AmbiguousComma(text) => {
                format!("write {} or {}", text.replace(',', ""), text.replace(',', "."))
            }
            Self::ZeroDenominator(_) => "give a denominator other than 0".into(),
            Self::Percentage(text) => format!("write p={text} for a probability, or drop the %"),
            Self::MissingWindow | Self::NotAWindow(_) => "write one such as 2".into(),
            Self::NotAProbability(_) => "write one such as 0.7, 2/3 or 70%".into(),
            Self::NotAPrecision(_) => "write one such as 1e-6, which gives six digits".into(),
            Self::PastLimit(..) => "use a number within the limit".into(),
        }
    }
}

/// Reads `3`, `+3`, `−0.25`, `0,3`, `1/3` or `1e-3` exactly.
pub fn parse(text: &str) -> Result<Number, NumberError> {
    // Most numbers are small integers.
    if let Ok(small) = text.parse::<i64>() {
        return Ok(small.into());
    }

    let text = text.trim_matches(is_blank);
    if text.ends_with('%') {
        parse_probability(text)?;
        return Err(NumberError::Percentage(excerpt(text)));
    }
    parse_shifted(text, 0).map_err(|flaw| flaw.quoting(text))
}

/// Like [`parse`], and keeps the notation in which the number is written.
pub fn parse_typed(text: &str) -> Result<TypedNumber, NumberError> {
    Ok(TypedNumber { value: parse(text)?, notation: Notation::of(text) })
}

/// Like [`parse`], and reads `30%` too. The range is for the caller to check.
pub fn parse_probability(text: &str) -> Result<Number, NumberError> {
    // Most fractions are of small integers.
    if let Some((numerator, denominator)) = text.split_once('/')
        && let Ok(numerator) = numerator.parse()
        && let Ok(denominator @ 1..) = denominator.parse()
    {
        return Ok(number::fraction(numerator, denominator));
    }

    let text = text.trim_matches(is_blank);
    let value = match text.strip_suffix('%') {
        Some(percentage) => parse_shifted(percentage, -2),
        None => parse_shifted(text, 0),
    };
    value.map_err(|flaw| flaw.quoting(text))
}

/// Reads a probability to compare values with, which must lie between 0 and 1.
pub fn parse_bound(text: &str) -> Result<Number, NumberError> {
    let bound = parse_probability(text)?;
    if (Number::ZERO..=Number::ONE).contains(&bound) {
        Ok(bound)
    } else {
        Err(NumberError::NotAProbability(excerpt(text)))
    }
}

/// Reads the greatest gap between two bounds, as a share of the value.
pub fn parse_precision(text: &str) -> Result<Precision, NumberError> {
    let refusal = || NumberError::NotAPrecision(excerpt(text));
    let gap = parse_probability(text).map_err(|error| match error {
        NumberError::Missing | NumberError::Malformed(_) => refusal(),
        other => other,
    })?;
    Precision::within(&gap).ok_or_else(refusal)
}

/// Reads a window length: a whole number of steps from 1, within its limit.
pub fn parse_window(text: &str) -> Result<u32, NumberError> {
    let shown = || excerpt(text.trim_matches(is_blank));
    let window = parse(text).map_err(|error| match error {
        NumberError::Missing => NumberError::MissingWindow,
        NumberError::Malformed(_) => NumberError::NotAWindow(shown()),
        other => other,
    })?;
    if !window.is_int() || window < Number::ONE {
        return Err(NumberError::NotAWindow(shown()));
    }
    match u32::try_from(window.numerator()) {
        Ok(steps) if Limit::Window.check(steps as usize).is_ok() => Ok(steps),
        _ => Err(NumberError::PastLimit(shown(), Limit::Window)),
    }
}

/// Reads a coordinate or an angle, whose absolute value must be within `limit`.
pub fn parse_float(text: &str, limit: Limit) -> Result<f64, NumberError> {
    let value = parse(text)?.to_f64().value();
    if value.abs() <= limit.max() as f64 {
        Ok(value)
    } else {
        Err(NumberError::PastLimit(excerpt(text), limit))
    }
}

/// The number in a form that [`parse`] reads back.
pub fn write(value: &Number) -> String {
    Notation::Unstated.write(value)
}

/// A [`NumberError`] in part of a number, before the whole number's text is attached.
enum NumberFlaw {
    Malformed,
    AmbiguousComma,
    ZeroDenominator,
    PastLimit(Limit),
}

impl NumberFlaw {
    fn quoting(self, text: &str) -> NumberError {
        if text.is_empty() {
            return NumberError::Missing;
        }
        match self {
            Self::Malformed => NumberError::Malformed(excerpt(text)),
            Self::AmbiguousComma => NumberError::AmbiguousComma(excerpt(text)),
            Self::ZeroDenominator => NumberError::ZeroDenominator(excerpt(text)),
            Self::PastLimit(limit) => NumberError::PastLimit(excerpt(text), limit),
        }
    }
}

/// Reads a decimal, or a fraction of two decimals, and multiplies it by ten to the power `shift`.
fn parse_shifted(text: &str, shift: i32) -> Result<Number, NumberFlaw> {
    let (above, below) = match text.split_once(['/', '⁄']) {
        Some((above, below)) => (Decimal::parse(above)?, Decimal::parse(below)?),
        None => (Decimal::parse(text)?, Decimal::ONE),
    };
    if below.digits.is_zero() {
        return Err(NumberFlaw::ZeroDenominator);
    }

    let exponent = above.exponent + shift - below.exponent;
    let scale = number::power_of_ten(exponent.unsigned_abs() as usize);
    let value = if exponent < 0 {
        Number::from_parts_signed(above.digits, below.digits * scale)
    } else {
        Number::from_parts_signed(above.digits * scale, below.digits)
    };
    count_digits(&value).map_err(NumberFlaw::PastLimit)?;
    Ok(value)
}

/// The number `digits` × 10^`exponent`.
struct Decimal {
    digits: IBig,
    exponent: i32,
}

impl Decimal {
    const ONE: Self = Self { digits: IBig::ONE, exponent: 0 };

    fn parse(text: &str) -> Result<Self, NumberFlaw> {
        let (is_negative, text) = split_sign(text.trim_matches(is_blank));
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let (is_exponent_negative, exponent) = split_sign(exponent);
        let has_comma = mantissa[whole.len()..].starts_with(',');
        let digit_count = whole.len() + decimals.len();

        let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let has_only_digits = is_digits(whole) && is_digits(decimals) && is_digits(exponent);
        let has_stray_comma = has_comma && (whole.is_empty() || decimals.is_empty());
        if !has_only_digits || exponent.is_empty() || digit_count == 0 || has_stray_comma {
            return Err(NumberFlaw::Malformed);
        }
        if has_comma && decimals.len() == 3 && whole.len() <= 3 && !whole.starts_with('0') {
            return Err(NumberFlaw::AmbiguousComma);
        }

        Limit::Digits.check(digit_count).map_err(NumberFlaw::PastLimit)?;
        let exponent = exponent.parse().unwrap_or(usize::MAX);
        Limit::Exponent.check(exponent).map_err(NumberFlaw::PastLimit)?;

        let digits = join_digits(whole, decimals)?;
        let exponent = if is_exponent_negative { -(exponent as i32) } else { exponent as i32 };
        Ok(Self {
            digits: if is_negative { -digits } else { digits },
            exponent: exponent - decimals.len() as i32,
        })
    }
}

/// The integer whose digits are those of `whole` followed by those of `decimals`.
fn join_digits(whole: &str, decimals: &str) -> Result<IBig, NumberFlaw> {
    if whole.len() + decimals.len() > U64_DIGITS {
        return [whole, decimals].concat().parse().map_err(|_| NumberFlaw::Malformed);
    }
    let digits = whole.bytes().chain(decimals.bytes());
    Ok(digits.fold(0u64, |sum, digit| sum * 10 + u64::from(digit - b'0')).into())
}

/// Roughly how many digits the numerator and the denominator have together, if each is within the
/// limit. The limit applies to the lowest terms as well as to the text, so that whatever is read
/// can be written and read again.
fn count_digits(value: &Number) -> Result<usize, Limit> {
    let max = Limit::Digits.max();
    let count = |whole: &UBig| {
        let estimate = number::digits_at_least(whole);
        // The exact comparison is slow, and is needed only near the limit.
        if estimate < max - 2 || *whole < number::power_of_ten(max) {
            Ok(estimate)
        } else {
            Err(Limit::Digits)
        }
    };
    Ok(count(&value.numerator().unsigned_abs())? + count(value.denominator())?)
}

/// Bounds the memory that a game's numbers take, since `1e999` is short to write and long to keep.
#[derive(Default)]
pub struct DigitCount(usize);

impl DigitCount {
    /// Counts an edge's payoff and probability.
    pub fn add(&mut self, edge: &SketchEdge) -> Result<(), Limit> {
        self.add_number(&edge.payoff)?;
        if let Some(probability) = &edge.probability {
            self.add_number(probability)?;
        }
        Ok(())
    }

    pub fn add_number(&mut self, value: &Number) -> Result<(), Limit> {
        /// A number with at most this many digits takes no memory on the heap.
        const INLINE_DIGITS: usize = 38;
        let digits = count_digits(value)?;
        if digits > INLINE_DIGITS {
            self.0 += digits;
        }
        Limit::GameDigits.check(self.0)
    }
}

/// Whether a character is the hyphen, or one that typesetters put in its place.
pub fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–' | '‐' | '‑')
}

/// Whether the text starts with a minus, and the text without its sign.
fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(is_minus) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_typed_form_is_exact() {
        let forms = [
            ("+3", "3"),
            ("−0.25", "-1/4"),
            ("2/6", "1/3"),
            ("1e-3", "1/1000"),
            ("1.5E+2", "150"),
            ("0,3", "3/10"),
            ("0,125", "1/8"),
            (".5", "1/2"),
            (" 1 / 2 ", "1/2"),
            ("18446744073709551616", "18446744073709551616"),
        ];
        for (typed, exact) in forms {
            assert_eq!(parse(typed).unwrap().to_string(), exact);
        }
        assert_eq!(parse_probability("12,5 %").unwrap().to_string(), "1/8");
    }

    #[test]
    fn the_fix_for_a_window_length_is_a_window_length() {
        for typed in ["", "b", "0", "1/3"] {
            assert_eq!(parse_window(typed).unwrap_err().fix(), "write one such as 2", "{typed}");
        }
    }

    #[test]
    fn a_number_is_written_back_in_its_notation() {
        let again = |typed: &str| Notation::of(typed).write(&parse_probability(typed).unwrap());
        for same in [
            "1/4",
            "2/6",
            "-4/2",
            "0.25",
            "0.0009765625",
            "7",
            "30%",
            "12.5%",
            "1e-3",
            "-2.5e7",
            "1/100000",
        ] {
            assert_eq!(again(same), same);
        }
        let tidied = ["+0,50", " 1 ⁄ 4", "1.5/2", "25E-3", "0e5", "100/3 %", "−3"].map(again);
        assert_eq!(tidied, ["0.5", "1/4", "3/4", "2.5e-2", "0", "1/3", "-3"]);
        let nines = "9".repeat(999);
        for long in [
            format!(".{nines}"),
            format!("{nines}9/7"),
            format!("{nines}%"),
            "0.2e-999".into(),
            "9e999".into(),
        ] {
            assert_eq!(parse_probability(&again(&long)), Ok(parse_probability(&long).unwrap()));
        }
    }

    #[test]
    fn each_flaw_has_its_own_error() {
        for malformed in
            ["x", "1e", "--1", "1/2/3", "1.2.3", ".", "1,", "inf", "NaN", "1_000", "0x10", "%"]
        {
            assert!(matches!(parse(malformed), Err(NumberError::Malformed(_))), "{malformed}");
        }
        assert_eq!(parse("1,000").unwrap_err().fix(), "write 1000 or 1.000");
        assert!(matches!(parse("1/0"), Err(NumberError::ZeroDenominator(_))));
        assert!(matches!(parse("30%"), Err(NumberError::Percentage(_))));
        assert!(matches!(parse("1e999999999"), Err(NumberError::PastLimit(_, Limit::Exponent))));
        assert!(matches!(parse_window("1.5"), Err(NumberError::NotAWindow(_))));
        assert!(matches!(parse_window("1e30"), Err(NumberError::PastLimit(_, Limit::Window))));
        assert!(matches!(parse_float("1e400", Limit::Degrees), Err(NumberError::PastLimit(..))));
    }

    #[test]
    fn the_longest_numbers_can_be_written_back() {
        let nines = "9".repeat(1000);
        for longest in [
            nines.clone(),
            "1e999".into(),
            "-1e-999".into(),
            format!("{nines}/{}", UBig::ONE << 1500),
        ] {
            let value = parse(&longest).unwrap();
            assert_eq!(parse(&write(&value)), Ok(value));
        }
        for too_long in [format!("{nines}9"), "10e999".into()] {
            assert!(matches!(parse(&too_long), Err(NumberError::PastLimit(_, Limit::Digits))));
        }
    }
}
