//! A rough picture in which distances follow those of the graph.
//!
//! The *stress* of a picture is the weighted sum, over all pairs of vertices, of the squared
//! difference between their distances in the picture and in the graph. Stochastic gradient descent
//! reduces it. The picture is then rotated, and folded if it is too long for a screen.
//!
//! Only arithmetic and square roots are used, which give the same bits on every platform.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::graph::LayoutGraph;
use crate::drawing::geometry::Rect;
use crate::game::Point;

/// The rounds of descent. Each one moves every pair of vertices.
const ROUNDS: usize = 12;
/// The rounds at the start that use the first learning rate.
const ROUNDS_AT_FIRST_RATE: usize = 4;
/// The distance that two neighbours should have, in lattice steps.
const LINK_LENGTH: f64 = 2.0;
/// The area to allow for each vertex, in lattice cells. A vertex itself takes up four.
const AREA_PER_VERTEX: f64 = 7.0;
/// A picture that is no longer than this, in lattice steps, is never folded.
const LONGEST_UNFOLDED: f64 = 17.0;
/// The ratio of width to height that folding aims for.
const FOLDED_ASPECT_RATIO: f64 = 1.6;

/// A place for each vertex, in lattice steps. The picture is wider than it is high, and has the
/// start towards the left.
pub fn rough_places(graph: &LayoutGraph) -> Vec<Point> {
    let mut places = straight_path(graph).unwrap_or_else(|| by_descent(graph));
    fold_into_bands(&mut places);
    places
}

/// A straight line, if the graph is one path. Descent would leave a path slightly bowed.
fn straight_path(graph: &LayoutGraph) -> Option<Vec<Point>> {
    let is_tree = graph.links.len() < graph.len();
    let has_branch = graph.neighbours.iter().any(|neighbours| neighbours.len() > 2);
    if !is_tree || has_branch {
        return None;
    }

    let ends = (0..graph.len()).filter(|&vertex| graph.neighbours[vertex].len() < 2);
    let first = ends.min_by_key(|&vertex| graph.depth[vertex])?;
    let place = |distance: usize| Point::new(LINK_LENGTH * distance as f64, 0.0);
    Some(graph.distances_from(first).map(place).collect())
}

/// The result of descent, rotated, moved to the origin, and enlarged to give every vertex room.
fn by_descent(graph: &LayoutGraph) -> Vec<Point> {
    let mut places = minimise_stress(graph);
    rotate_to_horizontal(graph, &mut places);

    let bounds = Rect::around(places.iter().copied());
    let area = (bounds.width() + 2.0) * (bounds.height() + 2.0);
    let growth = (AREA_PER_VERTEX * graph.len() as f64 / area).sqrt().max(1.0);
    places.into_iter().map(|place| (place - bounds.min) * growth).collect()
}

/// Two vertices and their distance in the graph. The indices are narrow because there is one of
/// these for every pair.
struct VertexPair {
    a: u32,
    b: u32,
    distance: f64,
}

fn all_pairs(graph: &LayoutGraph) -> Vec<VertexPair> {
    let mut pairs = Vec::new();
    for a in 0..graph.len() {
        for (b, distance) in graph.distances_from(a).take(a).enumerate() {
            pairs.push(VertexPair { a: a as u32, b: b as u32, distance: distance as f64 });
        }
    }
    pairs
}

fn minimise_stress(graph: &LayoutGraph) -> Vec<Point> {
    let mut rng = Pcg32::seed_from_u64(0);
    let mut pairs = all_pairs(graph);
    pairs.shuffle(&mut rng);
    let mut places: Vec<_> =
        graph.depth.iter().map(|&depth| Point::new(depth as f64, rng.random())).collect();

    let mut learning_rate = pairs.iter().map(|it| it.distance * it.distance).fold(4.0, f64::max);
    // The rate falls eight times, so this eighth root brings it to about 0.1 in the last round.
    let decay = (learning_rate * 10.0).sqrt().sqrt().sqrt();
    for round in 0..ROUNDS {
        if round >= ROUNDS_AT_FIRST_RATE {
            learning_rate /= decay;
        }
        for pair in &pairs {
            move_pair(&mut places, pair, learning_rate);
        }
    }
    places
}

/// Moves two vertices by equal amounts, towards the distance that they should have.
fn move_pair(places: &mut [Point], pair: &VertexPair, learning_rate: f64) {
    let a = pair.a as usize;
    let b = pair.b as usize;
    let a_to_b = places[b] - places[a];

    let excess_share = 1.0 - LINK_LENGTH * pair.distance / a_to_b.length().max(0.01);
    let weight = (learning_rate / (pair.distance * pair.distance)).min(1.0);
    let pull = a_to_b * (excess_share * weight / 2.0);
    places[a] = places[a] + pull;
    places[b] = places[b] - pull;
}

/// Makes the picture's longest axis horizontal, with depth growing to the right.
fn rotate_to_horizontal(graph: &LayoutGraph, places: &mut [Point]) {
    let sum = places.iter().fold(Point::ORIGIN, |sum, &place| sum + place);
    let centroid = sum * (places.len() as f64).recip();

    // Power iteration finds the axis. It starts in the direction in which depth grows, and so ends
    // on that side.
    let mut axis = weighted_direction(places, centroid, |vertex, _| graph.depth[vertex] as f64);
    for _ in 0..16 {
        axis = weighted_direction(places, centroid, |_, offset| offset.dot(axis));
    }

    for place in places {
        *place = Point::new(place.dot(axis), place.dot(axis.left()));
    }
}

/// The direction of a weighted sum of the vertices' offsets from `centroid`. `weight` gets each
/// vertex and its offset.
fn weighted_direction(
    places: &[Point],
    centroid: Point,
    weight: impl Fn(usize, Point) -> f64,
) -> Point {
    let mut sum = Point::ORIGIN;
    for (vertex, &place) in places.iter().enumerate() {
        let offset = place - centroid;
        sum = sum + offset * weight(vertex, offset);
    }
    sum.unit()
}

/// Folds a long, thin picture into bands that run right and left in turn.
fn fold_into_bands(places: &mut [Point]) {
    let bounds = Rect::around(places.iter().copied());
    let length = bounds.width() + 2.0;
    let band_height = bounds.height().ceil() + 2.0;
    let band_count = (length / band_height / FOLDED_ASPECT_RATIO).sqrt().floor();
    if length <= LONGEST_UNFOLDED || band_count < 2.0 {
        return;
    }

    // The width is even, so that vertices in successive bands line up.
    let band_width = (length / band_count / 2.0).ceil() * 2.0;
    for place in places {
        let band = ((place.x + 1.0) / band_width).floor();
        let along = place.x - band * band_width;
        let runs_right = band % 2.0 == 0.0;
        place.x = if runs_right { along } else { band_width - 2.0 - along };
        place.y += band * band_height;
    }
}
