//! Powers and logarithms of rational numbers, exactly: the result where it is rational, and
//! otherwise its floor.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::arithmetic::{bit_length, check_bit_length};
use crate::game::{Limit, Number};

/// The power, or `None` if it is irrational. A negative base must have an integer exponent, and a
/// base of 0 must not have a negative exponent.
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
    match rational_root(base, exponent.denominator()) {
        Some(root) => integer_power(&root, exponent.numerator()).map(Some),
        None => Ok(None),
    }
}

/// The logarithm, or `None` if it is irrational. Both numbers are positive, and the base is not 1.
///
/// The logarithm is rational exactly if both numbers are integer powers of one number. This runs
/// Euclid's algorithm on those exponents, where dividing the numbers subtracts the exponents. The
/// quotients are the terms of the logarithm's continued fraction.
pub fn rational_logarithm(value: &Number, base: &Number) -> Option<Number> {
    let mut dividend = at_least_one(value);
    let mut divisor = at_least_one(base);
    let mut quotients = Vec::new();
    while !divisor.is_one() {
        let mut quotient = 0u32;
        while dividend >= divisor {
            dividend = divide_parts(&dividend, &divisor)?;
            quotient += 1;
        }
        quotients.push(Number::from(quotient));
        std::mem::swap(&mut dividend, &mut divisor);
    }

    let innermost_first = quotients.into_iter().rev();
    let magnitude = innermost_first.reduce(|tail, quotient| quotient + Number::ONE / tail)?;
    let is_negative = (*value < Number::ONE) != (*base < Number::ONE);
    Some(if is_negative { -magnitude } else { magnitude })
}

/// The floor of an irrational power, unless finding it takes numbers that are too long.
pub fn floor_of_power(base: &Number, exponent: &Number) -> Option<IBig> {
    const MAX_ROOT_DEGREE: usize = 1000;
    let degree = usize::try_from(exponent.denominator()).ok()?;
    if degree > MAX_ROOT_DEGREE {
        return None;
    }
    let raised = integer_power(base, exponent.numerator()).ok()?;
    Some(raised.floor().unsigned_abs().nth_root(degree).into())
}

/// The floor of an irrational logarithm, unless finding it takes numbers that are too long. Only
/// the integers next to `estimate` are tried.
pub fn floor_of_logarithm(value: &Number, base: &Number, estimate: &Number) -> Option<IBig> {
    let logarithm_exceeds = |exponent: &IBig| {
        let power = integer_power(base, exponent).ok()?;
        Some((*value > power) == (*base > Number::ONE))
    };
    let nearest = estimate.round();
    let floor = if logarithm_exceeds(&nearest)? { nearest } else { nearest - IBig::ONE };
    let is_floor = logarithm_exceeds(&floor)? && !logarithm_exceeds(&(&floor + IBig::ONE))?;
    is_floor.then_some(floor)
}

fn integer_power(base: &Number, exponent: &IBig) -> Result<Number, Limit> {
    let times = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
    let bits_per_factor = (bit_length(base) - 1).max(1);
    check_bit_length(bits_per_factor.saturating_mul(times))?;

    let raised = Number::from_parts(base.numerator().pow(times), base.denominator().pow(times));
    Ok(if *exponent < IBig::ZERO { Number::ONE / raised } else { raised })
}

/// The root of a positive number, or `None` if it is irrational.
fn rational_root(value: &Number, degree: &UBig) -> Option<Number> {
    let degree = usize::try_from(degree).ok()?;
    let numerator = exact_root(&value.numerator().unsigned_abs(), degree)?;
    let denominator = exact_root(value.denominator(), degree)?;
    Some(Number::from_parts(numerator.into(), denominator))
}

/// The root of an integer, if that is an integer too.
fn exact_root(integer: &UBig, degree: usize) -> Option<UBig> {
    if integer.is_one() {
        return Some(UBig::ONE);
    }
    // The root would lie between 1 and 2.
    if degree >= integer.bit_len() {
        return None;
    }
    let root = integer.nth_root(degree);
    (root.pow(degree) == *integer).then_some(root)
}

/// Divides numerator by numerator and denominator by denominator, unless either leaves a remainder.
fn divide_parts(dividend: &Number, divisor: &Number) -> Option<Number> {
    let numerator =
        exact_quotient(&dividend.numerator().unsigned_abs(), &divisor.numerator().unsigned_abs())?;
    let denominator = exact_quotient(dividend.denominator(), divisor.denominator())?;
    Some(Number::from_parts(numerator.into(), denominator))
}

fn exact_quotient(dividend: &UBig, divisor: &UBig) -> Option<UBig> {
    (dividend % divisor).is_zero().then(|| dividend / divisor)
}

/// The number or its reciprocal, whichever is at least 1.
fn at_least_one(number: &Number) -> Number {
    if *number < Number::ONE { Number::ONE / number } else { number.clone() }
}
