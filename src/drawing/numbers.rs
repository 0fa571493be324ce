//! Numbers written short enough for a label.
//!
//! A number is written exactly if that fits, by preference in its author's notation. Otherwise it
//! is rounded to three significant figures and marked with `≈`.

use dashu_base::Abs;

use crate::game::{Notation, Number, number};

/// The most characters in a number that is written exactly.
const LONGEST_NUMBER: usize = 9;

/// Writes a number in few characters, rounded if it must be.
pub fn short_number(number: &Number, notation: Notation) -> String {
    exact(number, notation, "").unwrap_or_else(|| three_figures(number, ""))
}

/// Like [`short_number`], but a positive payoff has a `+`.
pub(super) fn short_payoff(payoff: &Number, notation: Notation) -> String {
    let plus = if *payoff > Number::ZERO { "+" } else { "" };
    exact(payoff, notation, plus).unwrap_or_else(|| three_figures(payoff, plus))
}

/// Like [`short_number`], but a probability below 1 is never rounded to 1.
pub(super) fn short_probability(probability: &Number, notation: Notation) -> String {
    if let Some(exact) = exact(probability, notation, "") {
        return exact;
    }
    let almost_one = number::fraction(999, 1000)..Number::ONE;
    if almost_one.contains(probability) { ">0.999".into() } else { three_figures(probability, "") }
}

/// Whether text written by this module is only an approximation of its number.
pub(super) fn is_approximate(text: &str) -> bool {
    text.starts_with(['≈', '>'])
}

/// The number after the prefix `plus`, in `notation` or else in the default notation. `None` if
/// both are too long.
fn exact(number: &Number, notation: Notation, plus: &str) -> Option<String> {
    for notation in [notation, Notation::Unstated] {
        let text = notation.write(number);
        if plus.len() + text.len() <= LONGEST_NUMBER {
            return Some(plus.to_owned() + &text.replace('-', "−"));
        }
    }
    None
}

/// `≈0.333` or `≈−1.23e45`, for a number other than zero. `plus` is the sign of a positive number.
fn three_figures(number: &Number, plus: &str) -> String {
    let Scientific { mantissa, exponent } = Scientific::of_magnitude(number);
    let digits = if (-3..=2).contains(&exponent) {
        let hundredths: u16 = mantissa.replace('.', "").parse().unwrap_or(0);
        let value = f64::from(hundredths) * 10f64.powi(exponent - 2);
        let places = (2 - exponent) as usize;
        format!("{value:.places$}")
    } else {
        format!("{mantissa}e{exponent}").replace('-', "−")
    };

    let sign = if *number < Number::ZERO { "−" } else { plus };
    format!("≈{sign}{digits}")
}

/// A positive number in scientific notation.
struct Scientific {
    /// Three digits, such as `1.23`.
    mantissa: String,
    exponent: i32,
}

impl Scientific {
    fn of_magnitude(number: &Number) -> Self {
        // The number may be far outside the range of a float, so it is scaled to about 1 first.
        let magnitude = number.clone().abs();
        let numerator_digits = magnitude.numerator().to_string().len() as i32;
        let denominator_digits = magnitude.denominator().to_string().len() as i32;
        let rough_exponent = numerator_digits - denominator_digits;
        let power = Number::from(number::power_of_ten(rough_exponent.unsigned_abs() as usize));
        let scaled = if rough_exponent < 0 { magnitude * power } else { magnitude / power };

        let text = format!("{:.2e}", scaled.to_f64().value());
        let (mantissa, correction) = text.split_once('e').unwrap_or((&text, "0"));
        let exponent = rough_exponent + correction.parse().unwrap_or(0);
        Self { mantissa: mantissa.into(), exponent }
    }
}
