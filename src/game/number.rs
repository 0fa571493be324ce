//! Exact numbers, and the ways they are shown. `Display` gives the fraction in lowest terms.

use dashu_base::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

pub type Number = dashu_ratio::RBig;

pub fn fraction(numerator: i64, denominator: u64) -> Number {
    Number::from_parts(numerator.into(), denominator.into())
}

/// A lower bound on a whole number's count of decimal digits, short by 1 in 10,000 at most, or by
/// one.
pub fn digits_at_least(whole: &UBig) -> usize {
    (whole.bit_len() as u64 * 30_102 / 100_000) as usize
}

/// How many decimal places the number has, if its decimals end.
pub fn decimal_places(number: &Number) -> Option<usize> {
    let twos = number.denominator().trailing_zeros().unwrap_or(0);
    let mut odd = number.denominator() >> twos;
    let fives = odd.remove(&UBig::from(5u8)).unwrap_or(0);
    odd.is_one().then_some(twos.max(fives))
}

/// Exactly, as people write it: `0.3` where a short decimal will do, and `1/3` otherwise.
pub fn write(number: &Number) -> String {
    // An edit writes every payoff again, and most are small and whole.
    if let Some(small) = i32::try_from(number.numerator()).ok().filter(|_| number.is_int()) {
        return small.to_string();
    }
    match decimal_places(number) {
        Some(places @ 1..) => {
            let (decimal, fraction) = (with_places(number, places), number.to_string());
            if decimal.len() <= fraction.len() + 1 { decimal } else { fraction }
        }
        _ => number.to_string(),
    }
}

/// All the number's decimals, if they end.
pub fn decimal(number: &Number) -> Option<String> {
    decimal_places(number)
        .map(|places| if places == 0 { number.to_string() } else { with_places(number, places) })
}

/// Like [`write`], with a typographic minus.
pub fn typeset(number: &Number) -> String {
    write(number).replace('-', "−")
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

/// Twelve digits, to compare with what other tools print.
pub fn precise(number: &Number) -> String {
    const DIGITS: usize = 12;
    let is_plain =
        (fraction(1, 10)..Number::from(10u8)).contains(&number.clone().abs()) || number.is_zero();
    let text = if is_plain {
        format!("≈ {}", with_places(number, DIGITS))
    } else {
        scientific(number, DIGITS)
    };
    text.replace('-', "−")
}

/// A probability in little room: the fraction if it is short, and [`approximate`] otherwise.
pub fn brief(probability: &Number) -> String {
    if is_brief(probability) {
        probability.to_string()
    } else {
        approximate(probability).replace('-', "−")
    }
}

/// Whether [`brief`] gives the whole fraction.
pub fn is_brief(probability: &Number) -> bool {
    *probability.denominator() < UBig::from(10_000u16)
}

/// A payoff to four places, or to four digits if it is nearer to 0 than that. It has a plain minus.
pub fn approximate_payoff(payoff: &Number) -> String {
    const PLACES: usize = 4;
    match decimal_places(payoff) {
        Some(0) => payoff.to_string(),
        Some(places @ ..=PLACES) => with_places(payoff, places),
        _ if *payoff > fraction(1, 1000) || *payoff < fraction(-1, 1000) => {
            format!("≈ {}", with_places(payoff, PLACES))
        }
        _ => scientific(payoff, 4),
    }
}

/// So many digits and a power of ten, for a number other than 0.
fn scientific(number: &Number, digits: usize) -> String {
    let ten = Number::from(10u8);
    // The lengths give the power to within two, and the loops settle it.
    let mut power = digits_at_least(&number.numerator().unsigned_abs()) as isize
        - digits_at_least(number.denominator()) as isize;
    let shift = UBig::from(10u8).pow(power.unsigned_abs());
    let mut leading = if power < 0 { number * shift } else { number / shift };
    while leading.clone().abs() < Number::ONE {
        (leading, power) = (leading * &ten, power - 1);
    }
    let rounds_to_ten = &ten - fraction(5, 10u64.pow(digits as u32));
    while leading.clone().abs() >= rounds_to_ten {
        (leading, power) = (leading / &ten, power + 1);
    }
    format!("≈ {}e{power}", with_places(&leading, digits - 1))
}

/// A payoff in little room, with a typographic minus: the fraction if it is short, and decimals
/// otherwise.
pub fn brief_payoff(payoff: &Number) -> String {
    let text = match payoff.clone().abs() < Number::from(100_000) {
        _ if is_brief_payoff(payoff) => payoff.to_string(),
        true => approximate_payoff(payoff),
        false => scientific(payoff, 4),
    };
    text.replace('-', "−")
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

/// Rounded to so many decimal places.
pub fn with_places(number: &Number, places: usize) -> String {
    let scaled = (number * UBig::from(10u8).pow(places)).round();
    let sign = if scaled < IBig::ZERO { "-" } else { "" };
    let digits = scaled.unsigned_abs().to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, decimals) = digits.split_at(digits.len() - places);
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
