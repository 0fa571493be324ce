//! What names and labels say, and the room that they need. Widths are estimates, since no font is
//! at hand.

use dashu_base::Abs;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use super::geometry::Rect;
use super::name::{TypesetName, with_symbols};
use crate::game::{Notation, Number, Owner, Point, SketchEdge, number};

pub const LABEL_SIZE: f64 = 14.0;
/// A subscript's size, as a share of its name's.
pub const SUBSCRIPT_SCALE: f64 = 0.65;
const NAME_SIZE: f64 = 20.0;
const LEAST_NAME_SIZE: f64 = 13.0;
const OUTSIDE_NAME_SIZE: f64 = 16.0;
const LONGEST_NAME: usize = 28;
const LONGEST_NUMBER: usize = 9;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NameLabel {
    pub base: String,
    pub subscript: Option<String>,
    /// The font size.
    pub size: f64,
    /// From the vertex's centre to the name's. Zero if the name is inside.
    pub offset: Point,
}

impl NameLabel {
    /// The name as large as fits in its vertex, or else with an offset that has yet to be chosen.
    pub(super) fn new(name: &str, owner: Owner) -> Self {
        let TypesetName { base, subscript } =
            TypesetName::new(&shortened(&with_symbols(name), LONGEST_NAME));
        let mut label = Self { base, subscript, size: 1.0, offset: Point::ORIGIN };
        let inside = if owner == Owner::Player2 { 38.0 } else { 40.0 };
        label.size = (inside / label.extent().x).floor().min(NAME_SIZE);
        if label.size < LEAST_NAME_SIZE {
            (label.size, label.offset) = (OUTSIDE_NAME_SIZE, Point::new(0.0, 1.0));
        }
        label
    }

    pub fn is_inside(&self) -> bool {
        self.offset == Point::ORIGIN
    }

    /// Whether this is less than the whole of `name`.
    pub fn shortens(name: &str) -> bool {
        with_symbols(name).chars().nth(LONGEST_NAME).is_some()
    }

