//! The line and head of an arrow, once its route is known.

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use super::shape::Body;
use crate::game::{Owner, Point};

const HEAD_LENGTH: f64 = 10.0;
const HEAD_HALF_WIDTH: f64 = 4.6;
/// Between an outline and the ends of an arrow.
const END_GAP: f64 = 1.5;
/// The length of the handles as a share of the chord. It is TikZ's, so `bend left` draws the same
/// curve.
const HANDLE: f64 = 0.3915;
/// How far to each side of its angle a loop leaves and comes back.
const LOOP_SPREAD: f64 = 26.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Route {
    /// Degrees, positive to the left of travel.
    Bend(f64),
    /// The angle at which a loop sticks out.
    Loop(f64),
}

impl Route {
    /// The whole curve, up to the arrow's tip.
    pub(super) fn curve(self, from: Body, to: Body) -> Curve {
        match self {
            Self::Bend(bend) => {
                let (ahead, turn) = ((to.centre - from.centre).unit(), Point::heading(bend));
                let aside = ahead.left() * -turn.y;
                let (out, back) = (aside + ahead * turn.x, aside - ahead * turn.x);
                let (start, end) = (from.border(out, END_GAP), to.border(back, END_GAP));
                let handle = HANDLE * start.distance(end);
                Curve { start, controls: [start + out * handle, end + back * handle], end }
            }
            Self::Loop(angle) => {
                let foot =
                    |side: f64| from.border(Point::heading(angle + side * LOOP_SPREAD), END_GAP);
                let reach =
                    from.border(Point::heading(angle), 0.0).distance(from.centre) / 2.0 + 77.0;
                let control = |side: f64| from.centre + Point::heading(angle + side * 33.0) * reach;
                Curve { start: foot(1.0), controls: [control(1.0), control(-1.0)], end: foot(-1.0) }
            }
        }
    }
}

/// Cuts a curve short, and gives the head that takes the place of its last stretch.
pub(super) fn with_head(whole: Curve) -> (Curve, [Point; 3]) {
    let (mut outside, mut inside) = (0.4, 1.0);
    for _ in 0..12 {
        let middle = f64::midpoint(outside, inside);
        if whole.at(middle).distance(whole.end) > HEAD_LENGTH {
            outside = middle
        } else {
            inside = middle
        }
    }
    let line = whole.until(inside);
    (line, arrowhead(line.end, whole.end))
}

/// The head of an arrow that comes from `tail`: its tip, then the corners of its base.
pub fn arrowhead(tail: Point, tip: Point) -> [Point; 3] {
    let ahead = (tip - tail).unit();
    let (base, aside) = (tip - ahead * HEAD_LENGTH, ahead.left() * HEAD_HALF_WIDTH);
    [tip, base + aside, base - aside]
}

/// The bend, in whole degrees, that takes the edge between two centres closest to the pointer.
pub fn bend_through(from: Point, to: Point, pointer: Point) -> f64 {
    let [from, to] = [from, to].map(|centre| Body::vertex(centre, Owner::Player1));
    let miss = |bend: f64| {
        Route::Bend(bend)
            .curve(from, to)
            .pieces(16)
            .map(|piece| piece.distance(pointer))
            .fold(f64::MAX, f64::min)
    };
    let bends = (0..=90).flat_map(|bend| [bend, -bend]).map(f64::from);
    bends
        .map(|bend| (miss(bend), bend))
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map_or(0.0, |(_, bend)| bend)
}

/// The angle, in whole degrees, of a loop that points at the pointer.
pub fn angle_towards(centre: Point, pointer: Point) -> f64 {
    (pointer - centre).degrees().round() % 360.0 + 0.0
}
