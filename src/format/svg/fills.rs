//! The fills that are not one colour: levels, hatching and shades.
//!
//! Each is defined once in the figure's `defs`, and used by its id. An id says exactly what it
//! defines, so figures that are pasted into one page cannot clash.

use std::collections::BTreeSet;

use super::parts::paint;
use super::xml::XmlElement;
use crate::format::figure::{Colour, Fill, Palette};

/// The distance from one line of the hatching to the next.
const HATCH_PERIOD: f64 = 7.0;
const HATCH_LINE_WIDTH: f64 = 1.4;

/// The id under which a fill is defined, given a name for it that says nothing of the palette.
fn id(name: &str, palette: Palette) -> String {
    match palette {
        Palette::Colour => format!("casement-{name}"),
        Palette::BlackAndWhite => format!("casement-grey-{name}"),
    }
}

fn level_id(percent: u8, palette: Palette) -> String {
    id(&format!("level-{percent}"), palette)
}

fn shade_id(percent: u8, palette: Palette) -> String {
    id(&format!("shade-{percent}"), palette)
}

fn hatch_id(palette: Palette) -> String {
    id("hatch", palette)
}

/// The value of a `fill` attribute.
pub fn fill_value(fill: Fill, palette: Palette) -> String {
    let id = match fill {
        Fill::Plain(colour) => return paint(colour, palette),
        Fill::Level(percent) => level_id(percent, palette),
        Fill::Shade(percent) => shade_id(percent, palette),
        Fill::Hatched => hatch_id(palette),
    };
    format!("url(#{id})")
}

/// The `defs` element that these fills need.
pub fn definitions(fills: impl Iterator<Item = Fill>, palette: Palette) -> String {
    let definition = |fill| match fill {
        Fill::Plain(_) => None,
        Fill::Level(percent) => Some(level_gradient(percent, palette)),
        Fill::Shade(percent) => Some(shade_pattern(percent, palette)),
        Fill::Hatched => Some(hatch_pattern(palette)),
    };
    let distinct: BTreeSet<_> = fills.filter_map(definition).collect();
    XmlElement::new("defs").containing(&String::from_iter(distinct))
}

/// An upward gradient that changes colour abruptly at this height.
fn level_gradient(percent: u8, palette: Palette) -> String {
    let stop = |colour| {
        let stop = XmlElement::new("stop").with("offset", format!("{percent}%"));
        stop.with("stop-color", paint(colour, palette)).empty()
    };
    XmlElement::new("linearGradient")
        .with("id", level_id(percent, palette))
        .with("x1", 0)
        .with("y1", 1)
        .with("x2", 0)
        .with("y2", 0)
        .containing(&(stop(Colour::Level) + &stop(Colour::Paper)))
}

fn hatch_pattern(palette: Palette) -> String {
    let background = tile_rect(HATCH_PERIOD, HATCH_PERIOD, Colour::Lost, palette).empty();
    let line = tile_rect(HATCH_LINE_WIDTH, HATCH_PERIOD, Colour::Hatch, palette).empty();
    XmlElement::new("pattern")
        .with("id", hatch_id(palette))
        .with("width", HATCH_PERIOD)
        .with("height", HATCH_PERIOD)
        .with("patternUnits", "userSpaceOnUse")
        .with("patternTransform", "rotate(45)")
        .containing(&(background + &line))
}

/// One tile as large as the vertex, with a translucent colour over an opaque background.
fn shade_pattern(percent: u8, palette: Palette) -> String {
    let opacity = f64::from(percent) / 100.0;
    let background = tile_rect(1.0, 1.0, Colour::Paper, palette).empty();
    let shade = tile_rect(1.0, 1.0, Colour::Level, palette).with("fill-opacity", opacity).empty();
    XmlElement::new("pattern")
        .with("id", shade_id(percent, palette))
        .with("width", 1)
        .with("height", 1)
        .with("patternContentUnits", "objectBoundingBox")
        .containing(&(background + &shade))
}

/// A rectangle at the corner of a pattern's tile.
fn tile_rect(width: f64, height: f64, colour: Colour, palette: Palette) -> XmlElement {
    XmlElement::new("rect")
        .with("width", width)
        .with("height", height)
        .with("fill", paint(colour, palette))
}
