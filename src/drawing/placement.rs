//! Finding room for all the text outside the vertices: edge labels, values and long names.
//!
//! Each text is a [`TextBox`] with a fixed list of candidate centres near its arrow or vertex. The
//! boxes take their cheapest candidates one at a time. Then, for a few rounds, those that ended up
//! badly placed choose again.

use std::cell::Cell;

use super::curve::Curve;
use super::geometry::{Rect, Segment};
use super::obstacles::{Candidate, Obstacle, Obstacles};
use super::shape::Shape;
use crate::game::{Owner, Point};

/// The penalty for lying on a shape or on other text.
const OVERLAP_PENALTY: f64 = 1000.0;
/// The penalty for lying on an arrow. A box whose penalty is this large is badly placed.
const ON_LINE_PENALTY: f64 = 60.0;
/// The penalty for a label right beside another arrow, where it could be taken for that arrow's. It
/// falls to 0 at the distance [`NEAR`].
const NEAR_LINE_PENALTY: f64 = 56.0;
/// The penalty for a label so close to another text that the two could be read as one.
const NEAR_TEXT_PENALTY: f64 = 10.0;
/// The distance beyond which an obstacle does not affect a box.
const NEAR: f64 = 16.0;

/// How many times badly placed boxes may choose again.
const RETRY_ROUNDS: usize = 3;

/// Where a label may stand along its arrow, as parameters of the curve, in order of preference.
const PLACES_ALONG: [f64; 13] =
    [0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78, 0.16, 0.84, 0.1, 0.9];
/// The gap between a label and its own arrow.
const GAP_TO_ARROW: f64 = 5.0;
/// Among other arrows, a label also tries so many places that are evenly spread along its own.
const CLOSE_PLACE_COUNT: usize = 25;
/// The gap at those places, which is small so that the label plainly belongs to its arrow.
const CLOSE_GAP_TO_ARROW: f64 = 2.5;

/// Where a box may stand around its shape, in order of preference for a box that belongs above.
const SIDES_AROUND: [Point; 12] = [
    Point::new(0.0, -1.0),
    Point::new(0.0, 1.0),
    Point::new(0.5, -1.0),
    Point::new(-0.5, -1.0),
    Point::new(1.0, -1.0),
    Point::new(-1.0, -1.0),
    Point::new(1.0, 0.0),
    Point::new(-1.0, 0.0),
    Point::new(0.5, 1.0),
    Point::new(-0.5, 1.0),
    Point::new(1.0, 1.0),
    Point::new(-1.0, 1.0),
];
/// The gaps between a box and its own shape. Every side is tried at the first gap, then at the
/// next. The first leaves room for the token's ring.
const GAPS_TO_SHAPE: [f64; 3] = [8.5, 15.0, 23.0];
/// The ring around a diamond reaches this much farther at its corners.
const EXTRA_GAP_TO_DIAMOND: f64 = 2.0;

/// What a text belongs to, and so where it may stand.
#[derive(Clone, Copy)]
pub(super) enum Anchor {
    /// Beside the arrow with the index `arrow`.
    Along { arrow: usize, curve: Curve },
    /// Around a shape, and by preference above it.
    Above(Shape),
    /// Around a shape, and by preference below it.
    Below(Shape),
}

/// The room that a text needs.
#[derive(Clone, Copy)]
pub(super) struct TextBox {
    pub size: Point,
    pub anchor: Anchor,
    /// Where the box stood in an earlier scene, if it should stay there.
    pub kept_centre: Option<Point>,
}

/// Finds a centre for each box, and adds the boxes to the obstacles. A kept centre never changes.
pub(super) fn place(obstacles: &mut Obstacles, boxes: &[TextBox]) -> Vec<Point> {
    Placer::new(obstacles, boxes).run(None)
}

/// Like [`place`], but a box gives up its kept centre once something new covers it. That may be a
/// shape or a line for which `is_new` holds, or a box that this call has placed.
pub(super) fn place_after_edit(
    obstacles: &mut Obstacles,
    boxes: &[TextBox],
    is_new: impl Fn(Obstacle) -> bool,
) -> Vec<Point> {
    Placer::new(obstacles, boxes).run(Some(&is_new))
}

struct Placer<'a> {
    obstacles: &'a mut Obstacles,
    boxes: &'a [TextBox],
    centres: Vec<Point>,
    /// For each box, whether it is still held at its kept centre.
    is_kept: Vec<bool>,
    /// The boxes that are not held, in the order in which they choose.
    movable: Vec<usize>,
}

