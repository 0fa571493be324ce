//! A `tikzpicture` under construction, with the commands that games and machines share.
//!
//! Coordinates stay in the units of the canvas, and the picture's options convert them to points.
//! The node of the vertex or state with index 3 is called `n3`.

use super::text::comment;
use crate::drawing::{Curve, Rect, Route, rounded};
use crate::format::figure::Colour;
use crate::game::Point;

/// TeX points for each unit of the canvas, chosen so that a name comes out at 10 pt.
pub const POINTS_PER_UNIT: f64 = 0.5;
/// The font size that [`STYLES`] selects, in points. Text of any other size is scaled.
const BASE_FONT_SIZE: f64 = 10.0;
/// TikZ's arithmetic for `bend` overflows on an edge much longer than this.
const LONGEST_BEND: f64 = 1500.0;

const STYLES: &str = concat!(
    r"  every node/.style={inner sep=0pt, text=casementInk, ",
    r"font=\normalfont\fontsize{10}{12}\selectfont},
  vertex/.style={draw=casementInk, line width=0.9pt, line join=round, outer sep=0.75pt},
  player1/.style={vertex, circle, minimum size=24pt},
  player2/.style={vertex, rectangle, minimum size=22pt},
  chance/.style={vertex, rectangle, rotate=45, minimum size=21.9pt},
  move/.style={-latex, draw=casementEdge, line width=0.8pt},
  optimal/.style={line width=1.7pt},
  sans/.style={font=\normalfont\sffamily\fontsize{10}{12}\selectfont},
  bold/.style={font=\normalfont\sffamily\bfseries\boldmath\fontsize{10}{12}\selectfont}"
);

/// The name under which the picture defines a colour.
pub fn colour_name(colour: Colour) -> String {
    format!("casement{colour:?}")
}

/// An arrow between two nodes, which are given by index.
pub struct NodeArrow {
    pub from: usize,
    pub to: usize,
    /// The centre of the node `from`.
    pub source_centre: Point,
    pub route: Route,
    /// The line, up to the base of the head.
    pub curve: Curve,
    pub tip: Point,
}

/// The commands of a `tikzpicture`, in the order in which they are drawn.
pub struct Picture {
    bounds: Rect,
    /// Subtracted from every point, to keep within what TeX can measure.
    origin: Point,
    body: String,
}

impl Picture {
    pub fn new(bounds: Rect) -> Self {
        let whole_thousands = |length: f64| (length / 1000.0).trunc() * 1000.0;
        let centre = bounds.centre();
        let origin = Point::new(whole_thousands(centre.x), whole_thousands(centre.y));
        Self { bounds, origin, body: String::new() }
    }

    /// A point of the scene as a TikZ coordinate.
    pub fn coordinate(&self, point: Point) -> String {
        format!("({})", point - self.origin)
    }

    pub fn add_line(&mut self, line: &str) {
        self.body.extend(["  ", line.trim_end(), "\n"]);
    }

    /// Adds a node with LaTeX `markup` at this font size. `options` may be empty.
    pub fn add_text(&mut self, options: &str, size: f64, point: Point, markup: &str) {
        let comma = if options.is_empty() { "" } else { ", " };
        let scale = rounded(size * POINTS_PER_UNIT / BASE_FONT_SIZE);
        let at = self.coordinate(point);
        self.add_line(&format!(r"\node[{options}{comma}scale={scale}] at {at} {{{markup}}};"));
    }

    /// Adds an arrow. If possible it is drawn between the nodes, so that it follows them if the
    /// author moves them. A loop or a very long bend is drawn relative to its source.
    pub fn add_arrow(&mut self, options: &str, arrow: &NodeArrow) {
        let NodeArrow { from, to, curve, tip, .. } = *arrow;
        let line = match arrow.route {
            Route::Bend(0.0) => format!(r"\draw[{options}] (n{from}) -- (n{to});"),
            Route::Bend(bend) if curve.start.distance(tip) < LONGEST_BEND => {
                let side = if bend > 0.0 { "left" } else { "right" };
                let degrees = rounded(bend.abs());
                format!(r"\draw[{options}] (n{from}) to[bend {side}={degrees}] (n{to});")
            }
            Route::Bend(_) | Route::Loop(_) => {
                let path = path_from_source(arrow);
                format!(r"\draw[{options}, shift={{(n{from})}}] {path};")
            }
        };
        self.add_line(&line);
    }

    /// Adds the arrow that marks the start vertex or the initial state.
    pub fn add_start_arrow(&mut self, tail: Point, tip: Point) {
        let tail = self.coordinate(tail);
        let tip = self.coordinate(tip);
        self.add_line(&format!(r"\draw[move] {tail} -- {tip};"));
    }

    /// The whole figure as LaTeX, with the title as a comment on its first line.
    pub fn finish(self, title: &str) -> String {
        let title = comment(title);
        let colours = self.colour_definitions();

        // The point to spare makes up for TeX's rounding of the scale.
        let in_points = |length: f64| (length * POINTS_PER_UNIT * 1.002).ceil() + 1.0;
        let width = in_points(self.bounds.width());
        let height = in_points(self.bounds.height());

        let top_left = self.coordinate(self.bounds.min);
        let bottom_right = self.coordinate(self.bounds.max);
        let unit = POINTS_PER_UNIT;
        let body = self.body;
        format!(
            r"{title}
% Drawn by Casement. It needs \usepackage{{tikz}} and nothing else.
\begingroup
{colours}% It shrinks to fit. For another size, put a number in place of min(...).
\pgfmathsetmacro\casementscale{{min(1, \linewidth/{width}, 0.75*\textheight/{height})}}%
\noindent\scalebox{{\casementscale}}{{\begin{{tikzpicture}}[x={unit}pt, y=-{unit}pt,
{STYLES}]
  \useasboundingbox {top_left} rectangle {bottom_right};
{body}\end{{tikzpicture}}}}%
\endgroup
"
        )
    }

    /// A `\definecolor` line for each colour that the picture uses.
    fn colour_definitions(&self) -> String {
        let mut definitions = String::new();
        for colour in Colour::ALL {
            let name = colour_name(colour);
            if STYLES.contains(&name) || self.body.contains(&name) {
                definitions += &format!("\\definecolor{{{name}}}{{HTML}}{{{}}}%\n", colour.hex());
            }
        }
        definitions
    }
}

/// The arrow's curve and head as a path, in coordinates relative to its source.
fn path_from_source(arrow: &NodeArrow) -> String {
    let relative = |point: Point| point - arrow.source_centre;
    let start = relative(arrow.curve.start);
    let [first, second] = arrow.curve.controls.map(relative);
    let end = relative(arrow.curve.end);
    let tip = relative(arrow.tip);
    format!("({start}) .. controls ({first}) and ({second}) .. ({end}) -- ({tip})")
}
