//! The shapes that every panel is drawn with, and the named pens that say how they look.

use crate::drawing::Rect;
use crate::format::figure::colour::Colour;
use crate::format::figure::stroke::Stroke;
use crate::game::{Number, Point, Sentence};

/// Shapes from back to front, in a box whose top left corner is the origin.
pub struct Graphic {
    pub size: Point,
    /// How the shapes' points stand for data.
    pub axes: Axes,
    pub shapes: Vec<(Pen, Shape)>,
}

pub enum Shape {
    Line(Vec<Point>),
    /// A line through points that are data.
    Curve(Vec<Point>),
    Dots(Vec<Point>),
    Box(Rect),
    /// One line of text. The point is at half its height.
    Label(Point, Sentence),
}

impl Graphic {
    pub fn new(size: Point, axes: Axes) -> Self {
        Self { size, axes, shapes: Vec::new() }
    }

    pub fn add(&mut self, pen: &Pen, shape: Shape) {
        self.shapes.push((pen.clone(), shape));
    }

    pub fn add_line(&mut self, pen: &Pen, from: Point, to: Point) {
        self.add(pen, Shape::Line(vec![from, to]));
    }

    pub fn add_box(&mut self, pen: &Pen, corner: Point, opposite: Point) {
        self.add(pen, Shape::Box(Rect::between(corner, opposite)));
    }

    pub fn add_label(&mut self, pen: &Pen, at: Point, text: impl Into<Sentence>) {
        self.add(pen, Shape::Label(at, text.into()));
    }
}

/// The data's own coordinates, in which TikZ gives every point.
pub struct Axes {
    /// Where the data's (0, 0) is.
    pub origin: Point,
    /// How far one unit of the data reaches. `y` is negative if the data grow upwards.
    pub unit: Point,
    /// What the two coordinates are, as a sentence.
    pub meaning: String,
}

impl Axes {
    pub fn to_data(&self, point: Point) -> Point {
        let offset = point - self.origin;
        Point::new(offset.x / self.unit.x, offset.y / self.unit.y)
    }
}

/// The height of one unit of a quantity, and the words for a coordinate in that unit.
pub struct VerticalUnit {
    pub height: f64,
    pub meaning: String,
}

impl VerticalUnit {
    /// The unit of a quantity whose `range` takes up `height`. It is the quantity's own, unless
    /// TeX could not compute with that.
    pub fn new(quantity: &str, range: &Number, height: f64) -> Self {
        let measurable = 0.05..=1000.0;
        let length = if range.is_zero() { 1.0 } else { range.to_f64_fast() };
        if measurable.contains(&length) {
            return Self { height: height / length, meaning: quantity.into() };
        }
        Self { height, meaning: format!("{quantity}, as a share of its range") }
    }
}

/// How a shape looks. In TikZ it is a style, so pens with the same name must be equal.
#[derive(Clone, PartialEq)]
pub struct Pen {
    pub name: String,
    pub stroke: Option<Stroke>,
    pub fill: Option<Tint>,
    pub font: Option<Font>,
}

/// A colour, thinned with white.
#[derive(Clone, Copy, PartialEq)]
pub struct Tint {
    pub colour: Colour,
    pub percent: u8,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Font {
    pub size: f64,
    pub colour: Colour,
    pub is_bold: bool,
    pub anchor: Anchor,
}

/// The part of a label that is at its point.
#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// The font size of the labels in a graphic.
pub const SMALL_TEXT: f64 = 11.5;
/// The font size of tables, titles, and names along an axis.
pub const MEDIUM_TEXT: f64 = 13.0;
/// The font size of sentences.
pub const LARGE_TEXT: f64 = 14.0;
pub const DOT_RADIUS: f64 = 3.2;

impl Pen {
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), stroke: None, fill: None, font: None }
    }

    pub fn stroke(self, colour: Colour, width: f64) -> Self {
        Self { stroke: Some(Stroke::solid(colour, width)), ..self }
    }

    pub fn dashes(self, colour: Colour, width: f64) -> Self {
        Self { stroke: Some(Stroke::solid(colour, width).dashed(4.0, 3.0)), ..self }
    }

    pub fn fill(self, colour: Colour, percent: u8) -> Self {
        Self { fill: Some(Tint { colour, percent }), ..self }
    }

    /// Gives the pen a font, for centred text.
    pub fn text(self, colour: Colour, size: f64) -> Self {
        Self { font: Some(Font { size, colour, is_bold: false, anchor: Anchor::Middle }), ..self }
    }

    pub fn bold(self) -> Self {
        Self { font: self.font.map(|font| Font { is_bold: true, ..font }), ..self }
    }

    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { font: self.font.map(|font| Font { anchor, ..font }), ..self }
    }
}

// The pens that several panels use.
impl Pen {
    pub fn grid_line() -> Self {
        Self::new("grid line").stroke(Colour::Rule, 1.0)
    }

    /// For a line that must show more clearly than the grid.
    pub fn base_line() -> Self {
        Self::new("base line").stroke(Colour::Edge, 0.8)
    }

    /// For the numbers to the left of grid lines.
    pub fn tick() -> Self {
        Self::new("tick").text(Colour::Edge, SMALL_TEXT).anchored(Anchor::End)
    }

    pub fn remark() -> Self {
        Self::new("remark").text(Colour::Edge, SMALL_TEXT)
    }

    pub fn number() -> Self {
        Self::new("number").text(Colour::Ink, SMALL_TEXT).bold()
    }

    /// For the name of the vertex at a step.
    pub fn visit() -> Self {
        Self::new("visit").text(Colour::Ink, MEDIUM_TEXT)
    }

    pub fn curve() -> Self {
        Self::new("curve").stroke(Colour::Ink, 1.8)
    }

    pub fn dots() -> Self {
        Self::new("dots").fill(Colour::Ink, 100)
    }

    /// For a level that a curve is measured against.
    pub fn reference_line() -> Self {
        Self::new("reference line").dashes(Colour::Edge, 1.0)
    }
}

/// The pens for one kind of stretch of a play, such as a window that overruns.
#[derive(Clone, Copy)]
pub struct Tone {
    name: &'static str,
    colour: Colour,
    band: Tint,
}

impl Tone {
    pub const OVERRUN: Self = Self::new("overrun", Colour::Overrun, Colour::Overrun, 15);
    pub const OPEN: Self = Self::new("open", Colour::Open, Colour::OpenBand, 22);
    pub const CLOSED: Self = Self::new("closed", Colour::Closed, Colour::Closed, 15);
    pub const LATE: Self = Self::new("late", Colour::Edge, Colour::Edge, 8);

    const fn new(name: &'static str, colour: Colour, band: Colour, percent: u8) -> Self {
        Self { name, colour, band: Tint { colour: band, percent } }
    }

    fn pen(self, part: &str) -> Pen {
        Pen::new(format!("{} {part}", self.name))
    }

    pub fn shading(self) -> Pen {
        self.pen("shading").fill(self.band.colour, self.band.percent)
    }

    pub fn line(self) -> Pen {
        self.pen("line").stroke(self.colour, 1.5)
    }

    pub fn dashes(self) -> Pen {
        self.pen("dashes").dashes(self.colour, 1.5)
    }

    pub fn words(self) -> Pen {
        self.pen("words").text(self.colour, SMALL_TEXT).bold()
    }

    /// For words that end at their point.
    pub fn words_before(self) -> Pen {
        Pen { name: format!("{} gap", self.name), ..self.words().anchored(Anchor::End) }
    }
}