impl<'a> Placer<'a> {
    /// Puts the kept boxes at their centres.
    fn new(obstacles: &'a mut Obstacles, boxes: &'a [TextBox]) -> Self {
        let mut centres = vec![Point::ORIGIN; boxes.len()];
        let mut movable = Vec::new();
        for (index, text_box) in boxes.iter().enumerate() {
            if let Some(centre) = text_box.kept_centre {
                centres[index] = centre;
                obstacles.add_text(index, text_box.rect(centre));
            } else {
                movable.push(index);
            }
        }
        // A loop's label has the least choice, so it goes first.
        tiny_sort::stable::sort_by_key(&mut movable, |&index| !boxes[index].is_on_loop());

        let is_kept = boxes.iter().map(|text_box| text_box.kept_centre.is_some()).collect();
        Self { obstacles, boxes, centres, is_kept, movable }
    }

    fn run(mut self, is_new: Option<&dyn Fn(Obstacle) -> bool>) -> Vec<Point> {
        for turn in 0..self.movable.len() {
            self.put_at_cheapest(self.movable[turn]);
        }

        for _ in 0..RETRY_ROUNDS {
            if let Some(is_new) = is_new {
                self.release_covered(is_new);
            }
            let has_moved = self.retry_badly_placed();
            if !has_moved {
                break;
            }
        }
        self.centres
    }

    /// Places a box that is not among the obstacles.
    fn put_at_cheapest(&mut self, index: usize) {
        let text_box = &self.boxes[index];
        let candidates = (0..).map_while(|rank| text_box.candidate(rank));
        let penalty = |centre, cutoff| self.penalty(index, centre, cutoff);
        if let Some(centre) = self.obstacles.cheapest(candidates, penalty) {
            self.centres[index] = centre;
        }
        self.obstacles.add_text(index, text_box.rect(self.centres[index]));
    }

    /// Lets each badly placed box choose again, and returns whether any of them moved.
    fn retry_badly_placed(&mut self) -> bool {
        let mut has_moved = false;
        for turn in 0..self.movable.len() {
            if self.obstacles.is_exhausted() {
                break;
            }
            let index = self.movable[turn];
            let old_centre = self.centres[index];
            if self.penalty(index, old_centre, ON_LINE_PENALTY) < ON_LINE_PENALTY {
                continue;
            }

            self.obstacles.remove_text(index, self.boxes[index].rect(old_centre));
            self.put_at_cheapest(index);
            has_moved |= self.centres[index] != old_centre;
        }
        has_moved
    }

    /// Makes movable each kept box that something new covers.
    fn release_covered(&mut self, is_new: &dyn Fn(Obstacle) -> bool) {
        for (index, text_box) in self.boxes.iter().enumerate() {
            if !self.is_kept[index] {
                continue;
            }
            let displaces = |obstacle| match obstacle {
                Obstacle::Text { index: other, .. } => !self.is_kept[other],
                Obstacle::Shape { .. } | Obstacle::Line { .. } => is_new(obstacle),
            };
            let area = text_box.rect(self.centres[index]).grown(1.0);
            if self.obstacles.is_covered(area, displaces) {
                self.is_kept[index] = false;
                self.movable.push(index);
            }
        }
    }

    /// The penalty for putting a box at `centre`. Counting stops once it reaches `cutoff`.
    fn penalty(&self, index: usize, centre: Point, cutoff: f64) -> f64 {
        let text_box = &self.boxes[index];
        let rect = text_box.rect(centre);
        let own_arrow = text_box.arrow();
        let gap_to_other_arrows = Cell::new(NEAR);
        let sum = self.obstacles.sum_up_to(cutoff, rect.grown(NEAR), |obstacle| match obstacle {
            Obstacle::Shape { shape, .. } => shape_penalty(rect, shape),
            Obstacle::Text { index: other, .. } if other == index => 0.0,
            Obstacle::Text { rect: other, .. } => text_penalty(rect, other, own_arrow.is_some()),
            Obstacle::Line { arrow, segment } => {
                if own_arrow.is_some_and(|own| own != arrow) && segment.meets(rect.grown(NEAR)) {
                    gap_to_other_arrows.set(gap_to_other_arrows.get().min(segment.gap_to(rect)));
                }
                line_penalty(rect, segment, own_arrow == Some(arrow))
            }
        });
        sum + NEAR_LINE_PENALTY * (1.0 - gap_to_other_arrows.get() / NEAR)
    }
}

fn shape_penalty(rect: Rect, shape: Shape) -> f64 {
    let gap = shape.gap_to_rect(rect);
    if gap < 1.0 { OVERLAP_PENALTY - gap } else { 0.0 }
}

fn text_penalty(rect: Rect, other: Rect, is_label: bool) -> f64 {
    if other.overlaps(rect.grown(1.0)) {
        OVERLAP_PENALTY
    } else if is_label && other.overlaps(rect.grown(NEAR / 2.0)) {
        NEAR_TEXT_PENALTY
    } else if other.overlaps(rect.grown(NEAR / 4.0)) {
        0.5
    } else {
        0.0
    }
}

