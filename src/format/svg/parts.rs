//! The pieces that the figures of games and machines share: the document, arrows, circles and text.

use super::xml::{XmlElement, escaped};
use crate::drawing::{self, Curve, Rect, SUBSCRIPT_SCALE, TypesetName, rounded, subscript_shift};
use crate::format::figure::{Colour, DIMMED_OPACITY, Dashes, Palette, Stroke};
use crate::game::Point;

const SANS_FONTS: &str = "Inter, Helvetica, Arial, sans-serif";
const SERIF_FONTS: &str = "'STIX Two Text', 'Times New Roman', Times, serif";
const SEMIBOLD: u16 = 600;

/// A colour as the value of a `fill` or `stroke` attribute.
pub fn paint(colour: Colour, palette: Palette) -> String {
    format!("#{}", colour.hex(palette))
}

/// A whole SVG file that shows `bounds`, with each of `elements` on its own line.
pub fn document(title_text: &str, bounds: Rect, elements: &[String], palette: Palette) -> String {
    let x = bounds.min.x.floor();
    let y = bounds.min.y.floor();
    let width = (bounds.max.x - x).ceil();
    let height = (bounds.max.y - y).ceil();

    let title = title(title_text);
    let background = rect(x, y, width, height).with("fill", paint(Colour::Paper, palette)).empty();
    let body = elements.join("\n");

    let root = XmlElement::new("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("width", width)
        .with("height", height)
        .with("viewBox", format!("{x} {y} {width} {height}"));
    let root = with_root_attributes(root).with("fill", paint(Colour::Ink, palette));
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

pub fn circle(centre: Point, radius: f64) -> XmlElement {
    XmlElement::new("circle")
        .with("cx", rounded(centre.x))
        .with("cy", rounded(centre.y))
        .with("r", radius)
}

/// Adds the attributes that draw an element's line or outline.
pub fn stroked(element: XmlElement, stroke: Stroke, palette: Palette) -> XmlElement {
    let element =
        element.with("stroke", paint(stroke.colour, palette)).with("stroke-width", stroke.width);
    match stroke.dashes {
        Dashes::Solid => element,
        Dashes::Dashed(dash, gap) => element.with("stroke-dasharray", format!("{dash} {gap}")),
        Dashes::Dotted(period) => {
            let dots = element.with("stroke-dasharray", format!("0.01 {period}"));
            dots.with("stroke-linecap", "round")
        }
    }
}

/// A line along the path `data`.
pub fn line(data: &str, stroke: Stroke, palette: Palette) -> XmlElement {
    stroked(path(data).with("fill", "none"), stroke, palette)
}

/// The markup, faded if `is_dimmed` holds.
pub fn dimmed_if(is_dimmed: bool, markup: String) -> String {
    if is_dimmed {
        XmlElement::new("g").with("opacity", DIMMED_OPACITY).containing(&markup)
    } else {
        markup
    }
}

/// An arrow's line and its head. The head of a thick arrow is larger.
pub fn arrow(curve: Curve, head: [Point; 3], stroke: Stroke, palette: Palette) -> String {
    let [tip, left, right] = head;
    let colour = paint(stroke.colour, palette);
    let mut head = path(&format!("M{tip} L{left} L{right} Z")).with("fill", &colour);
    if stroke.width > Stroke::EDGE.width {
        head = head.with("stroke", &colour).with("stroke-width", 2);
    }
    line(&curve.svg_path(), stroke, palette).empty() + &head.empty()
}

/// The arrow that marks the start vertex or the initial state.
pub fn start_arrow(tail: Point, tip: Point, palette: Palette) -> String {
    let head = drawing::arrowhead(tail, tip);
    let [_, left, right] = head;
    let middle_of_base = left.towards(right, 0.5);
    arrow(Curve::straight(tail, middle_of_base), head, Stroke::EDGE, palette)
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

/// A name within other text, at this font size.
pub fn name_span(name: &str, size: f64) -> String {
    let TypesetName { base, subscript } = TypesetName::new(name);
    XmlElement::new("tspan")
        .with("font-family", SERIF_FONTS)
        .with("font-style", "italic")
        .with("font-size", size)
        .containing(&name_markup(&base, subscript.as_deref(), size))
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
