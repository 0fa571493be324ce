//! The nodes and edges that the figures of games and machines share.
//!
//! Each node has a coordinate, in whole millimetres from the bottom left. Edges, labels and the
//! start arrow refer to nodes by name, so they follow a node that an author moves.

use super::node_names::node_names;
use super::picture::{Picture, bracketed, colour_name, font, stroke_options};
use super::placing::{self, SIDES};
use super::units::{coordinate, millimetres, polar, to_whole_millimetres, whole_degrees};
use crate::drawing::{Curve, Rect, Route, Shape};
use crate::format::figure::{Colour, Stroke};
use crate::game::Point;

/// TikZ's arithmetic for `bend` overflows on an edge much longer than this.
const LONGEST_BEND: f64 = 1500.0;
/// How many degrees to each side of its angle a loop leaves and comes back.
const LOOP_SPREAD: i32 = 30;
/// The distance from a loop's ends to their control points, which gives the canvas's loop.
const LOOP_DISTANCE: f64 = 65.0;
/// How far a control point may lie outside the drawing before its curve is cropped.
const MOST_OVERSHOOT: f64 = 30.0;

/// An edge between two nodes, which are given by index.
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub route: Route,
    /// The names of its styles.
    pub styles: Vec<String>,
    pub labels: Vec<Label>,
}

/// A text that belongs to an edge or a node.
pub struct Label {
    /// The names of its styles.
    pub styles: Vec<String>,
    /// Where the canvas has it.
    pub room: Rect,
    pub markup: String,
}

struct Node {
    name: String,
    /// The outline, where the canvas has it.
    shape: Shape,
    /// What rounding the coordinate adds to the canvas's centre.
    rounding: Point,
}

impl Node {
    /// The outline, where TikZ has it.
    fn rounded_shape(&self) -> Shape {
        Shape { centre: self.shape.centre + self.rounding, ..self.shape }
    }
}

/// The names and places of a figure's nodes.
pub struct Graph {
    nodes: Vec<Node>,
    /// The point of the canvas that has the coordinate (0,0).
    origin: Point,
    /// The rectangle of the canvas that holds the drawing.
    bounds: Rect,
}

impl Graph {
    /// Sets up the picture for a node of each name, with these outlines. `bounds` holds the whole
    /// drawing.
    pub fn new(picture: &mut Picture, names: &[&str], shapes: &[Shape], bounds: Rect) -> Self {
        let centres = Rect::around(shapes.iter().map(|shape| shape.centre));
        let origin = Point::new(centres.min.x, centres.max.y);
        let node = |(name, &shape): (String, &Shape)| {
            let offset = shape.centre - origin;
            Node { name, shape, rounding: to_whole_millimetres(offset) - offset }
        };

        let ink = colour_name(Colour::Ink);
        picture
            .style("every node", &format!("text={ink}, inner sep=2.5pt,\n      {}", font(8, "")));
        let nodes = node_names(names).into_iter().zip(shapes).map(node).collect();
        Self { nodes, origin, bounds }
    }

    /// A rectangle of the canvas, measured from the point that has the coordinate (0,0).
    pub fn measured_from_origin(&self, rect: Rect) -> Rect {
        Rect::between(rect.min - self.origin, rect.max - self.origin)
    }

    /// The command that draws a node.
    pub fn node(&self, index: usize, options: &[String], markup: &str) -> String {
        let node = &self.nodes[index];
        let at = coordinate(node.rounded_shape().centre - self.origin);
        format!(r"\node{} ({}) at {at} {{{markup}}};", bracketed(options), node.name)
    }

    /// The option that sets a label beside a node. It may stand up to `slack` to the left or right
    /// of its room.
    pub fn label_option(
        &self,
        picture: &mut Picture,
        index: usize,
        label: Label,
        slack: f64,
    ) -> String {
        picture.set(format!("label distance={}", millimetres(placing::LABEL_DISTANCE)));
        let (side, shifts) = placing::around_vertex(self.nodes[index].shape, label.room, slack);
        let options = [label.styles, shifts].concat();
        format!("label={{{}{side}:{}}}", bracketed(&options), label.markup)
    }

    /// Adds the arrow from `tail` that marks the start vertex or the initial state.
    pub fn add_start_arrow(
        &self,
        picture: &mut Picture,
        index: usize,
        tail: Point,
        styles: &[String],
    ) {
        let Node { name, shape, .. } = &self.nodes[index];
        let mut options = vec![picture.style("start", &format!("latex-, {}", edge_stroke()))];
        options.extend_from_slice(styles);
        let tail = polar(tail - shape.centre);
        picture.add_line(&format!(r"\draw{} ({name}) -- +{tail};", bracketed(&options)));
    }

