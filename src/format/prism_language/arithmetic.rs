//! The operators, on integers and on doubles, and the ways to round a number to an integer.

use dashu_base::{BitTest, UnsignedAbs};

use super::error::{Checked, Fault, Span};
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
    /// A half goes up.
    Nearest,
}

impl Operator {
    #[inline]
    pub fn on_integers(self, left: i64, right: i64, span: Span) -> Checked<i64> {
        let result = match self {
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Min => Some(left.min(right)),
            Self::Max => Some(left.max(right)),
            Self::Power => {
                u32::try_from(right).ok().and_then(|exponent| left.checked_pow(exponent))
            }
            Self::Modulo => (right > 0).then(|| left.rem_euclid(right)),
            Self::Divide | Self::Logarithm => unreachable!("their results are typed as doubles"),
        };
        result.ok_or_else(|| self.failed_on(right, span))
    }

    #[cold]
    fn failed_on(self, right: i64, span: Span) -> Fault {
        match self {
            Self::Modulo => span
                .fault(format!("this takes a remainder modulo {right}"), "use a modulus above 0"),
            Self::Power if right < 0 => span.fault(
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
    pub fn apply(self, value: &Number, span: Span) -> Checked<i64> {
        let whole = match self {
            Self::Down => value.floor(),
            Self::Up => value.ceil(),
            Self::Nearest => (value + number::fraction(1, 2)).floor(),
        };
        i64::try_from(whole).map_err(|_| too_large(span))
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

/// The length of the longer of its numerator and its denominator.
pub fn bits(value: &Number) -> usize {
    value.numerator().unsigned_abs().bit_len().max(value.denominator().bit_len())
}

/// Checks a length in bits against the limit on a number's digits.
pub fn check_bits(bits: usize) -> Result<(), Limit> {
    Limit::Digits.check(bits / 10 * 3)
}

pub fn shown(value: &Number) -> String {
    excerpt(&number::write(value))
}

pub fn division_by_zero(span: Span) -> Fault {
    span.fault("this divides by zero", "guard it with a condition")
}

fn too_large(span: Span) -> Fault {
    span.fault("this integer does not fit in 64 bits", "compute with smaller integers")
}
