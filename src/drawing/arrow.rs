//! The line and head of an arrow, once its route is known.
//!
//! A [`Route`] is the one number that the file format and the router choose for an edge. This file
//! turns it into a curve, and turns the pointer's position back into a route for dragging.

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use super::shape::Shape;
use crate::game::{Owner, Point};

const HEAD_LENGTH: f64 = 10.0;
const HEAD_HALF_WIDTH: f64 = 4.6;
/// The gap between a shape's outline and the end of an arrow.
const END_GAP: f64 = 1.5;
/// The distance from each end of a bend to its control point, as a share of the distance between
/// the ends. TikZ uses this value, so `bend left` draws the same curve.
const CONTROL_DISTANCE: f64 = 0.3915;
/// How many degrees to each side of its angle a loop leaves and comes back.
const LOOP_END_SPREAD: f64 = 26.0;
/// How many degrees to each side of its angle a loop's control points lie.
const LOOP_CONTROL_SPREAD: f64 = 33.0;

/// How an arrow gets from its source to its target.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Route {
    /// The degrees by which the arrow leaves the straight line, positive to the left of travel.
    Bend(f64),
    /// The angle at which a loop sticks out.
    Loop(f64),
}

impl Route {
    pub(super) const STRAIGHT: Self = Self::Bend(0.0);

    /// The whole curve, up to the arrow's tip.
    pub fn curve(self, from: Shape, to: Shape) -> Curve {
        match self {
            Self::Bend(bend) => bent_curve(from, to, bend),
            Self::Loop(angle) => loop_curve(from, angle),
        }
    }
}

fn bent_curve(from: Shape, to: Shape, bend: f64) -> Curve {
    let ahead = (to.centre - from.centre).unit();
    let turn = Point::heading(bend);
    let sideways = ahead.left() * -turn.y;
    let out_of_source = sideways + ahead * turn.x;
    let out_of_target = sideways - ahead * turn.x;

    let start = from.beyond_outline(out_of_source, END_GAP);
    let end = to.beyond_outline(out_of_target, END_GAP);
    let distance = CONTROL_DISTANCE * start.distance(end);
    let controls = [start + out_of_source * distance, end + out_of_target * distance];
    Curve { start, controls, end }
}

fn loop_curve(shape: Shape, angle: f64) -> Curve {
    let start = shape.beyond_outline(Point::heading(angle + LOOP_END_SPREAD), END_GAP);
    let end = shape.beyond_outline(Point::heading(angle - LOOP_END_SPREAD), END_GAP);

    let radius = shape.beyond_outline(Point::heading(angle), 0.0).distance(shape.centre);
    let distance = radius / 2.0 + 77.0;
    let controls = [
        shape.centre + Point::heading(angle + LOOP_CONTROL_SPREAD) * distance,
        shape.centre + Point::heading(angle - LOOP_CONTROL_SPREAD) * distance,
    ];
    Curve { start, controls, end }
}

/// An arrow as it is drawn: a line that stops where the head begins.
#[derive(Clone, Copy)]
pub(super) struct DrawnArrow {
    pub line: Curve,
    /// The tip, then the corners of the base.
    pub head: [Point; 3],
}

impl DrawnArrow {
    /// Cuts a curve short, and puts a head in place of its last stretch.
    pub fn along(whole: Curve) -> Self {
        // Bisect for the parameter at which the curve enters the head.
        let mut outside = 0.4;
        let mut inside = 1.0;
        for _ in 0..12 {
            let middle = f64::midpoint(outside, inside);
            if whole.at(middle).distance(whole.end) > HEAD_LENGTH {
                outside = middle;
            } else {
                inside = middle;
            }
        }

        let line = whole.up_to(inside);
        Self { line, head: arrowhead(line.end, whole.end) }
    }

    pub fn shifted(self, by: Point) -> Self {
        Self { line: self.line.shifted(by), head: self.head.map(|corner| corner + by) }
    }
}

/// The head of an arrow that comes from `tail`: its tip, then the corners of its base.
pub fn arrowhead(tail: Point, tip: Point) -> [Point; 3] {
    let ahead = (tip - tail).unit();
    let base = tip - ahead * HEAD_LENGTH;
    let sideways = ahead.left() * HEAD_HALF_WIDTH;
    [tip, base + sideways, base - sideways]
}

/// The bend, in whole degrees, that takes the edge between two centres closest to the pointer.
pub fn bend_through(from: Point, to: Point, pointer: Point) -> f64 {
    let from = Shape::vertex(from, Owner::Player1);
    let to = Shape::vertex(to, Owner::Player1);

    let mut best_bend = 0.0;
    let mut least_distance = f64::INFINITY;
    for degrees in 0..=90 {
        for bend in [degrees, -degrees].map(f64::from) {
            let segments = bent_curve(from, to, bend).segments(16);
            let distance = segments.map(|it| it.distance(pointer)).fold(f64::MAX, f64::min);
            if distance < least_distance {
                best_bend = bend;
                least_distance = distance;
            }
        }
    }
    best_bend
}

/// The angle, in whole degrees, of a loop that points at the pointer.
pub fn angle_towards(centre: Point, pointer: Point) -> f64 {
    // Adding 0 turns −0 into 0.
    (pointer - centre).degrees().round() % 360.0 + 0.0
}
