//! The form in which an author wrote a number, so that it can be shown and saved in that form.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use super::{Limit, Number, number};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Notation {
    /// Whichever is shorter, a decimal or a fraction.
    #[default]
    Unstated,
    /// Over this denominator where that is possible, so that `2/6` stays, and else in lowest terms.
    Fraction(Option<u16>),
    Decimal,
    Percentage,
    Scientific,
}

/// A number, with the form in which it was typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TypedNumber {
    pub value: Number,
    pub notation: Notation,
}

/// The notations of an edge's two numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct EdgeNotation {
    pub payoff: Notation,
    pub probability: Notation,
}

impl Notation {
    /// The notation of a text that has been read as a number.
    pub fn of(text: &str) -> Self {
        match text
            .char_indices()
            .rfind(|(_, c)| matches!(c, '/' | '⁄' | '%' | 'e' | 'E' | '.' | ','))
        {
            None => Self::Unstated,
            Some((_, '%')) => Self::Percentage,
            Some((_, 'e' | 'E')) => Self::Scientific,
            Some((_, '.' | ',')) => Self::Decimal,
            Some((at, slash)) => Self::Fraction(text[at + slash.len_utf8()..].trim().parse().ok()),
        }
    }

    /// The notation for a number that was worked out from one in this notation.
    pub fn followed(self) -> Self {
        match self {
            Self::Fraction(_) => Self::Fraction(None),
            Self::Scientific => Self::Unstated,
            Self::Unstated | Self::Decimal | Self::Percentage => self,
        }
    }

    /// One notation for all those that write the value alike, so that numbers which look the same
    /// compare as equal. It is `Unstated` where that is among them.
    pub fn canonical_for(self, value: &Number) -> Self {
        if self == Self::Unstated {
            return self;
        }
        let written = self.write(value);
        if written == Self::Unstated.write(value) { Self::Unstated } else { Self::of(&written) }
    }

    /// The number exactly, in a form that reads back. One that has no such form in this notation
    /// gets another.
    pub fn write(self, value: &Number) -> String {
        let written = match self {
            Self::Unstated => None,
            Self::Fraction(below) => Some(over(value, below).unwrap_or_else(|| value.to_string())),
            Self::Decimal => number::decimal(value),
            Self::Percentage => {
                number::decimal(&(value * UBig::from(100u8))).map(|digits| digits + "%")
            }
            Self::Scientific => scientific(value),
        };
        let fits = |text: &String| text.len() <= Limit::Digits.max();
        written
            .filter(fits)
            .or_else(|| Some(number::write(value)).filter(fits))
            .unwrap_or_else(|| value.to_string())
    }
}

fn over(value: &Number, below: Option<u16>) -> Option<String> {
    let below = below.filter(|&below| below > 0)?;
    let above = value * UBig::from(below);
    above.is_int().then(|| format!("{above}/{below}"))
}

/// `2.5e-3`
fn scientific(value: &Number) -> Option<String> {
    let decimal = number::decimal(value)?;
    let unsigned = decimal.trim_start_matches('-');
    let digits = unsigned.replace('.', "");
    let first = digits.find(|digit| digit != '0')?;
    let exponent = unsigned.find('.').unwrap_or(unsigned.len()) as isize - first as isize - 1;
    Limit::Exponent.check(exponent.unsigned_abs()).ok()?;
    let (sign, (lead, rest)) =
        (&decimal[..decimal.len() - unsigned.len()], digits.trim_matches('0').split_at(1));
    Some(format!("{sign}{lead}{}{rest}e{exponent}", if rest.is_empty() { "" } else { "." }))
}
