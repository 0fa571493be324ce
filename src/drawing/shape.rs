//! The paper's shapes: a circle for Player 1, a box for Player 2 and a diamond for chance.
//!
//! This file gives their sizes and outlines, and measures how close other figures come to them.

use std::f64::consts::SQRT_2;

use super::geometry::{Rect, Segment, rounded};
use crate::game::{Owner, Point};

/// Half a vertex's height, which is half its width too.
pub const fn half_height(owner: Owner) -> f64 {
    match owner {
        Owner::Player1 => 24.0,
        Owner::Player2 => 22.0,
        Owner::Chance => 31.0,
    }
}

/// The SVG path of a vertex around the origin, with its sides moved out by `grow`.
pub fn outline(owner: Owner, grow: f64) -> String {
    // A diamond is measured to its corners, which move farther than its sides.
    let corner_growth = if owner == Owner::Chance { SQRT_2 } else { 1.0 };
    let r = rounded((half_height(owner) + grow * corner_growth).max(0.0));
    match owner {
        Owner::Player1 => format!("M-{r},0 A{r},{r} 0 1 1 {r},0 A{r},{r} 0 1 1 -{r},0 Z"),
        Owner::Player2 => format!("M-{r},-{r} H{r} V{r} H-{r} Z"),
        Owner::Chance => format!("M0,-{r} L{r},0 L0,{r} L-{r},0 Z"),
    }
}

/// The shape of a vertex or of a machine's state, at its place in the drawing.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub centre: Point,
    /// Decides between a circle, a box and a diamond.
    pub owner: Owner,
    pub half_height: f64,
}

impl Shape {
    pub fn vertex(centre: Point, owner: Owner) -> Self {
        Self { centre, owner, half_height: half_height(owner) }
    }

    pub fn circle(centre: Point, radius: f64) -> Self {
        Self { centre, owner: Owner::Player1, half_height: radius }
    }

    pub fn bounds(self) -> Rect {
        Rect::centred(self.centre, Point::ORIGIN).grown(self.half_height)
    }

    /// The point `gap` beyond the outline, going from the centre along the unit vector `direction`.
    pub fn beyond_outline(self, direction: Point, gap: f64) -> Point {
        let x = direction.x.abs();
        let y = direction.y.abs();
        // The length of `direction` in the norm whose unit ball has this shape.
        let norm = match self.owner {
            Owner::Player1 => 1.0,
            Owner::Player2 => x.max(y),
            Owner::Chance => x + y,
        };
        self.centre + direction * (self.half_height / norm + gap)
    }

    /// A lower bound on the distance from the outline to a segment. Negative if they may meet.
    pub(super) fn gap_to_segment(self, segment: Segment) -> f64 {
        self.gap_to(segment.nearest(self.centre))
    }

    /// A lower bound on the distance from the outline to a rectangle. Negative if they may meet.
    pub fn gap_to_rect(self, rect: Rect) -> f64 {
        self.gap_to(rect.nearest(self.centre))
    }

    /// A lower bound on the distance from the outline to a convex figure, given the figure's point
    /// nearest to the centre. Negative if they may meet.
    pub fn gap_to(self, nearest: Point) -> f64 {
        let direction = (nearest - self.centre).unit();
        let x = direction.x.abs();
        let y = direction.y.abs();
        // How far the shape extends along `direction`, in half heights.
        let reach = match self.owner {
            Owner::Player1 => 1.0,
            Owner::Player2 => x + y,
            Owner::Chance => x.max(y),
        };
        nearest.distance(self.centre) - self.half_height * reach
    }
}
