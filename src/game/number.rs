//! Exact numbers, and the ways in which they are shown.
//!
//! `Display` gives the fraction in lowest terms. [`write()`], [`typeset`] and [`signed`] are exact
//! too. The `approximate` functions round, and mark the result with `≈`. The `brief` ones round
//! only a number that is too long.

use dashu_base::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::Relaxed;

/// An exact rational number of any size.
pub type Number = dashu_ratio::RBig;

/// The decimal places of a short number.
const PLACES: usize = 4;
/// The significant digits of a short number in scientific notation.
const SHORT_DIGITS: usize = 4;

/// The number `numerator / denominator`. The denominator must not be 0.
pub fn fraction(numerator: i64, denominator: u64) -> Number {
    Number::from_parts(numerator.into(), denominator.into())
}

/// A lower bound on a whole number's count of decimal digits, short by 1 in 10,000 at most, or by
/// one.
pub fn digits_at_least(whole: &UBig) -> usize {
    // 0.30102 is just below the logarithm of 2 to base 10.
    (whole.bit_len() as u64 * 30_102 / 100_000) as usize
}

/// How many decimal places the number has, if its decimals end.
pub fn decimal_places(number: &Number) -> Option<usize> {
    let twos = number.denominator().trailing_zeros().unwrap_or(0);
    let mut odd = number.denominator() >> twos;
    // Most denominators fit a machine word, which is much quicker.
    if let Ok(small) = u64::try_from(&odd) {
        let fives = small.ilog(5);
        return (5u64.pow(fives) == small).then_some(twos.max(fives as usize));
    }
    let fives = odd.remove(&UBig::from(5u8)).unwrap_or(0);
    odd.is_one().then_some(twos.max(fives))
}

/// The exact number as people write it: `0.3` where a short decimal will do, and `1/3` otherwise.
pub fn write(number: &Number) -> String {
    // An edit writes every payoff again, and most are small and whole.
    if number.is_int()
        && let Ok(small) = i32::try_from(number.numerator())
    {
        return small.to_string();
    }
    match decimal_places(number) {
        Some(places @ 1..) => {
            let decimal = with_places(number, places);
            let fraction = number.to_string();
            if decimal.len() <= fraction.len() + 1 { decimal } else { fraction }
        }
        _ => number.to_string(),
    }
}

/// All the number's decimals, if they end.
pub fn decimal(number: &Number) -> Option<String> {
    match decimal_places(number)? {
        0 => Some(number.to_string()),
        places => Some(with_places(number, places)),
    }
}

/// Like [`write()`], with a typographic minus.
pub fn typeset(number: &Number) -> String {
    with_typographic_minus(&write(number))
}

/// Replaces each hyphen in a written number by a minus sign.
pub(super) fn with_typographic_minus(text: &str) -> String {
    text.replace('-', "−")
}

/// A payoff or a sum: `+3`, `0`, `−1/3`.
pub fn signed(number: &Number) -> String {
    if *number > Number::ZERO { format!("+{}", typeset(number)) } else { typeset(number) }
}

/// Like [`approximate_payoff`], but a probability just short of 1 never shows as 1.
pub fn approximate(probability: &Number) -> String {
    let is_nearly_one = *probability > fraction(9_999, 10_000) && !probability.is_one();
    if is_nearly_one { "> 0.9999".into() } else { approximate_payoff(probability) }
}

/// The number to twelve digits, to compare with what other tools print.
pub fn precise(number: &Number) -> String {
    const DIGITS: usize = 12;
    let is_plain =
        (fraction(1, 10)..Number::from(10u8)).contains(&number.clone().abs()) || number.is_zero();
    let text = if is_plain {
        format!("≈ {}", with_places(number, DIGITS))
    } else {
        scientific(number, DIGITS)
    };
    with_typographic_minus(&text)
}

/// A probability in short form: the fraction if it is short, and [`approximate`] otherwise.
pub fn brief(probability: &Number) -> String {
    if is_brief(probability) {
        probability.to_string()
    } else {
        with_typographic_minus(&approximate(probability))
    }
}

/// Whether [`brief`] gives the whole fraction.
pub fn is_brief(probability: &Number) -> bool {
    *probability.denominator() < UBig::from(10_000u16)
}

/// Whether a fraction has too many digits to be shown unless it is asked for.
pub fn is_long(number: &Number) -> bool {
    const MOST_DIGITS: usize = 20;
    let numerator_digits = digits_at_least(&number.numerator().unsigned_abs());
    numerator_digits.max(digits_at_least(number.denominator())) > MOST_DIGITS
}

/// A payoff to four places, or to four digits if it is nearer to 0 than that. It has a plain minus.
pub fn approximate_payoff(payoff: &Number) -> String {
    match decimal_places(payoff) {
        Some(0) => payoff.to_string(),
        Some(places @ ..=PLACES) => with_places(payoff, places),
        _ => rounded(payoff),
    }
}

