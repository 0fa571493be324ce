//! The options that put a label where the canvas has it, relative to its edge or its vertex.
//!
//! Each function works out where TikZ would set the label for each of the usual options, such as
//! `swap`, `pos=0.3` or `above left`. It takes the plainest that comes close, and adds a shift only
//! if none does.

use super::units::{millimetres, to_whole_millimetres};
use crate::drawing::{Curve, Rect, Shape};
use crate::game::Point;

/// TikZ's words for the directions, anticlockwise from the right in steps of 45°.
pub const SIDES: [&str; 8] =
    ["right", "above right", "above", "above left", "left", "below left", "below", "below right"];

/// The distance from a vertex's outline to a label.
pub const LABEL_DISTANCE: f64 = 7.5;
/// How much wider and higher the node on an edge is than the room that the canvas gives its text.
const NODE_PADDING: Point = Point::new(8.0, 6.0);
/// How far a label may be from its place on the canvas, along either axis, before it is shifted.
const TOLERANCE: f64 = 7.5;

/// `auto` centres a label on an edge whose direction is within this much of an axis.
const AUTO_THRESHOLD: f64 = 0.05;
/// So close to that threshold, TeX's arithmetic might decide either way.
const AUTO_DOUBT: f64 = 0.015;

// What an option costs, as the distance by which it must bring a label closer to be worth writing.
const ROUND_POSITION_COST: f64 = 3.0;
const FINE_POSITION_COST: f64 = 4.5;
/// Unlike `auto`, a fixed side may end up across its edge when a vertex is moved.
const FIXED_SIDE_COST: f64 = 7.0;

/// A way to place a label.
struct Candidate {
    options: Vec<String>,
    /// Where the label's centre ends up.
    centre: Point,
    cost: f64,
}

/// The options of a node on an edge with this curve, for a text that should fill `room`.
pub fn along_edge(curve: Curve, room: Rect) -> Vec<String> {
    let size = room.size() + NODE_PADDING;
    let mut candidates = Vec::new();
    for twentieths in 1..20 {
        let position = f64::from(twentieths) / 20.0;
        let (position_option, position_cost) = match twentieths {
            10 => (None, 0.0),
            _ if twentieths % 2 == 0 => (Some(format!("pos={position}")), ROUND_POSITION_COST),
            _ => (Some(format!("pos={position}")), FINE_POSITION_COST),
        };
        let mut add = |side_option: Option<&str>, side: Point, side_cost: f64| {
            let options = position_option.clone().into_iter().chain(side_option.map(String::from));
            let centre = beside(curve.at(position), side, size);
            let cost = position_cost + side_cost;
            candidates.push(Candidate { options: options.collect(), centre, cost });
        };

        if let Some(left) = auto_side(curve.direction(position)) {
            add(None, left, 0.0);
            add(Some("swap"), -left, 0.0);
        }
        for (name, direction) in sides() {
            add(Some(name), signs(direction), FIXED_SIDE_COST);
        }
    }

    let total_cost = |it: &Candidate| it.cost + it.centre.distance(room.centre());
    let best = candidates.into_iter().min_by(|a, b| total_cost(a).total_cmp(&total_cost(b)));
    let Candidate { mut options, centre, .. } = best.expect("there are always fixed sides");
    options.extend(shift_options(room.centre() - centre));
    options
}

/// The side and the options of a `label` on a vertex, for a text that should fill `room`. It may
/// stand up to `slack` to the left or right of that.
pub fn around_vertex(shape: Shape, room: Rect, slack: f64) -> (&'static str, Vec<String>) {
    let miss_on = |direction: Point| {
        let anchor = shape.beyond_outline(direction, LABEL_DISTANCE);
        let miss = room.centre() - beside(anchor, signs(direction), room.size());
        Point::new(miss.x - miss.x.clamp(-slack, slack), miss.y)
    };
    let misses = sides().map(|(name, direction)| (name, miss_on(direction)));
    let best = misses.min_by(|(_, a), (_, b)| a.length().total_cmp(&b.length()));
    let (side, miss) = best.expect("there are always sides");
    (side, shift_options(miss))
}

/// Each side with its unit vector.
fn sides() -> impl Iterator<Item = (&'static str, Point)> {
    SIDES.into_iter().zip((0..8).map(|eighths| Point::heading(f64::from(eighths) * 45.0)))
}

/// The sign of each part of a unit vector, or 0 for a part that `auto` takes for none.
fn signs(direction: Point) -> Point {
    let sign = |part: f64| if part.abs() > AUTO_THRESHOLD { part.signum() } else { 0.0 };
    Point::new(sign(direction.x), sign(direction.y))
}

/// The side on which `auto` sets a label, as [`signs`]. `None` if that is in doubt.
fn auto_side(direction: Point) -> Option<Point> {
    let is_in_doubt = |part: f64| (part.abs() - AUTO_THRESHOLD).abs() < AUTO_DOUBT;
    if is_in_doubt(direction.x) || is_in_doubt(direction.y) {
        return None;
    }
    Some(signs(direction.left()))
}

/// The centre of a node of this size that touches `point` and lies on this side of it.
fn beside(point: Point, side: Point, size: Point) -> Point {
    point + Point::new(side.x * size.x, side.y * size.y) * 0.5
}

/// The options that move a node by `miss`, if that is too far to overlook.
fn shift_options(miss: Point) -> Vec<String> {
    let shift = to_whole_millimetres(miss);
    let mut options = Vec::new();
    if miss.x.abs() > TOLERANCE {
        options.push(format!("xshift={}", millimetres(shift.x)));
    }
    if miss.y.abs() > TOLERANCE {
        options.push(format!("yshift={}", millimetres(-shift.y)));
    }
    options
}
