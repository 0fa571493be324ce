//! The labels of a game: each vertex's name, and each edge's payoff and probability.
//!
//! A label is made with its text and its size. `placement` finds its position afterwards.

use serde::{Deserialize, Serialize};

use super::geometry::Rect;
use super::name::{TypesetName, with_symbols};
use super::numbers::{is_approximate, short_payoff, short_probability};
use super::text::{sans_width, serif_width, shortened};
use crate::game::{Notation, Number, Owner, Point, Sketch, SketchEdge};

/// The font size of an edge's label.
pub const LABEL_SIZE: f64 = 14.0;
/// A subscript's font size, as a share of its name's.
pub const SUBSCRIPT_SCALE: f64 = 0.65;

// The font sizes of names. A name that would be too small inside its vertex goes outside.
const LARGEST_INSIDE_SIZE: f64 = 20.0;
const SMALLEST_INSIDE_SIZE: f64 = 13.0;
const OUTSIDE_SIZE: f64 = 16.0;

/// The most characters of a name that are shown.
const LONGEST_NAME: usize = 28;

/// A vertex's name as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NameLabel {
    /// The name without its subscript, shortened if it is long.
    pub base: String,
    /// What is lowered after the base.
    pub subscript: Option<String>,
    /// The font size.
    pub size: f64,
    /// From the vertex's centre to the name's. Zero if the name is inside the vertex.
    pub offset: Point,
}

impl NameLabel {
    /// The name as large as fits in its vertex. A name that does not fit gets a placeholder offset,
    /// which marks it as outside until its position is chosen.
    pub(super) fn new(name: &str, owner: Owner) -> Self {
        let shown = shortened(&with_symbols(name), LONGEST_NAME);
        let TypesetName { base, subscript } = TypesetName::new(&shown);
        let at_unit_size = Self { base, subscript, size: 1.0, offset: Point::ORIGIN };

        let width_inside = if owner == Owner::Player2 { 38.0 } else { 40.0 };
        let size = (width_inside / at_unit_size.extent().x).floor().min(LARGEST_INSIDE_SIZE);
        if size < SMALLEST_INSIDE_SIZE {
            Self { size: OUTSIDE_SIZE, offset: Point::new(0.0, 1.0), ..at_unit_size }
        } else {
            Self { size, ..at_unit_size }
        }
    }

    /// Whether the name is drawn inside its vertex.
    pub fn is_inside(&self) -> bool {
        self.offset == Point::ORIGIN
    }

    /// Whether `name` is too long for a label to show in full.
    pub fn shortens(name: &str) -> bool {
        with_symbols(name).chars().nth(LONGEST_NAME).is_some()
    }

    /// The estimated width and height.
    pub fn extent(&self) -> Point {
        let subscript_width = self.subscript.as_deref().map_or(0.0, serif_width) * SUBSCRIPT_SCALE;
        Point::new(serif_width(&self.base) + subscript_width, 1.15) * self.size
    }
}

/// The payoff and the probability that are written beside an edge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EdgeLabel {
    /// The centre of the whole text.
    pub centre: Point,
    /// `+3`, `0` or `−1`. Empty for 0 when the objective ignores payoffs.
    pub payoff: String,
    /// The number alone, such as `0.3`. Only an edge from a chance vertex has one.
    pub probability: Option<String>,
    /// The estimated width of the whole text.
    pub width: f64,
}

impl EdgeLabel {
    /// The label of each edge, not yet placed. An edge with nothing to show has none.
    pub(super) fn of_edges(sketch: &Sketch) -> Vec<Option<Self>> {
        let shows_zero = sketch.question.kind().has_payoffs();
        let edges = sketch.edges.iter().zip(sketch.notated_probabilities());
        edges.map(|(edge, probability)| Self::new(edge, probability, shows_zero)).collect()
    }

    fn new(
        edge: &SketchEdge,
        probability: Option<(Number, Notation)>,
        shows_zero: bool,
    ) -> Option<Self> {
        let shows_payoff = shows_zero || !edge.payoff.is_zero();
        if !shows_payoff && probability.is_none() {
            return None;
        }

        let payoff = if shows_payoff {
            short_payoff(&edge.payoff, edge.payoff_notation)
        } else {
            String::new()
        };
        let probability = probability.map(|(value, notation)| short_probability(&value, notation));

        let mut label = Self { centre: Point::ORIGIN, payoff, probability, width: 0.0 };
        label.width = (sans_width(&label.payoff) + sans_width(&label.after_payoff())) * LABEL_SIZE;
        Some(label)
    }

    /// The text that follows the payoff: `, p 0.3`, or `p 0.3` if no payoff shows, or nothing.
    pub fn after_payoff(&self) -> String {
        match &self.probability {
            None => String::new(),
            Some(probability) if self.payoff.is_empty() => format!("p {probability}"),
            Some(probability) => format!(", p {probability}"),
        }
    }

    /// Whether a click on the label at this `x` is on the probability, and not on the payoff.
    pub fn has_probability_at(&self, x: f64) -> bool {
        let payoff_width =
            if self.payoff.is_empty() { 0.0 } else { sans_width(&self.payoff) + sans_width(", ") };
        self.probability.is_some() && x >= self.rect().min.x + payoff_width * LABEL_SIZE
    }

    /// Whether a number was too long to show exactly.
    pub fn is_rounded(&self) -> bool {
        is_approximate(&self.payoff) || self.probability.as_deref().is_some_and(is_approximate)
    }

    /// The room that the text takes.
    pub fn rect(&self) -> Rect {
        Rect::centred(self.centre, Point::new(self.width, LABEL_SIZE + 1.0))
    }
}