fn line_penalty(rect: Rect, segment: Segment, is_own_arrow: bool) -> f64 {
    if !segment.meets(rect.grown(1.0)) {
        0.0
    } else if is_own_arrow {
        ON_LINE_PENALTY / 4.0
    } else {
        ON_LINE_PENALTY
    }
}

impl TextBox {
    /// A box that is free to stand anywhere along an arrow.
    pub fn along(arrow: usize, curve: Curve, size: Point) -> Self {
        Self { size, anchor: Anchor::Along { arrow, curve }, kept_centre: None }
    }

    fn rect(&self, centre: Point) -> Rect {
        Rect::centred(centre, self.size)
    }

    /// The index of the arrow whose label this is, if it is one.
    fn arrow(&self) -> Option<usize> {
        match self.anchor {
            Anchor::Along { arrow, .. } => Some(arrow),
            Anchor::Above(_) | Anchor::Below(_) => None,
        }
    }

    fn is_on_loop(&self) -> bool {
        matches!(self.anchor, Anchor::Along { curve, .. } if curve.is_loop())
    }

    /// The centre that is number `rank` in order of preference, or `None` after the last.
    fn candidate(&self, rank: usize) -> Option<Candidate<Point>> {
        match self.anchor {
            Anchor::Along { curve, .. } => self.candidate_along(curve, rank),
            Anchor::Above(shape) => self.candidate_around(shape, rank, 1.0),
            Anchor::Below(shape) => self.candidate_around(shape, rank, -1.0),
        }
    }

    /// Each place along the arrow is tried on the preferred side, and then on the other. The usual
    /// places come first, and then the close ones. The last resort is on the arrow itself.
    fn candidate_along(&self, curve: Curve, rank: usize) -> Option<Candidate<Point>> {
        let place = rank / 2;
        let (t, gap, price) = match place.checked_sub(PLACES_ALONG.len()) {
            None => (PLACES_ALONG[place], GAP_TO_ARROW, rank as f64 / 2.0),
            Some(close) if close < CLOSE_PLACE_COUNT => {
                (close_place(close), CLOSE_GAP_TO_ARROW, 13.0 + close as f64 / 8.0)
            }
            Some(_) => {
                let rank_on_arrow = rank - 2 * (PLACES_ALONG.len() + CLOSE_PLACE_COUNT);
                let value = curve.at(*PLACES_ALONG.get(rank_on_arrow)?);
                return Some(Candidate { value, price: NEAR_LINE_PENALTY + rank_on_arrow as f64 });
            }
        };

        let left = curve.direction(t).left();
        let is_left_preferred = left.dot(preferred_side(curve)) >= 0.0;
        let takes_preferred = rank.is_multiple_of(2) || curve.is_loop();
        let side = if is_left_preferred == takes_preferred { left } else { -left };

        let distance = self.rect(Point::ORIGIN).reach(side) + gap;
        Some(Candidate { value: curve.at(t) + side * distance, price })
    }

    /// `y_sign` is 1 for a box that belongs above the shape, and −1 for one that belongs below.
    fn candidate_around(&self, shape: Shape, rank: usize, y_sign: f64) -> Option<Candidate<Point>> {
        let mut gap = *GAPS_TO_SHAPE.get(rank / SIDES_AROUND.len())?;
        if shape.owner == Owner::Chance {
            gap += EXTRA_GAP_TO_DIAMOND;
        }
        let mut side = SIDES_AROUND[rank % SIDES_AROUND.len()];
        side.y *= y_sign;

        // The point at which the box is nearest to the shape.
        let mut contact = shape.beyond_outline(side.unit(), gap);
        if side.x.abs() < 1.0 {
            // A box that is not wholly to one side must clear the shape's whole height.
            contact.y = shape.centre.y + side.y * (shape.half_height + gap);
        }

        let contact_to_centre = Point::new(side.x * self.size.x, side.y * self.size.y) * 0.5;
        Some(Candidate { value: contact + contact_to_centre, price: rank as f64 * 1.5 })
    }
}

/// The close place with this index, as a parameter of the curve. They go outward from its middle.
fn close_place(index: usize) -> f64 {
    let offset = index.div_ceil(2) as f64 * 0.8 / (CLOSE_PLACE_COUNT - 1) as f64;
    if index.is_multiple_of(2) { 0.5 + offset } else { 0.5 - offset }
}

/// The direction in which a label should stand from its arrow: outside a bend, above a straight
/// arrow, and to the right of a vertical one.
fn preferred_side(curve: Curve) -> Point {
    if curve.is_straight() {
        Point::new(0.01, -1.0)
    } else {
        curve.at(0.5) - curve.start.towards(curve.end, 0.5)
    }
}
