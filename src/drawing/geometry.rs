//! Points as vectors, rectangles and segments.
//!
//! The site is compiled for size, which inlines nothing unasked. What searches call most is marked.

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

/// `x,y` to two places, as SVG and TikZ both read it.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", rounded(self.x), rounded(self.y))
    }
}

/// To two places, and never −0.
pub fn rounded(length: f64) -> f64 {
    (length * 100.0).round() / 100.0 + 0.0
}

impl Point {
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

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The same direction at length 1. The zero vector points right.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 1e-9 { self * length.recip() } else { Self::new(1.0, 0.0) }
    }

    /// Turned a quarter to the left, as seen on the screen.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// In wasm, `f64::min` is a call.
    #[inline(always)]
    fn least(self, other: Self) -> Self {
        Self::new(
            if other.x < self.x { other.x } else { self.x },
            if other.y < self.y { other.y } else { self.y },
        )
    }

    #[inline(always)]
    fn greatest(self, other: Self) -> Self {
        -(-self).least(-other)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    #[inline(always)]
    pub fn centred(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The rectangle with these opposite corners.
    #[inline(always)]
    pub fn between(a: Point, b: Point) -> Self {
        Self { min: a.least(b), max: a.greatest(b) }
    }

    /// The least rectangle that holds the points. With none, it is the origin.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        points
            .into_iter()
            .map(|point| Self { min: point, max: point })
            .reduce(Self::union)
            .unwrap_or_default()
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.least(other.min), max: self.max.greatest(other.max) }
    }

    #[inline(always)]
    pub fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn width(self) -> f64 {
        self.max.x - self.min.x
    }

    pub fn height(self) -> f64 {
        self.max.y - self.min.y
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn contains(self, point: Point) -> bool {
        self.nearest(point) == point
    }

    #[inline(always)]
    pub fn overlaps(self, other: Self) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }

    pub(super) fn corners(self) -> [Point; 2] {
        [self.min, self.max]
    }

    #[inline(always)]
    pub(super) fn nearest(self, point: Point) -> Point {
        point.greatest(self.min).least(self.max)
    }

    /// How far the rectangle reaches from its centre, measured along `direction`.
    pub(super) fn reach(self, direction: Point) -> f64 {
        (direction.x.abs() * self.width() + direction.y.abs() * self.height()) / 2.0
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Segment(pub Point, pub Point);

impl Segment {
    pub fn bounds(self) -> Rect {
        Rect::between(self.0, self.1)
    }

    pub fn nearest(self, point: Point) -> Point {
        let along = self.1 - self.0;
        self.0 + along * ((point - self.0).dot(along) / along.dot(along).max(1e-9)).clamp(0.0, 1.0)
    }

    pub fn distance(self, point: Point) -> f64 {
        self.nearest(point).distance(point)
    }

    /// Whether each has its ends on both sides of the other. Touching is not crossing.
    pub fn crosses(self, other: Self) -> bool {
        self.side(other.0) * self.side(other.1) < 0.0
            && other.side(self.0) * other.side(self.1) < 0.0
    }

    pub fn meets(self, rect: Rect) -> bool {
        self.bounds().overlaps(rect)
            && self.side(rect.centre()).abs() <= rect.reach((self.1 - self.0).left())
    }

    fn side(self, point: Point) -> f64 {
        (self.1 - self.0).left().dot(point - self.0)
    }
}
