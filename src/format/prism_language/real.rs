//! The value of an expression of type `double`.
//!
//! The model is built from the exact value. The value that floating point gives is carried beside
//! it, only so that a note can say where the two lead to different decisions. An irrational power
//! or logarithm has no exact value: it is rounded to a double, and from there on that double is
//! computed with exactly.

use std::rc::Rc;

use dashu_int::IBig;

use super::arithmetic::{Operator, bit_length, check_bit_length, division_by_zero, number_excerpt};
use super::error::{ModelError, ModelResult, SourceSpan};
use super::powers;
use crate::game::{Limit, Number, number};

#[derive(Clone, Debug)]
pub struct Real {
    pub exact: Number,
    pub float: f64,
    accuracy: Accuracy,
}

/// Whether a [`Real`]'s exact value is the one that the model's text means.
#[derive(Clone, Debug)]
enum Accuracy {
    Exact,
    /// The value is this irrational number, rounded.
    Rounded(Rc<Irrational>),
    /// The value was computed from this rounded number, and perhaps from others.
    Derived(Rc<Irrational>),
}

/// A power or a logarithm that was rounded.
#[derive(Debug)]
pub struct Irrational {
    operator: Operator,
    left: Number,
    right: Number,
    pub rounded: f64,
    pub span: SourceSpan,
}

impl Irrational {
    /// The call that gave this number, such as `pow(0.9, 0.5)`.
    pub fn call_text(&self) -> String {
        call_text(self.operator, &self.left, &self.right)
    }
}

impl From<Number> for Real {
    fn from(exact: Number) -> Self {
        Self { float: exact.to_f64().value(), exact, accuracy: Accuracy::Exact }
    }
}

impl From<i64> for Real {
    fn from(integer: i64) -> Self {
        Self { exact: integer.into(), float: integer as f64, accuracy: Accuracy::Exact }
    }
}

impl Real {
    /// The first irrational number that was rounded on the way to this value, if any was.
    pub fn irrational(&self) -> Option<&Rc<Irrational>> {
        match &self.accuracy {
            Accuracy::Exact => None,
            Accuracy::Rounded(irrational) | Accuracy::Derived(irrational) => Some(irrational),
        }
    }

    /// For a rounded irrational number, a rational one that has the floor and the ceiling of the
    /// number itself.
    pub fn with_true_floor_and_ceiling(&self) -> Option<Number> {
        let Accuracy::Rounded(irrational) = &self.accuracy else { return None };
        let floor: IBig = match irrational.operator {
            Operator::Power => powers::floor_of_power(&irrational.left, &irrational.right)?,
            _ => powers::floor_of_logarithm(&irrational.left, &irrational.right, &self.exact)?,
        };
        Some(Number::from(floor) + number::fraction(1, 2))
    }

    /// Applies `operator`, with this number on its left. `span` is where an error is reported.
    pub fn apply(self, operator: Operator, right: &Self, span: SourceSpan) -> ModelResult<Self> {
        require_defined(operator, &self.exact, &right.exact, span)?;
        let float = operator.on_floats(self.float, right.float);
        let rational = rational_result(operator, &self.exact, &right.exact);

        if let Some(earlier) = self.irrational().or(right.irrational()) {
            let exact = match rational {
                Ok(Some(exact)) => exact,
                // A result that is already rounded loses nothing by being rounded again when it
                // grows too long.
                Ok(None) | Err(_) => rounded_result(operator, &self.exact, &right.exact, span)?,
            };
            return Ok(Self { exact, float, accuracy: Accuracy::Derived(earlier.clone()) });
        }

        match rational {
            Ok(Some(exact)) => Ok(Self { exact, float, accuracy: Accuracy::Exact }),
            Ok(None) => {
                let exact = rounded_result(operator, &self.exact, &right.exact, span)?;
                let irrational = Irrational {
                    operator,
                    left: self.exact,
                    right: right.exact.clone(),
                    rounded: exact.to_f64().value(),
                    span,
                };
                Ok(Self { exact, float, accuracy: Accuracy::Rounded(Rc::new(irrational)) })
            }
            Err(limit) => Err(span.over_limit(limit, "compute with shorter numbers")),
        }
    }
}

/// Refuses operands for which the operator has no value.
fn require_defined(
    operator: Operator,
    left: &Number,
    right: &Number,
    span: SourceSpan,
) -> ModelResult<()> {
    let undefined = |fix: &str| -> ModelError {
        span.error(format!("{} is not defined", call_text(operator, left, right)), fix)
    };
    match operator {
        Operator::Divide if right.is_zero() => Err(division_by_zero(span)),
        Operator::Power if left.is_zero() && *right < Number::ZERO => Err(division_by_zero(span)),
        Operator::Power if *left < Number::ZERO && !right.is_int() => {
            Err(undefined("give a negative base an integer exponent"))
        }
        Operator::Logarithm
            if *left <= Number::ZERO || *right <= Number::ZERO || right.is_one() =>
        {
            Err(undefined("give it a positive number, and a positive base other than 1"))
        }
        _ => Ok(()),
    }
}

/// The exact result, or `None` if it is irrational.
fn rational_result(
    operator: Operator,
    left: &Number,
    right: &Number,
) -> Result<Option<Number>, Limit> {
    let result = match operator {
        Operator::Add => Some(left + right),
        Operator::Subtract => Some(left - right),
        Operator::Multiply => Some(left * right),
        Operator::Divide => Some(left / right),
        Operator::Min => Some(left.min(right).clone()),
        Operator::Max => Some(left.max(right).clone()),
        Operator::Power => powers::rational_power(left, right)?,
        Operator::Logarithm => powers::rational_logarithm(left, right),
        Operator::Modulo => unreachable!("its operands are typed as integers"),
    };
    if let Some(result) = &result {
        check_bit_length(bit_length(result))?;
    }
    Ok(result)
}

/// The double that the operator gives for the doubles nearest to its operands. A result of 0 is
/// refused, since it would turn an unlikely event into an impossible one.
fn rounded_result(
    operator: Operator,
    left: &Number,
    right: &Number,
    span: SourceSpan,
) -> ModelResult<Number> {
    let rounded = operator.on_floats(left.to_f64().value(), right.to_f64().value());
    match Number::try_from(rounded) {
        Ok(exact) if rounded.is_normal() => Ok(exact),
        _ => Err(span.error(
            "this must be rounded, and is beyond the range or the precision of a double",
            "write a decimal in its place, with the digits that you want",
        )),
    }
}

/// A power or a logarithm, as a message shows it.
fn call_text(operator: Operator, left: &Number, right: &Number) -> String {
    let function = if operator == Operator::Power { "pow" } else { "log" };
    format!("{function}({}, {})", number_excerpt(left), number_excerpt(right))
}
