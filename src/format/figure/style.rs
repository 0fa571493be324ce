//! How a vertex shows its answer.
//!
//! A region is shown by the vertex's fill, and a winning probability between 0 and 1 by filling the
//! vertex up to a level. An expected payoff is shown by the depth of a shade. The number itself is
//! written in a pill beside the vertex.

use super::colour::Colour;
use crate::drawing::{BADGE_SIZE, Rect, sans_width};
use crate::game::{Number, Point, number};
use crate::solve::{Region, Scale, VertexAnswer};

/// The gap between a target's two outlines.
pub const TARGET_GAP: f64 = 4.0;

/// How a vertex, or a sample in the legend, is painted. The default shows no answer.
#[derive(Clone, Default)]
pub struct VertexStyle {
    pub region: Option<Region>,
    /// How high a vertex of the positive region is filled, in percent.
    pub level: u8,
    /// How deeply a vertex with an expected payoff is shaded, in percent. It then has no region.
    pub shade: Option<u8>,
    pub pill: Option<Pill>,
    /// Whether the vertex has the second outline that marks a target.
    pub is_target: bool,
}

/// A vertex's value, written on a rectangle with round ends.
#[derive(Clone)]
pub struct Pill {
    pub rect: Rect,
    pub text: String,
}

impl VertexStyle {
    /// The level of the positive region in the legend, and wherever the value is not known.
    pub const DEFAULT_LEVEL: u8 = 50;

    /// The style of a region, with no value.
    pub(super) fn of_region(region: Region) -> Self {
        Self { region: Some(region), level: Self::DEFAULT_LEVEL, ..Self::default() }
    }

    /// The shade of an expected payoff, with no pill.
    pub(super) fn of_expected_payoff(payoff: &Number, scale: &Scale) -> Self {
        Self { shade: Some(scale.percent(payoff)), ..Self::default() }
    }

    /// `scale` is present if the values are expected payoffs. `badge` is where a pill may stand.
    pub(super) fn of_answer(answer: &VertexAnswer, scale: Option<&Scale>, badge: Point) -> Self {
        if let Some(scale) = scale
            && let Some(expected) = &answer.value
        {
            let pill = Pill::new(number::brief_payoff(expected), badge);
            return Self { pill: Some(pill), ..Self::of_expected_payoff(expected, scale) };
        }

        let region = answer.region();
        let mut style = Self::of_region(region);
        match region {
            Region::Positive => {
                if let Some(probability) = &answer.value {
                    style.level = level_of(probability);
                    style.pill = Some(Pill::new(number::brief(probability), badge));
                }
            }
            Region::Unknown => style.pill = Some(Pill::new("?".into(), badge)),
            Region::Sure | Region::AlmostSure | Region::Lost => {}
        }
        style
    }

    /// The colour of the whole vertex, under any level, shade or hatching.
    pub fn fill(&self) -> Colour {
        match self.region {
            Some(Region::Sure) => Colour::Sure,
            Some(Region::AlmostSure) => Colour::AlmostSure,
            Some(Region::Lost) => Colour::Lost,
            Some(Region::Unknown) => Colour::Unknown,
            Some(Region::Positive) | None => Colour::Paper,
        }
    }

    /// The colour for what is drawn on top of the fill.
    pub fn ink(&self) -> Colour {
        if self.region == Some(Region::Sure) { Colour::Paper } else { Colour::Ink }
    }
}

/// A probability in percent, but never so low or so high that the vertex looks empty or full.
fn level_of(probability: &Number) -> u8 {
    (probability.to_f64().value() * 100.0).round().clamp(10.0, 90.0) as u8
}

impl Pill {
    pub const TEXT_SIZE: f64 = 12.0;

    fn new(text: String, centre: Point) -> Self {
        let width = (sans_width(&text) * Self::TEXT_SIZE + 14.0).min(BADGE_SIZE.x);
        Self { rect: Rect::centred(centre, Point::new(width, BADGE_SIZE.y)), text }
    }
}
