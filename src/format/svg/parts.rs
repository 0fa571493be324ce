//! The pieces that the figures of games and machines share: the document, arrows, circles and text.

use super::xml::{XmlElement, escaped};
use crate::drawing::{self, Curve, Rect, SUBSCRIPT_SCALE, rounded, subscript_shift};
use crate::format::figure::Colour;
use crate::game::{Player, Point};

const SANS_FONTS: &str = "Inter, Helvetica, Arial, sans-serif";
const SERIF_FONTS: &str = "'STIX Two Text', 'Times New Roman', Times, serif";
const SEMIBOLD: u16 = 600;

const EDGE_WIDTH: f64 = 1.6;
pub const OPTIMAL_MOVE_WIDTH: f64 = 3.4;

/// A colour as the value of a `fill` or `stroke` attribute.
pub fn paint(colour: Colour) -> String {
    format!("#{}", colour.hex())
}

/// A whole SVG file that shows `bounds`, with each of `elements` on its own line.
pub fn document(title_text: &str, bounds: Rect, elements: &[String]) -> String {
    let x = bounds.min.x.floor();
    let y = bounds.min.y.floor();
    let width = (bounds.max.x - x).ceil();
    let height = (bounds.max.y - y).ceil();

    let title = title(title_text);
    let background = rect(x, y, width, height).with("fill", paint(Colour::Paper)).empty();
    let body = elements.join("\n");

    let root = XmlElement::new("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("width", width)
        .with("height", height)
        .with("viewBox", format!("{x} {y} {width} {height}"));
    let root = with_root_attributes(root).with("fill", paint(Colour::Ink));
    root.containing(&format!("\n{title}\n{background}\n{body}\n")) + "\n"
}

/// Adds the role and the text defaults that every `svg` element has.
pub fn with_root_attributes(svg: XmlElement) -> XmlElement {
    svg.with("role", "img").with("font-family", SANS_FONTS).with("text-anchor", "middle")
}

/// The tooltip and accessible name of the element that contains it.
pub fn title(text: &str) -> String {
    XmlElement::new("title").containing(&escaped(text))
}

pub fn rect(x: f64, y: f64, width: f64, height: f64) -> XmlElement {
    XmlElement::new("rect").with("x", x).with("y", y).with("width", width).with("height", height)
}

pub fn path(data: &str) -> XmlElement {
    XmlElement::new("path").with("d", data)
}

pub fn circle(centre: Point, radius: f64, fill: &str, stroke_width: f64) -> String {
    XmlElement::new("circle")
        .with("cx", rounded(centre.x))
        .with("cy", rounded(centre.y))
        .with("r", radius)
        .with("fill", fill)
        .with("stroke", paint(Colour::Ink))
        .with("stroke-width", stroke_width)
        .empty()
}

/// How an arrow is drawn.
#[derive(Clone, Copy)]
pub enum ArrowStyle {
    Plain,
    Dashed,
    /// Thicker, and in the colour of the player whose optimal move it is.
    Optimal(Player),
}

/// An arrow's line and its head.
pub fn arrow(curve: Curve, [tip, left, right]: [Point; 3], style: ArrowStyle) -> String {
    let line = |colour: &str, width: f64| {
        let line = path(&curve.svg_path()).with("fill", "none");
        line.with("stroke", colour).with("stroke-width", width)
    };
    let head = |colour: &str| path(&format!("M{tip} L{left} L{right} Z")).with("fill", colour);

    let grey = paint(Colour::Edge);
    match style {
        ArrowStyle::Plain => line(&grey, EDGE_WIDTH).empty() + &head(&grey).empty(),
        ArrowStyle::Dashed => {
            let dashed_line = line(&grey, EDGE_WIDTH).with("stroke-dasharray", "5 4");
            dashed_line.empty() + &head(&grey).empty()
        }
        ArrowStyle::Optimal(player) => {
            let colour = paint(Colour::of_move(player));
            let thick_head = head(&colour).with("stroke", &colour).with("stroke-width", 2);
            line(&colour, OPTIMAL_MOVE_WIDTH).empty() + &thick_head.empty()
        }
    }
}

/// The arrow that marks the start vertex or the initial state.
pub fn start_arrow(tail: Point, tip: Point) -> String {
    let head = drawing::arrowhead(tail, tip);
    let [_, left, right] = head;
    let middle_of_base = left.towards(right, 0.5);
    arrow(Curve::straight(tail, middle_of_base), head, ArrowStyle::Plain)
}

/// A `text` element in the sans-serif font, whose baseline is set to centre it on `centre`.
pub fn text(centre: Point, size: f64) -> XmlElement {
    let baseline = centre.y + size * 0.36;
    XmlElement::new("text")
        .with("x", rounded(centre.x))
        .with("y", rounded(baseline))
        .with("font-size", size)
}

pub fn bold_text(centre: Point, size: f64) -> XmlElement {
    text(centre, size).with("font-weight", SEMIBOLD)
}

pub fn bold_span() -> XmlElement {
    XmlElement::new("tspan").with("font-weight", SEMIBOLD)
}

/// A `text` element in the serif italic that names are set in.
pub fn italic_text(centre: Point, size: f64) -> XmlElement {
    text(centre, size).with("font-family", SERIF_FONTS).with("font-style", "italic")
}

/// The markup of a name and its subscript, for a `text` element with this font size.
pub fn name_markup(base: &str, subscript: Option<&str>, size: f64) -> String {
    let Some(subscript) = subscript else { return escaped(base) };
    let shift_right = rounded(size * subscript_shift(base));
    let shift_down = rounded(size * 0.22);

    let mut lowered = XmlElement::new("tspan");
    if shift_right != 0.0 {
        lowered = lowered.with("dx", shift_right);
    }
    let lowered = lowered
        .with("dy", shift_down)
        .with("font-size", rounded(size * SUBSCRIPT_SCALE))
        .with("font-style", "normal")
        .containing(&escaped(subscript));

    // A shift lasts until another character undoes it. A word joiner does so invisibly.
    let back_to_baseline = XmlElement::new("tspan").with("dy", -shift_down).containing("&#x2060;");
    escaped(base) + &lowered + &back_to_baseline
}
