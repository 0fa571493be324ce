//! A view of a game, and the conversions between the game's coordinates and the view's.

use crate::game::{Point, Sketch};

/// A way to view a game: its axes may be swapped, and each is then scaled. The game's own positions
/// stay as they are, and text stays horizontal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Upright {
    /// Whether what ran left to right runs top to bottom, and the other way round.
    pub(super) swaps_axes: bool,
    /// The factors along the view's axes.
    pub(super) scale: Point,
}

impl Upright {
    /// The view that shows the game as it is.
    pub(super) const IDENTITY: Self = Self { swaps_axes: false, scale: Point::new(1.0, 1.0) };

    /// Where a point of the game appears in the view.
    pub fn to_view(self, point: Point) -> Point {
        let Point { x, y } = self.swapped(point);
        Point::new(x * self.scale.x, y * self.scale.y)
    }

    /// The inverse of [`Self::to_view`].
    pub fn to_game(self, point: Point) -> Point {
        self.swapped(Point::new(point.x / self.scale.x, point.y / self.scale.y))
    }

    /// Converts an edge's bend from the game to the view, or back: the two are the same.
    pub fn bend(self, degrees: f64) -> f64 {
        // Negating would turn 0 into −0.
        if self.swaps_axes { 0.0 - degrees } else { degrees }
    }

    /// Converts a loop's angle from the game to the view, or back: the two are the same.
    pub fn angle(self, degrees: f64) -> f64 {
        if self.swaps_axes { (270.0 - degrees).rem_euclid(360.0) } else { degrees }
    }

    /// The sketch and its positions as they appear in the view, from which to make a scene.
    pub fn view(self, sketch: &Sketch, positions: &[Point]) -> (Sketch, Vec<Point>) {
        let mut viewed = sketch.clone();
        for vertex in &mut viewed.vertices {
            vertex.position = vertex.position.map(|point| self.to_view(point));
        }
        for edge in &mut viewed.edges {
            edge.bend = edge.bend.map(|bend| self.bend(bend));
            edge.angle = edge.angle.map(|angle| self.angle(angle));
        }

        let centres = positions.iter().map(|&point| self.to_view(point)).collect();
        (viewed, centres)
    }

    fn swapped(self, point: Point) -> Point {
        if self.swaps_axes { Point::new(point.y, point.x) } else { point }
    }

    /// How much the view changes the author's layout. It is zero for [`Self::IDENTITY`].
    pub(super) fn distortion(self) -> f64 {
        let of_swapping = if self.swaps_axes { 0.3 } else { 0.0 };
        of_swapping + (self.scale.x - 1.0).abs() + (self.scale.y - 1.0).abs()
    }

    /// Whether this view has the same axes as `other`, and a scale no larger along either.
    pub(super) fn is_as_tight_as(self, other: Self) -> bool {
        self.swaps_axes == other.swaps_axes
            && self.scale.x <= other.scale.x
            && self.scale.y <= other.scale.y
    }
}
