//! The fills that are not one colour: levels, hatching and shades.
//!
//! Each is defined once in the figure's `defs`, and used by its id. An id says exactly what it
//! defines, so figures that are pasted into one page cannot clash.

use std::collections::BTreeSet;

use super::parts::paint;
use super::xml::XmlElement;
use crate::format::figure::{Colour, VertexStyle};
use crate::solve::Region;

const HATCH_ID: &str = "casement-hatch";
/// The distance from one line of the hatching to the next.
const HATCH_PERIOD: f64 = 7.0;
const HATCH_LINE_WIDTH: f64 = 1.4;

fn level_id(percent: u8) -> String {
    format!("casement-level-{percent}")
}

fn shade_id(percent: u8) -> String {
    format!("casement-shade-{percent}")
}

/// The value of the `fill` attribute for a vertex in this style.
pub fn fill(style: &VertexStyle) -> String {
    if let Some(percent) = style.shade {
        return format!("url(#{})", shade_id(percent));
    }
    match style.region {
        Some(Region::Positive) => format!("url(#{})", level_id(style.level)),
        Some(Region::Lost) => format!("url(#{HATCH_ID})"),
        _ => paint(style.fill()),
    }
}

/// The `defs` element with every fill that vertices in these styles, and their legend, need.
pub fn definitions(styles: &[VertexStyle]) -> String {
    let mut levels = BTreeSet::new();
    let mut shades = BTreeSet::new();
    for style in styles {
        if style.region == Some(Region::Positive) {
            levels.insert(style.level);
            // The legend's sample of this region has a level of its own.
            levels.insert(VertexStyle::DEFAULT_LEVEL);
        }
        if let Some(percent) = style.shade {
            shades.insert(percent);
        }
    }

    let mut definitions: String = levels.into_iter().map(level_gradient).collect();
    if styles.iter().any(|style| style.region == Some(Region::Lost)) {
        definitions += &hatch_pattern();
    }
    definitions.extend(shades.into_iter().map(shade_pattern));
    XmlElement::new("defs").containing(&definitions)
}

/// An upward gradient that changes colour abruptly at this height.
fn level_gradient(percent: u8) -> String {
    let stop = |colour| {
        let stop = XmlElement::new("stop").with("offset", format!("{percent}%"));
        stop.with("stop-color", paint(colour)).empty()
    };
    XmlElement::new("linearGradient")
        .with("id", level_id(percent))
        .with("x1", 0)
        .with("y1", 1)
        .with("x2", 0)
        .with("y2", 0)
        .containing(&(stop(Colour::Level) + &stop(Colour::Paper)))
}

fn hatch_pattern() -> String {
    let background = tile_rect(HATCH_PERIOD, HATCH_PERIOD, Colour::Lost).empty();
    let line = tile_rect(HATCH_LINE_WIDTH, HATCH_PERIOD, Colour::Hatch).empty();
    XmlElement::new("pattern")
        .with("id", HATCH_ID)
        .with("width", HATCH_PERIOD)
        .with("height", HATCH_PERIOD)
        .with("patternUnits", "userSpaceOnUse")
        .with("patternTransform", "rotate(45)")
        .containing(&(background + &line))
}

/// One tile as large as the vertex, with a translucent colour over an opaque background.
fn shade_pattern(percent: u8) -> String {
    let opacity = f64::from(percent) / 100.0;
    let background = tile_rect(1.0, 1.0, Colour::Paper).empty();
    let shade = tile_rect(1.0, 1.0, Colour::Level).with("fill-opacity", opacity).empty();
    XmlElement::new("pattern")
        .with("id", shade_id(percent))
        .with("width", 1)
        .with("height", 1)
        .with("patternContentUnits", "objectBoundingBox")
        .containing(&(background + &shade))
}

/// A rectangle at the corner of a pattern's tile.
fn tile_rect(width: f64, height: f64, colour: Colour) -> XmlElement {
    XmlElement::new("rect").with("width", width).with("height", height).with("fill", paint(colour))
}
