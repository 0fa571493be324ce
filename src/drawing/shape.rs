//! The paper's shapes: circle, box and diamond.

use super::geometry::{Rect, rounded};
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
    let corner_growth = if owner == Owner::Chance { std::f64::consts::SQRT_2 } else { 1.0 };
    let r = rounded((half_height(owner) + grow * corner_growth).max(0.0));
    match owner {
        Owner::Player1 => format!("M-{r},0 A{r},{r} 0 1 1 {r},0 A{r},{r} 0 1 1 -{r},0 Z"),
        Owner::Player2 => format!("M-{r},-{r} H{r} V{r} H-{r} Z"),
        Owner::Chance => format!("M0,-{r} L{r},0 L0,{r} L-{r},0 Z"),
    }
}

/// A shape in its place: a vertex, or a machine's state.
#[derive(Clone, Copy, Debug)]
pub(super) struct Body {
    pub centre: Point,
    pub owner: Owner,
    pub half: f64,
}

impl Body {
    pub fn vertex(centre: Point, owner: Owner) -> Self {
        Self { centre, owner, half: half_height(owner) }
    }

    pub fn bounds(self) -> Rect {
        Rect::centred(self.centre, Point::ORIGIN).grown(self.half)
    }

    /// The point `gap` beyond the outline, from the centre along a unit vector.
    pub fn border(self, direction: Point, gap: f64) -> Point {
        let (x, y) = (direction.x.abs(), direction.y.abs());
        let norm = match self.owner {
            Owner::Player1 => 1.0,
            Owner::Player2 => x.max(y),
            Owner::Chance => x + y,
        };
        self.centre + direction * (self.half / norm + gap)
    }

    /// A lower bound on the distance to a convex figure, given its point nearest the centre.
    /// Negative if they may meet.
    pub fn clearance(self, nearest: Point) -> f64 {
        let direction = (nearest - self.centre).unit();
        let (x, y) = (direction.x.abs(), direction.y.abs());
        let reach = match self.owner {
            Owner::Player1 => 1.0,
            Owner::Player2 => x + y,
            Owner::Chance => x.max(y),
        };
        nearest.distance(self.centre) - self.half * reach
    }
}