/// A number other than 0 in short form, marked with `≈` even if no digit is lost.
pub(super) fn rounded(number: &Number) -> String {
    if *number > fraction(1, 1000) || *number < fraction(-1, 1000) {
        format!("≈ {}", with_places(number, PLACES))
    } else {
        scientific(number, SHORT_DIGITS)
    }
}

/// A number other than 0, rounded to so many significant digits, as in `≈ 4.233e-4`.
fn scientific(number: &Number, digits: usize) -> String {
    // The lengths give the exponent to within two, and the loops below correct it.
    let numerator_digits = digits_at_least(&number.numerator().unsigned_abs());
    let denominator_digits = digits_at_least(number.denominator());
    let mut exponent = numerator_digits as isize - denominator_digits as isize;
    let scale = power_of_ten(exponent.unsigned_abs());
    let mut mantissa = if exponent < 0 { number * scale } else { number / scale };

    let ten = Number::from(10u8);
    while mantissa.clone().abs() < Number::ONE {
        mantissa *= &ten;
        exponent -= 1;
    }
    let rounds_to_ten = &ten - fraction(5, 10u64.pow(digits as u32));
    while mantissa.clone().abs() >= rounds_to_ten {
        mantissa /= &ten;
        exponent += 1;
    }
    format!("≈ {}e{exponent}", with_places(&mantissa, digits - 1))
}

/// A payoff in short form, with a typographic minus: the fraction if it is short, and decimals
/// otherwise.
pub fn brief_payoff(payoff: &Number) -> String {
    let text = if is_brief_payoff(payoff) {
        payoff.to_string()
    } else if payoff.clone().abs() < Number::from(100_000) {
        approximate_payoff(payoff)
    } else {
        scientific(payoff, SHORT_DIGITS)
    };
    with_typographic_minus(&text)
}

/// Whether [`brief_payoff`] gives the whole fraction.
pub fn is_brief_payoff(payoff: &Number) -> bool {
    is_brief(payoff) && payoff.numerator().unsigned_abs() < UBig::from(1_000_000_000u32)
}

/// A count with its thousands marked: `1,000,000`.
pub fn grouped(count: usize) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", grouped(count / 1000), count % 1000)
    }
}

/// A count with its noun: `1 step`, `3 steps`.
pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { one } else { many })
}

/// 10 to the power `exponent`.
pub fn power_of_ten(exponent: usize) -> UBig {
    match 10u128.checked_pow(exponent as u32) {
        Some(small) => small.into(),
        None => UBig::from(10u8).pow(exponent),
    }
}

/// The number rounded to so many decimal places.
pub fn with_places(number: &Number, places: usize) -> String {
    // Rounding needs no lowest terms, which are slow to find.
    let multiple = number.numerator() * power_of_ten(places);
    let scaled = Relaxed::from_parts(multiple, number.denominator().clone()).round();
    let sign = if scaled < IBig::ZERO { "-" } else { "" };
    let digits = scaled.unsigned_abs().to_string();
    let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, decimals) = padded.split_at(padded.len() - places);
    format!("{sign}{whole}.{decimals}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_written_as_people_write_them() {
        let written = [(3, 10), (-1, 4), (1, 3), (7, 1), (1, 1024), (5, 2)]
            .map(|(n, d)| write(&fraction(n, d)));
        assert_eq!(written, ["0.3", "-0.25", "1/3", "7", "1/1024", "2.5"]);
    }

    #[test]
    fn a_payoff_keeps_its_sign_and_its_first_digits() {
        let shown = [
            (-27, 100),
            (7, 1),
            (-100_000, 30_001),
            (-1, 30_000),
            (1, 100_000),
            (-99_999_999_999, 1),
        ];
        assert_eq!(
            shown.map(|(n, d)| brief_payoff(&fraction(n, d))),
            ["−27/100", "7", "≈ −3.3332", "≈ −3.333e−5", "≈ 1.000e−5", "≈ −1.000e11"]
        );
    }

    #[test]
    fn a_value_near_an_end_never_shows_as_that_end() {
        let shown = [(1, 1_000_001), (999_999, 1_000_000), (1, 1), (0, 1), (73, 100), (2, 3)];
        let shown = shown.map(|(n, d)| approximate(&fraction(n, d)));
        assert_eq!(shown, ["≈ 1.000e-6", "> 0.9999", "1", "0", "0.73", "≈ 0.6667"]);
    }

    #[test]
    fn a_rare_event_keeps_its_digits() {
        let rare = [(1, 125_000), (127, 300_001)].map(|(n, d)| brief(&fraction(n, d)));
        assert_eq!(rare, ["≈ 8.000e−6", "≈ 4.233e−4"]);
        let precisely =
            [(2, 3), (1, 30_000), (-1000, 3), (0, 1)].map(|(n, d)| precise(&fraction(n, d)));
        assert_eq!(
            precisely,
            ["≈ 0.666666666667", "≈ 3.33333333333e−5", "≈ −3.33333333333e2", "≈ 0.000000000000"]
        );
    }
}
