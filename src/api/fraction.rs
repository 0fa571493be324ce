//! Exact numbers, as the API gives and takes them.

use serde::{Serialize, Serializer};

use std::fmt;
use std::str::FromStr;

use super::Error;
use crate::format::number::{self, NumberError};
use crate::game::{Number, Precision};

/// An exact rational number of any size. It is shown in lowest terms, as `73/100` or `1`.
///
/// ```
/// use casement::Fraction;
///
/// let third: Fraction = "2/6".parse()?;
/// assert_eq!(third.to_string(), "1/3");
/// assert!(third > "0.333".parse()? && third < Fraction::from(1));
/// # Ok::<(), casement::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fraction(pub(super) Number);

impl Fraction {
    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    /// The precision that has this gap, or else an error that says what a precision must be.
    pub(super) fn to_precision(&self) -> Result<Precision, Error> {
        number::parse_precision(&self.to_string()).map_err(with_fix)
    }
}

/// Writes a fraction as a string, or else null.
pub(super) fn serialize_optional<S: Serializer>(
    fraction: &Option<Fraction>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    fraction.as_ref().map(Fraction::to_string).serialize(serializer)
}

impl From<i64> for Fraction {
    fn from(whole: i64) -> Self {
        Self(whole.into())
    }
}

/// Reads a number as a .game file has it: `3`, `-0.25`, `1/3`, `1e-3` or `30%`.
impl FromStr for Fraction {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        number::parse_probability(text).map(Self).map_err(with_fix)
    }
}

fn with_fix(error: NumberError) -> Error {
    Error::input(format!("{error}; {}", error.fix()))
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.to_string())
    }
}

impl fmt::Debug for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
