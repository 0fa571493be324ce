//! Cubic Bézier curves.

use serde::{Deserialize, Serialize};

use super::geometry::Segment;
use crate::game::Point;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub start: Point,
    pub controls: [Point; 2],
    pub end: Point,
}

impl Curve {
    /// The point at `t`, from 0 to 1.
    pub fn at(&self, t: f64) -> Point {
        self.until(t).end
    }

    /// The unit vector of travel at `t`.
    pub fn direction(&self, t: f64) -> Point {
        (self.at(t + 0.01) - self.at(t - 0.01)).unit()
    }

    pub fn svg_path(&self) -> String {
        format!("M{} C{} {} {}", self.start, self.controls[0], self.controls[1], self.end)
    }

    /// The part from 0 to `t`, by de Casteljau's construction.
    pub(super) fn until(&self, t: f64) -> Self {
        let [first, second] = self.controls;
        let (a, b, c) =
            (self.start.towards(first, t), first.towards(second, t), second.towards(self.end, t));
        let (d, e) = (a.towards(b, t), b.towards(c, t));
        Self { start: self.start, controls: [a, d], end: d.towards(e, t) }
    }

    /// An upper bound on the length, exact for a straight line.
    pub(super) fn rough_length(&self) -> f64 {
        let [first, second] = self.controls;
        self.start.distance(first) + first.distance(second) + second.distance(self.end)
    }

    pub(super) fn is_straight(&self) -> bool {
        self.rough_length() < self.start.distance(self.end) + 0.01
    }

    pub(super) fn is_loop(&self) -> bool {
        self.rough_length() > 3.0 * self.start.distance(self.end)
    }

    pub(super) fn pieces(self, count: usize) -> impl Iterator<Item = Segment> {
        (1..=count).scan(self.start, move |last, index| {
            let next = self.at(index as f64 / count as f64);
            Some(Segment(std::mem::replace(last, next), next))
        })
    }

    pub(super) fn shifted(self, by: Point) -> Self {
        Self {
            start: self.start + by,
            controls: self.controls.map(|control| control + by),
            end: self.end + by,
        }
    }
}
