//! Where a vertex goes: on the grid or in line with its neighbours, and not on top of another.

use casement::internal::game::{Point, VertexId};

use super::camera::GRID;
use super::hit::nearest;
use crate::model::shown::Drawing;

/// Vertices whose centres are nearer than this overlap, or almost do.
pub const MIN_VERTEX_DISTANCE: f64 = 70.0;
/// Within this distance of another vertex's row or column, a vertex lines up with it.
const ALIGN_DISTANCE: f64 = 9.0;
/// The distance between the places that are tried for a vertex that is added with the keyboard.
const VERTEX_SPACING: f64 = 140.0;

/// Rounds `amount` to a multiple of `step`.
pub fn rounded_to(step: f64, amount: f64) -> f64 {
    // Adding 0 keeps `-0` out of the text.
    (amount / step).round() * step + 0.0
}

/// Rounds both coordinates of `point` to a multiple of `step`.
pub fn point_rounded_to(step: f64, point: Point) -> Point {
    Point::new(rounded_to(step, point.x), rounded_to(step, point.y))
}

/// Moves each coordinate of `point` into line with one of `others` if that is near, and otherwise
/// onto the grid.
pub fn snapped(point: Point, others: impl Iterator<Item = Point> + Clone) -> Point {
    let snap = |axis: fn(Point) -> f64| {
        let lines = others.clone().map(axis);
        match nearest(lines.map(|line| (line, (line - axis(point)).abs()))) {
            Some((line, distance)) if distance <= ALIGN_DISTANCE => line,
            _ => rounded_to(GRID, axis(point)),
        }
    };
    Point::new(snap(|point| point.x), snap(|point| point.y))
}

/// Snaps `point` to the grid, or into line with any vertex of the drawing.
pub fn snapped_in(drawing: &Drawing, point: Point) -> Point {
    snapped(point, drawing.positions.iter().copied())
}

/// A place with ample room for a new vertex: `near` itself, or else the first such place to its
/// right or around it.
pub fn roomy_place(drawing: &Drawing, near: Point) -> Point {
    let has_room = |place: &Point| {
        drawing.positions.iter().all(|taken| taken.distance(*place) >= VERTEX_SPACING * 0.7)
    };
    let places_in_ring = |ring: u16| {
        let radius = VERTEX_SPACING * f64::from(ring);
        [0.0, -90.0, 180.0, 90.0].map(|degrees| near + Point::heading(degrees) * radius)
    };
    let place = (0..=u16::MAX).flat_map(places_in_ring).find(has_room).unwrap_or(near);
    snapped_in(drawing, place)
}

/// `place`, or if that is on a vertex, the nearest place that is not.
pub fn nearest_clear_place(drawing: &Drawing, place: Point) -> Point {
    for ring in 0..=u16::MAX {
        let radius = GRID * f64::from(ring);
        for eighths in 0..8 {
            let offset = Point::heading(45.0 * f64::from(eighths)) * radius;
            let candidate = place + point_rounded_to(GRID, offset);
            if overlapped_vertex(drawing, candidate).is_none() {
                return candidate;
            }
        }
    }
    place
}

/// The vertex that a new one at `place` would lie on.
pub fn overlapped_vertex(drawing: &Drawing, place: Point) -> Option<VertexId> {
    let with_distance = |vertex| (vertex, drawing.position(vertex).distance(place));
    let (vertex, distance) = nearest(drawing.sketch.ids().map(with_distance))?;
    (distance < MIN_VERTEX_DISTANCE).then_some(vertex)
}
