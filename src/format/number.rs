//! Numbers as people type them.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::diagnostic::excerpt;
use super::lines::is_blank;
use crate::game::{Limit, Notation, Number, SketchEdge, TypedNumber, number};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    #[error("a number is missing")]
    Missing,
    #[error("`{0}` is not a number")]
    Malformed(String),
    #[error("the comma in `{0}` could mark thousands or decimals")]
    AmbiguousComma(String),
    #[error("`{0}` divides by zero")]
    ZeroDenominator(String),
    #[error("`{0}` is a percentage, which only a probability can be")]
    Percentage(String),
    #[error("a window is a whole number of steps from 1, and `{0}` is not")]
    NotAWindow(String),
    #[error("`{0}` is not between 0 and 1")]
    NotAProbability(String),
    #[error("`{0}` is {1}")]
    PastLimit(String, Limit),
}

impl NumberError {
    pub fn fix(&self) -> String {
        match self {
            Self::Missing | Self::Malformed(_) => "write one such as 3, -0.25, 1/3 or 1e-3".into(),
            Self::AmbiguousComma(text) => {
                format!("write {} or {}", text.replace(',', ""), text.replace(',', "."))
            }
            Self::ZeroDenominator(_) => "give a denominator other than 0".into(),
            Self::Percentage(text) => format!("write p={text} for a probability, or drop the %"),
            Self::NotAWindow(_) => "write one such as 2".into(),
            Self::NotAProbability(_) => "write one such as 0.7, 2/3 or 70%".into(),
            Self::PastLimit(..) => "use a number within the limit".into(),
        }
    }
}

/// Reads `3`, `+3`, `−0.25`, `0,3`, `1/3` or `1e-3` exactly.
pub fn parse(text: &str) -> Result<Number, NumberError> {
    if let Ok(small) = text.parse::<i64>() {
        return Ok(small.into());
    }
    let text = text.trim_matches(is_blank);
    if text.ends_with('%') {
        return parse_probability(text).and(Err(NumberError::Percentage(excerpt(text))));
    }
    parse_shifted(text, 0).map_err(|flaw| flaw.in_text(text))
}

/// Like [`parse`], with the form in which the number is written.
pub fn parse_typed(text: &str) -> Result<TypedNumber, NumberError> {
    Ok(TypedNumber { value: parse(text)?, notation: Notation::of(text) })
}

/// Like [`parse`], and `30%` too. The range is for the caller to check.
pub fn parse_probability(text: &str) -> Result<Number, NumberError> {
    if let Some((Ok(above), Ok(below @ 1..))) =
        text.split_once('/').map(|(above, below)| (above.parse(), below.parse()))
    {
        return Ok(number::fraction(above, below));
    }
    let text = text.trim_matches(is_blank);
    let (digits, shift) = text.strip_suffix('%').map_or((text, 0), |digits| (digits, -2));
    parse_shifted(digits, shift).map_err(|flaw| flaw.in_text(text))
}

/// A probability to compare values with.
pub fn parse_bound(text: &str) -> Result<Number, NumberError> {
    let bound = parse_probability(text)?;
    if (Number::ZERO..=Number::ONE).contains(&bound) {
        Ok(bound)
    } else {
        Err(NumberError::NotAProbability(excerpt(text)))
    }
}

pub fn parse_window(text: &str) -> Result<u32, NumberError> {
    let window = parse(text)?;
    let shown = || excerpt(text.trim_matches(is_blank));
    if !window.is_int() || window < Number::ONE {
        return Err(NumberError::NotAWindow(shown()));
    }
    let steps = u32::try_from(window.numerator())
        .ok()
        .filter(|&steps| Limit::Window.check(steps as usize).is_ok());
    steps.ok_or_else(|| NumberError::PastLimit(shown(), Limit::Window))
}

/// A coordinate or an angle, whose size is within `limit`.
pub fn parse_measure(text: &str, limit: Limit) -> Result<f64, NumberError> {
    let measure = parse(text)?.to_f64().value();
    if measure.abs() <= limit.max() as f64 {
        Ok(measure)
    } else {
        Err(NumberError::PastLimit(excerpt(text), limit))
    }
}

/// The number in a form that [`parse`] reads back.
pub fn write(value: &Number) -> String {
    Notation::Unstated.write(value)
}

enum Flaw {
    Malformed,
    Comma,
    ZeroDenominator,
    Past(Limit),
}

