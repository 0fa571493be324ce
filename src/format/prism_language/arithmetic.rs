//! The arithmetic operators, on integers and on floats, and the ways to round to an integer.
//!
//! Exact arithmetic on the language's doubles is in `real`.

use dashu_base::{BitTest, UnsignedAbs};

use super::error::{ModelError, ModelResult, SourceSpan};
use crate::format::diagnostic::excerpt;
use crate::game::{Limit, Number, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
    Power,
    Modulo,
    Logarithm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Down,
    Up,
    /// To the nearest integer, with a half rounded up.
    Nearest,
}

impl Operator {
    /// `span` is where an error is reported.
    #[inline]
    pub fn on_integers(self, left: i64, right: i64, span: SourceSpan) -> ModelResult<i64> {
        let result = match self {
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Min => Some(left.min(right)),
            Self::Max => Some(left.max(right)),
            Self::Power => {
                u32::try_from(right).ok().and_then(|exponent| left.checked_pow(exponent))
            }
            Self::Modulo if right > 0 => Some(left.rem_euclid(right)),
            Self::Modulo => None,
            Self::Divide | Self::Logarithm => unreachable!("their results are typed as doubles"),
        };
        result.ok_or_else(|| self.integer_error(right, span))
    }

    /// Explains why the operator has no integer result with this `right` operand.
    #[cold]
    fn integer_error(self, right: i64, span: SourceSpan) -> ModelError {
        match self {
            Self::Modulo => {
                let cause = format!("this takes a remainder modulo {right}");
                span.error(cause, "use a modulus above 0")
            }
            Self::Power if right < 0 => span.error(
                format!("this raises an integer to the power {right}"),
                "write the base as a double, as in 2.0",
            ),
            _ => too_large(span),
        }
    }

    /// The result in floating point, as PRISM computes it. It is the same on every platform.
    pub fn on_floats(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Min => left.min(right),
            Self::Max => left.max(right),
            Self::Power => libm::pow(left, right),
            Self::Logarithm => libm::log(left) / libm::log(right),
            Self::Modulo => unreachable!("its operands are typed as integers"),
        }
    }
}

impl Rounding {
    pub fn apply(self, value: &Number, span: SourceSpan) -> ModelResult<i64> {
        let rounded = match self {
            Self::Down => value.floor(),
            Self::Up => value.ceil(),
            Self::Nearest => (value + number::fraction(1, 2)).floor(),
        };
        i64::try_from(rounded).map_err(|_| too_large(span))
    }

    pub fn apply_to_float(self, value: f64) -> f64 {
        match self {
            Self::Down => value.floor(),
            Self::Up => value.ceil(),
            Self::Nearest if value - value.floor() < 0.5 => value.floor(),
            Self::Nearest => value.ceil(),
        }
    }
}

/// The length in bits of a number's numerator or denominator, whichever is longer.
pub fn bit_length(value: &Number) -> usize {
    value.numerator().unsigned_abs().bit_len().max(value.denominator().bit_len())
}

/// Checks a length in bits against the limit on a number's digits. Ten bits are about three digits.
pub fn check_bit_length(bits: usize) -> Result<(), Limit> {
    Limit::Digits.check(bits / 10 * 3)
}

/// A number as a message shows it.
pub fn number_excerpt(value: &Number) -> String {
    excerpt(&number::write(value))
}

pub fn division_by_zero(span: SourceSpan) -> ModelError {
    span.error("this divides by zero", "guard it with a condition")
}

fn too_large(span: SourceSpan) -> ModelError {
    span.error("this integer does not fit in 64 bits", "compute with smaller integers")
}