    /// Sets the style that all edges share. The styles of single edges are defined after it.
    pub fn set_edge_style(picture: &mut Picture) {
        picture.style("every edge", &format!("-latex, auto, {}", edge_stroke()));
    }

    /// Adds the edges, each on its own line and with its labels.
    pub fn add_edges(&self, picture: &mut Picture, arrows: Vec<Arrow>) {
        let usual_bend = commonest_bend(&arrows);
        if let Some(degrees) = usual_bend {
            picture.set(format!("bend angle={degrees}"));
        }
        for arrow in arrows {
            self.add_edge(picture, arrow, usual_bend);
        }
    }

    fn add_edge(&self, picture: &mut Picture, arrow: Arrow, usual_bend: Option<i32>) {
        let from = &self.nodes[arrow.from];
        let to = &self.nodes[arrow.to];
        let curve = arrow.route.curve(from.rounded_shape(), to.rounded_shape());

        let mut options = arrow.styles;
        match arrow.route {
            Route::Loop(angle) => options.push(loop_options(picture, whole_degrees(angle))),
            Route::Bend(bend) if bend.round() == 0.0 => {}
            Route::Bend(_) if curve.start.distance(curve.end) > LONGEST_BEND => {
                options.push(controls_option(curve, from, to));
            }
            Route::Bend(bend) => options.push(bend_option(bend, usual_bend)),
        }
        let allowed = self.bounds.grown(MOST_OVERSHOOT);
        if !curve.controls.into_iter().all(|control| allowed.contains(control)) {
            options.push(cropped_style(picture));
        }

        let mut line = format!(r"\path ({}) edge{}", from.name, bracketed(&options));
        let rounding = from.rounding.towards(to.rounding, 0.5);
        for Label { styles, room, markup } in arrow.labels {
            let room = Rect::centred(room.centre() + rounding, room.size());
            let options = [styles, placing::along_edge(curve, room)].concat();
            line += &format!(" node{} {{{markup}}}", bracketed(&options));
        }
        picture.add_line(&format!("{line} ({});", to.name));
    }
}

/// The options of a node that is a vertex or a state, apart from its shape.
pub fn outlined_node_options(font_option: &str) -> String {
    let outline = stroke_options(Stroke::OUTLINE);
    let paper = colour_name(Colour::Paper);
    format!("{outline}, fill={paper},\n      inner sep=0pt, outer sep=1pt, {font_option}")
}

fn edge_stroke() -> String {
    stroke_options(Stroke::EDGE)
}

/// The angle by which the most edges bend, to either side. Their `bend left` needs no number.
fn commonest_bend(arrows: &[Arrow]) -> Option<i32> {
    let mut bends = Vec::new();
    for arrow in arrows {
        if let Route::Bend(bend) = arrow.route
            && bend.round() != 0.0
        {
            bends.push(whole_degrees(bend.abs()));
        }
    }
    bends.sort_unstable();
    bends.chunk_by(|a, b| a == b).max_by_key(|equal| equal.len()).map(|equal| equal[0])
}

fn bend_option(bend: f64, usual_bend: Option<i32>) -> String {
    let side = if bend > 0.0 { "left" } else { "right" };
    let degrees = whole_degrees(bend.abs());
    if Some(degrees) == usual_bend {
        format!("bend {side}")
    } else {
        format!("bend {side}={degrees}")
    }
}

/// The style of a wide curve. TikZ would make room for its control points, so the curve is left out
/// of the picture's size, and empty nodes along it count in its place.
fn cropped_style(picture: &mut Picture) -> String {
    let options = r"overlay, nodes={overlay=false},
      edge node={node foreach \t in {1,...,19} [pos=\t/20, anchor=center] {}}";
    picture.style("cropped", options)
}

/// A curve by its control points, each relative to the node at its end.
fn controls_option(curve: Curve, from: &Node, to: &Node) -> String {
    let first = coordinate(curve.controls[0] - from.rounded_shape().centre);
    let second = coordinate(curve.controls[1] - to.rounded_shape().centre);
    format!("controls={{+{first} and +{second}}}")
}

/// `loop above` and the like, which are redefined because TikZ's own loops are much narrower than
/// the canvas's. A loop at another angle has its angles written out.
fn loop_options(picture: &mut Picture, angle: i32) -> String {
    picture.style("every loop", &format!("distance={}", millimetres(LOOP_DISTANCE)));
    let options = format!("out={}, in={}, loop", angle + LOOP_SPREAD, angle - LOOP_SPREAD);
    if angle % 45 != 0 {
        return options;
    }
    picture.style(&format!("loop {}", SIDES[angle as usize / 45]), &options)
}