impl Flaw {
    fn in_text(self, text: &str) -> NumberError {
        match self {
            _ if text.is_empty() => NumberError::Missing,
            Self::Malformed => NumberError::Malformed(excerpt(text)),
            Self::Comma => NumberError::AmbiguousComma(excerpt(text)),
            Self::ZeroDenominator => NumberError::ZeroDenominator(excerpt(text)),
            Self::Past(limit) => NumberError::PastLimit(excerpt(text), limit),
        }
    }
}

/// The number times ten to the power `shift`.
fn parse_shifted(text: &str, shift: i32) -> Result<Number, Flaw> {
    let (above, below) =
        text.split_once(['/', '⁄']).map_or((text, None), |(above, below)| (above, Some(below)));
    let (mut numerator, exponent) = decimal(above)?;
    let (mut denominator, lowered) = below.map_or(Ok((IBig::ONE, 0)), decimal)?;
    if denominator.is_zero() {
        return Err(Flaw::ZeroDenominator);
    }
    let exponent = exponent + shift - lowered;
    *(if exponent < 0 { &mut denominator } else { &mut numerator }) *=
        ten_to(exponent.unsigned_abs() as usize);
    let value = Number::from_parts_signed(numerator, denominator);
    check_digits(&value).map(|_| value).map_err(Flaw::Past)
}

/// The limit holds of the lowest terms too, so that whatever is read can be written and read again.
/// Gives the count of digits, roughly.
fn check_digits(value: &Number) -> Result<usize, Limit> {
    let most = Limit::Digits.max();
    let digits = |whole: &UBig| {
        Some(number::digits_at_least(whole))
            .filter(|&digits| digits < most - 2 || *whole < ten_to(most))
    };
    Ok(digits(&value.numerator().unsigned_abs()).ok_or(Limit::Digits)?
        + digits(value.denominator()).ok_or(Limit::Digits)?)
}

/// Bounds the memory that a game's numbers take, since `1e999` is short to write and long to keep.
#[derive(Default)]
pub struct DigitCount(usize);

impl DigitCount {
    pub fn add(&mut self, edge: &SketchEdge) -> Result<(), Limit> {
        std::iter::once(&edge.payoff)
            .chain(&edge.probability)
            .try_for_each(|value| self.add_number(value))
    }

    pub fn add_number(&mut self, value: &Number) -> Result<(), Limit> {
        /// Numbers up to here take no memory of their own.
        const SHORT: usize = 38;
        self.0 += Some(check_digits(value)?).filter(|&digits| digits > SHORT).unwrap_or(0);
        Limit::GameDigits.check(self.0)
    }
}

fn ten_to(power: usize) -> UBig {
    if power < 20 { 10u64.pow(power as u32).into() } else { UBig::from(10u8).pow(power) }
}

/// A decimal as its digits and their power of ten.
fn decimal(text: &str) -> Result<(IBig, i32), Flaw> {
    let (negative, text) = split_sign(text.trim_matches(is_blank));
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let (lowering, exponent) = split_sign(exponent);
    let all_digits = [whole, decimals, exponent]
        .iter()
        .all(|part| part.bytes().all(|byte| byte.is_ascii_digit()));
    let comma = mantissa[whole.len()..].starts_with(',');
    let count = whole.len() + decimals.len();
    if !all_digits
        || exponent.is_empty()
        || count == 0
        || comma && (whole.is_empty() || decimals.is_empty())
    {
        return Err(Flaw::Malformed);
    }
    if comma && decimals.len() == 3 && whole.len() <= 3 && !whole.starts_with('0') {
        return Err(Flaw::Comma);
    }
    Limit::Digits.check(count).map_err(Flaw::Past)?;
    let exponent = exponent.parse().unwrap_or(usize::MAX);
    Limit::Exponent.check(exponent).map_err(Flaw::Past)?;
    let digits: IBig = if count < 20 {
        whole
            .bytes()
            .chain(decimals.bytes())
            .fold(0u64, |sum, digit| sum * 10 + u64::from(digit - b'0'))
            .into()
    } else {
        [whole, decimals].concat().parse().map_err(|_| Flaw::Malformed)?
    };
    let exponent = if lowering { -(exponent as i32) } else { exponent as i32 };
    Ok((if negative { -digits } else { digits }, exponent - decimals.len() as i32))
}

/// The hyphen, and what typesetters put in its place.
pub fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–' | '‐' | '‑')
}

fn split_sign(text: &str) -> (bool, &str) {
    text.strip_prefix(is_minus)
        .map_or((false, text.strip_prefix('+').unwrap_or(text)), |rest| (true, rest))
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
    fn flaws_are_told_apart() {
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
        assert!(matches!(parse_measure("1e400", Limit::Degrees), Err(NumberError::PastLimit(..))));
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
