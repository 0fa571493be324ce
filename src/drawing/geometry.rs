//! Plane geometry: vector arithmetic on [`Point`], rectangles and line segments.
//!
//! The site is optimised for size, so the compiler inlines nothing of its own accord. The functions
//! that the layout searches call most are therefore marked `#[inline(always)]`.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

use crate::game::Point;

impl Add for Point {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Neg for Point {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self * -1.0
    }
}

/// Writes `x,y` to two decimal places, which SVG and TikZ both read.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", rounded(self.x), rounded(self.y))
    }
}

/// Rounds a length to two decimal places. The result is never −0.
pub fn rounded(length: f64) -> f64 {
    // Adding 0 turns −0 into 0.
    (length * 100.0).round() / 100.0 + 0.0
}

impl Point {
    /// The point (0, 0), which is also the zero vector.
    pub const ORIGIN: Self = Self::new(0.0, 0.0);

    /// The unit vector at an angle.
    pub fn heading(degrees: f64) -> Self {
        let (sine, cosine) = degrees.to_radians().sin_cos();
        Self::new(cosine, -sine)
    }

    /// This vector's angle, from 0 to 360.
    pub fn degrees(self) -> f64 {
        (-self.y).atan2(self.x).to_degrees().rem_euclid(360.0)
    }

    /// This vector's Euclidean length.
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The Euclidean distance between two points.
    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The dot product of two vectors.
    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// This vector scaled to length 1. The zero vector is taken to point right.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 1e-9 { self * length.recip() } else { Self::new(1.0, 0.0) }
    }

    /// This vector turned 90° to the left, as seen on the screen.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// Linear interpolation: this point if `share` is 0, and `other` if it is 1.
    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// The minimum in each coordinate. This avoids `f64::min`, which is a function call in wasm.
    #[inline(always)]
    fn min_coordinates(self, other: Self) -> Self {
        let x = if other.x < self.x { other.x } else { self.x };
        let y = if other.y < self.y { other.y } else { self.y };
        Self::new(x, y)
    }

    /// The maximum in each coordinate. This avoids `f64::max`, which is a function call in wasm.
    #[inline(always)]
    fn max_coordinates(self, other: Self) -> Self {
        let x = if other.x > self.x { other.x } else { self.x };
        let y = if other.y > self.y { other.y } else { self.y };
        Self::new(x, y)
    }
}

/// A rectangle whose sides are parallel to the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    /// The top left corner.
    pub min: Point,
    /// The bottom right corner.
    pub max: Point,
}

impl Rect {
    /// The rectangle around `centre` whose width and height are the coordinates of `size`.
    #[inline(always)]
    pub fn centred(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The rectangle with these opposite corners.
    #[inline(always)]
    pub fn between(a: Point, b: Point) -> Self {
        Self { min: a.min_coordinates(b), max: a.max_coordinates(b) }
    }

    /// The smallest rectangle that holds the points. With no points, it is empty and at the origin.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        points
            .into_iter()
            .map(|point| Self { min: point, max: point })
            .reduce(Self::union)
            .unwrap_or_default()
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min_coordinates(other.min), max: self.max.max_coordinates(other.max) }
    }

    /// This rectangle with each side moved out by `margin`.
    #[inline(always)]
    pub fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    /// The distance from the left side to the right.
    pub fn width(self) -> f64 {
        self.max.x - self.min.x
    }

    /// The distance from the top to the bottom.
    pub fn height(self) -> f64 {
        self.max.y - self.min.y
    }

    /// The point halfway between opposite corners.
    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    /// Whether the point is inside or on the border.
    pub fn contains(self, point: Point) -> bool {
        self.nearest(point) == point
    }

    /// Whether the rectangles overlap. Touching is not overlapping.
    #[inline(always)]
    pub fn overlaps(self, other: Self) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }

    /// The width and the height.
    pub fn size(self) -> Point {
        self.max - self.min
    }

    /// Two opposite corners, which are enough to bound the rectangle.
    pub(super) fn corners(self) -> [Point; 2] {
        [self.min, self.max]
    }

    /// The point of the rectangle that is nearest to `point`.
    #[inline(always)]
    pub(super) fn nearest(self, point: Point) -> Point {
        point.max_coordinates(self.min).min_coordinates(self.max)
    }

    /// How far the rectangle reaches from its centre, measured along `direction`.
    pub(super) fn reach(self, direction: Point) -> f64 {
        (direction.x.abs() * self.width() + direction.y.abs() * self.height()) / 2.0
    }
}

/// A straight line between two points.
#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    pub start: Point,
    pub end: Point,
}

impl Segment {
    #[inline(always)]
    pub fn new(start: Point, end: Point) -> Self {
        Self { start, end }
    }

    pub fn bounds(self) -> Rect {
        Rect::between(self.start, self.end)
    }

    /// The point of the segment that is nearest to `point`.
    pub fn nearest(self, point: Point) -> Point {
        let along = self.end - self.start;
        let squared_length = along.dot(along).max(1e-9);
        let share = (point - self.start).dot(along) / squared_length;
        self.start + along * share.clamp(0.0, 1.0)
    }

    pub fn distance(self, point: Point) -> f64 {
        self.nearest(point).distance(point)
    }

    /// Whether each segment has its ends on opposite sides of the other. Touching is not crossing.
    pub fn crosses(self, other: Self) -> bool {
        self.side(other.start) * self.side(other.end) < 0.0
            && other.side(self.start) * other.side(self.end) < 0.0
    }

    /// Whether some of the segment lies in the rectangle.
    pub fn meets(self, rect: Rect) -> bool {
        if !self.bounds().overlaps(rect) {
            return false;
        }
        let normal = (self.end - self.start).left();
        self.side(rect.centre()).abs() <= rect.reach(normal)
    }

    /// The distance to the rectangle, which is 0 if the segment meets it.
    pub fn gap_to(self, rect: Rect) -> f64 {
        if self.meets(rect) {
            return 0.0;
        }
        let Rect { min, max } = rect;
        let corners = [min, max, Point::new(min.x, max.y), Point::new(max.x, min.y)];
        let from_corners = corners.map(|corner| self.distance(corner));
        let from_ends = [self.start, self.end].map(|end| rect.nearest(end).distance(end));
        from_corners.into_iter().chain(from_ends).fold(f64::MAX, f64::min)
    }

    /// The point's distance from the segment's line, times the segment's length. It is positive on
    /// the left and negative on the right.
    fn side(self, point: Point) -> f64 {
        (self.end - self.start).left().dot(point - self.start)
    }
}
