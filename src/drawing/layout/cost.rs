//! How hard a picture on the lattice is to read, as a cost that `annealing` minimises.
//!
//! Links are taken to be straight. The unit of cost is one step of a link's length.

use std::cmp::Ordering;

use super::graph::LayoutGraph;
use super::lattice::LatticeLayout;
use crate::drawing::geometry::Segment;
use crate::game::Point;

/// The cost of two links that cross.
const CROSSING: f64 = 8.0;
/// The cost of a link that passes within [`GRAZING_DISTANCE`] of a vertex.
const GRAZING: f64 = 10.0;
const GRAZING_DISTANCE: f64 = 0.75;
/// The cost of two links that meet at less than about 25°.
const NARROW_ANGLE: f64 = 2.5;
/// The cost of two links that meet at a wider angle, but not in a straight line.
const KINK: f64 = 0.25;
/// The weight of a link's squared length, which makes one long link worse than two short ones.
const SQUARED_LENGTH: f64 = 0.04;
/// The cost of a link that is neither horizontal nor vertical.
const SLANT: f64 = 0.35;
/// The cost of a link that runs left as it leads away from the start.
const LEFTWARD: f64 = 0.9;
/// The cost of a link that runs up, or straight down, as it leads away from the start.
const UPWARD: f64 = 0.15;
/// The cost of each step by which a vertex is outside the frame.
const STEP_OUT_OF_FRAME: f64 = 1.5;

/// The part of the picture's cost that depends on where this vertex is.
///
/// The terms go into one running total. Grouping them otherwise would round differently, and so
/// change layouts.
pub fn of_vertex(graph: &LayoutGraph, layout: &LatticeLayout, vertex: usize) -> f64 {
    let place = layout.places[vertex];
    let mut cost = layout.frame.nearest(place).distance(place) * STEP_OUT_OF_FRAME;
    add_other_links(&mut cost, graph, &layout.places, vertex);
    add_own_links(&mut cost, graph, &layout.places, vertex);
    cost
}

/// Adds the costs between the links that do not end at the vertex, and the vertex or its own links.
fn add_other_links(cost: &mut f64, graph: &LayoutGraph, places: &[Point], vertex: usize) {
    let place = places[vertex];
    for &(a, b) in &graph.links {
        if a == vertex || b == vertex {
            continue;
        }
        let other_link = Segment::new(places[a], places[b]);
        *cost += grazing(other_link, place);

        for &neighbour in &graph.neighbours[vertex] {
            let neighbour_place = places[neighbour];
            if neighbour == a || neighbour == b {
                let far_end = if neighbour == a { b } else { a };
                *cost += angle(place - neighbour_place, places[far_end] - neighbour_place);
            } else if other_link.crosses(Segment::new(place, neighbour_place)) {
                *cost += CROSSING;
            }
        }
    }
}

/// Adds the costs of the vertex's own links: their lengths and directions, the vertices that they
/// graze, and the angles between them.
fn add_own_links(cost: &mut f64, graph: &LayoutGraph, places: &[Point], vertex: usize) {
    let place = places[vertex];
    let neighbours = &graph.neighbours[vertex];
    for (rank, &neighbour) in neighbours.iter().enumerate() {
        let link = Segment::new(place, places[neighbour]);
        let along = link.end - link.start;

        *cost += along.length() + along.dot(along) * SQUARED_LENGTH;
        *cost += SLANT * f64::from(along.x != 0.0 && along.y != 0.0);
        *cost += match graph.depth[neighbour].cmp(&graph.depth[vertex]) {
            Ordering::Greater => direction(along),
            Ordering::Less => direction(-along),
            Ordering::Equal => 0.0,
        };

        let others = (0..places.len()).filter(|&other| other != vertex && other != neighbour);
        *cost += others.map(|other| grazing(link, places[other])).sum::<f64>();

        let earlier = neighbours[..rank].iter();
        *cost += earlier.map(|&other| angle(along, places[other] - place)).sum::<f64>();
    }
}

/// The cost of a link's direction, where `onward` points away from the start.
fn direction(onward: Point) -> f64 {
    let is_leftward = onward.x < 0.0;
    let is_upward = onward.y < 0.0;
    let is_vertical = onward.x == 0.0 && onward.y != 0.0;
    LEFTWARD * f64::from(is_leftward) + UPWARD * f64::from(is_upward || is_vertical)
}

/// The cost of a link's passing a vertex at `place`.
fn grazing(link: Segment, place: Point) -> f64 {
    // A quick test on each axis saves most of the square roots.
    let is_in_range = |from: f64, to: f64, at: f64| {
        (at - from) * (at - to) <= 0.0 || (at - from).abs() < GRAZING_DISTANCE
    };
    let is_grazing = is_in_range(link.start.x, link.end.x, place.x)
        && is_in_range(link.start.y, link.end.y, place.y)
        && link.distance(place) < GRAZING_DISTANCE;
    if is_grazing { GRAZING } else { 0.0 }
}

/// The cost of the angle between two links, given as vectors from the vertex that they share.
fn angle(a: Point, b: Point) -> f64 {
    let product = a.dot(b);
    let is_acute = product > 0.0;
    let squared_cosine = product * product / (a.dot(a) * b.dot(b));

    if is_acute && squared_cosine >= 0.82 {
        NARROW_ANGLE
    } else if !is_acute && squared_cosine >= 0.99 {
        0.0
    } else {
        KINK
    }
}