    /// Width and height.
    pub fn extent(&self) -> Point {
        let subscript = self.subscript.as_deref().map_or(0.0, serif_width) * SUBSCRIPT_SCALE;
        Point::new(serif_width(&self.base) + subscript, 1.15) * self.size
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EdgeLabel {
    pub centre: Point,
    /// `+3`, `0` or `−1`. Empty for 0 when the objective takes no notice of payoffs.
    pub payoff: String,
    pub negative: bool,
    pub probability: Option<String>,
    pub width: f64,
}

impl EdgeLabel {
    pub(super) fn new(
        edge: &SketchEdge,
        probability: Option<&(Number, Notation)>,
        shows_zero: bool,
    ) -> Option<Self> {
        let payoff = &edge.payoff;
        let is_shown = shows_zero || !payoff.is_zero();
        let mut label = Self {
            centre: Point::ORIGIN,
            payoff: if is_shown {
                short_payoff(payoff, edge.payoff_notation)
            } else {
                String::new()
            },
            negative: *payoff < Number::ZERO,
            probability: probability
                .map(|(probability, notation)| short_probability(probability, *notation)),
            width: 0.0,
        };
        label.width = (sans_width(&label.payoff) + sans_width(&label.after_payoff())) * LABEL_SIZE;
        (is_shown || probability.is_some()).then_some(label)
    }

    /// The rest of the text: `, p 0.3`, or `p 0.3` if no payoff shows, or nothing.
    pub fn after_payoff(&self) -> String {
        let comma = if self.payoff.is_empty() { "" } else { ", " };
        self.probability
            .as_ref()
            .map(|probability| format!("{comma}p {probability}"))
            .unwrap_or_default()
    }

    pub fn has_probability_at(&self, x: f64) -> bool {
        let before =
            if self.payoff.is_empty() { 0.0 } else { sans_width(&self.payoff) + sans_width(", ") };
        self.probability.is_some() && x >= self.rect().min.x + before * LABEL_SIZE
    }

    /// Whether a number was too long to show exactly.
    pub fn is_rounded(&self) -> bool {
        self.probability.iter().chain([&self.payoff]).any(|text| text.starts_with(['≈', '>']))
    }

    pub fn rect(&self) -> Rect {
        Rect::centred(self.centre, Point::new(self.width, LABEL_SIZE + 1.0))
    }
}

/// At most `most` characters. The middle goes, since long names often differ only at their ends.
pub fn shortened(text: &str, most: usize) -> String {
    let count = text.chars().count();
    if count <= most {
        return text.into();
    }
    let tail = most / 3;
    text.chars().take(most - tail - 1).chain(['…']).chain(text.chars().skip(count - tail)).collect()
}

/// A sum in little room, rounded if it must be.
pub fn short_number(number: &Number, notation: Notation) -> String {
    exactly(number, notation, "").unwrap_or_else(|| three_figures(number, ""))
}

fn short_payoff(payoff: &Number, notation: Notation) -> String {
    let plus = if *payoff > Number::ZERO { "+" } else { "" };
    exactly(payoff, notation, plus).unwrap_or_else(|| three_figures(payoff, "+"))
}

fn short_probability(probability: &Number, notation: Notation) -> String {
    match exactly(probability, notation, "") {
        Some(exact) => exact,
        None if (number::fraction(999, 1000)..Number::ONE).contains(probability) => ">0.999".into(),
        None => three_figures(probability, ""),
    }
}

/// In its author's notation, or else in another that is short enough.
fn exactly(number: &Number, notation: Notation, plus: &str) -> Option<String> {
    let mut forms =
        [notation, Notation::Unstated].into_iter().map(|notation| notation.write(number));
    let short = forms.find(|form| plus.len() + form.len() <= LONGEST_NUMBER)?;
    Some(plus.to_owned() + &short.replace('-', "−"))
}

/// `≈0.333` or `≈−1.23e45`, for a number other than zero. It may be far outside the range of a
/// float.
fn three_figures(number: &Number, plus: &str) -> String {
    let size = number.clone().abs();
    let rough =
        size.numerator().to_string().len() as i32 - size.denominator().to_string().len() as i32;
    let power = Number::from(UBig::from(10u8).pow(rough.unsigned_abs() as usize));
    let scaled = if rough < 0 { size * power } else { size / power };
    let scientific = format!("{:.2e}", scaled.to_f64().value());
    let (figures, shift) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let digits = match rough + shift.parse().unwrap_or(0) {
        exponent @ -3..=2 => {
            let hundredths: u16 = figures.replace('.', "").parse().unwrap_or(0);
            format!(
                "{:.*}",
                (2 - exponent) as usize,
                f64::from(hundredths) * 10f64.powi(exponent - 2)
            )
        }
        exponent => format!("{figures}e{exponent}").replace('-', "−"),
    };
    format!("≈{}{digits}", if *number < Number::ZERO { "−" } else { plus })
}

/// The width of text in a bold sans-serif of size 1.
pub fn sans_width(text: &str) -> f64 {
    let width = |c| match c {
        ' ' | '.' | ',' | '\'' | 'i' | 'j' | 'l' => 0.29,
        '/' | 'f' | 'r' | 't' => 0.4,
        'm' | 'w' | 'M' | 'W' | '…' | '→' | '%' => 0.95,
        'A'..='Z' => 0.72,
        c if is_wide(c) => 1.05,
        _ => 0.64,
    };
    text.chars().map(width).sum()
}

/// The width of text in a serif italic of size 1.
fn serif_width(text: &str) -> f64 {
    let width = |c| match c {
        ' ' | '.' | ',' | '\'' | '′' | 'f' | 'i' | 'j' | 'l' | 't' => 0.3,
        'm' | 'w' | 'M' | 'W' | '…' => 0.85,
        c if is_wide(c) => 1.05,
        'α'..='ω' => 0.56,
        c if c.is_uppercase() || !c.is_alphanumeric() => 0.7,
        _ => 0.5,
    };
    text.chars().map(width).sum()
}

/// East Asian scripts and emoji.
fn is_wide(c: char) -> bool {
    c >= '\u{2e80}'
}
