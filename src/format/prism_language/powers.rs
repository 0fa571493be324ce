//! Powers and logarithms of rational numbers, exactly: the result where it is rational, and
//! otherwise its floor.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::arithmetic::{bits, check_bits};
use crate::game::{Limit, Number};

/// The power, or `None` if it is irrational. The base is positive, unless the exponent is an
/// integer. A base of 0 has no negative exponent.
pub fn rational_power(base: &Number, exponent: &Number) -> Result<Option<Number>, Limit> {
    if exponent.is_zero() {
        return Ok(Some(Number::ONE));
    }
    if base.is_one() || base.is_zero() {
        return Ok(Some(base.clone()));
    }
    if exponent.is_int() {
        return integer_power(base, exponent.numerator()).map(Some);
    }
    // The exponent is in lowest terms, so the power is rational exactly if this root is.
    let Ok(degree) = usize::try_from(exponent.denominator()) else { return Ok(None) };
    let Some(numerator) = exact_root(&base.numerator().unsigned_abs(), degree) else {
        return Ok(None);
    };
    let Some(denominator) = exact_root(base.denominator(), degree) else { return Ok(None) };
    integer_power(&Number::from_parts(numerator.into(), denominator), exponent.numerator())
        .map(Some)
}

/// The logarithm, or `None` if it is irrational. Both numbers are positive, and the base is not 1.
///
/// It is rational exactly if both are integer powers of one number. This is Euclid's algorithm on
/// those exponents: to divide the numbers is to subtract them. The quotients are the terms of the
/// logarithm's continued fraction.
pub fn rational_logarithm(value: &Number, base: &Number) -> Option<Number> {
    let mut dividend = at_least_one(value);
    let mut divisor = at_least_one(base);
    let mut quotients = Vec::new();
    while !divisor.is_one() {
        let mut quotient = 0u32;
        while dividend >= divisor {
            let numerator = exact_quotient(
                &dividend.numerator().unsigned_abs(),
                &divisor.numerator().unsigned_abs(),
            )?;
            let denominator = exact_quotient(dividend.denominator(), divisor.denominator())?;
            dividend = Number::from_parts(numerator.into(), denominator);
            quotient += 1;
        }
        quotients.push(Number::from(quotient));
        std::mem::swap(&mut dividend, &mut divisor);
    }
    let size =
        quotients.into_iter().rev().reduce(|tail, quotient| quotient + Number::ONE / tail)?;
    let is_negative = (*value < Number::ONE) != (*base < Number::ONE);
    Some(if is_negative { -size } else { size })
}

/// The floor of an irrational power, unless finding it takes numbers that are too long.
pub fn floor_of_power(base: &Number, exponent: &Number) -> Option<IBig> {
    const DEEPEST_ROOT: usize = 1000;
    let degree =
        usize::try_from(exponent.denominator()).ok().filter(|&degree| degree <= DEEPEST_ROOT)?;
    let raised = integer_power(base, exponent.numerator()).ok()?;
    Some(raised.floor().unsigned_abs().nth_root(degree).into())
}

/// The floor of an irrational logarithm, unless finding it takes numbers that are too long. It is
/// looked for beside the `estimate`.
pub fn floor_of_logarithm(value: &Number, base: &Number, estimate: &Number) -> Option<IBig> {
    let is_above = |exponent: &IBig| {
        let power = integer_power(base, exponent).ok()?;
        Some((*value > power) == (*base > Number::ONE))
    };
    let nearest = estimate.round();
    let floor = if is_above(&nearest)? { nearest } else { nearest - IBig::ONE };
    let is_floor = is_above(&floor)? && !is_above(&(&floor + IBig::ONE))?;
    is_floor.then_some(floor)
}

fn integer_power(base: &Number, exponent: &IBig) -> Result<Number, Limit> {
    let times = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
    check_bits((bits(base) - 1).max(1).saturating_mul(times))?;
    let raised = Number::from_parts(base.numerator().pow(times), base.denominator().pow(times));
    Ok(if *exponent < IBig::ZERO { Number::ONE / raised } else { raised })
}

fn exact_root(whole: &UBig, degree: usize) -> Option<UBig> {
    if whole.is_one() {
        return Some(UBig::ONE);
    }
    // The root would lie between 1 and 2.
    if degree >= whole.bit_len() {
        return None;
    }
    let root = whole.nth_root(degree);
    (root.pow(degree) == *whole).then_some(root)
}

fn exact_quotient(dividend: &UBig, divisor: &UBig) -> Option<UBig> {
    (dividend % divisor).is_zero().then(|| dividend / divisor)
}

/// The number or its reciprocal.
fn at_least_one(number: &Number) -> Number {
    if *number < Number::ONE { Number::ONE / number } else { number.clone() }
}
