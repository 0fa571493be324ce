//! A rough picture in which distances follow those of the graph, by stochastic gradient descent on
//! the stress.
//!
//! Only arithmetic and square roots are used, which give the same bits on every platform.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::graph::Graph;
use crate::drawing::Rect;
use crate::game::Point;

const ROUNDS: usize = 12;
/// Lattice steps for each vertex, as an area. A vertex takes up four.
const AREA_EACH: f64 = 7.0;

/// In lattice steps, wider than tall, with the start towards the left.
pub fn rough_places(graph: &Graph) -> Vec<Point> {
    let mut places = straight_chain(graph).unwrap_or_else(|| spread_out(graph));
    fold(&mut places);
    places
}

/// A graph that is one path, which descent would leave slightly bowed.
fn straight_chain(graph: &Graph) -> Option<Vec<Point>> {
    let is_path = graph.connections.len() < graph.len()
        && graph.neighbours.iter().all(|next| next.len() <= 2);
    let ends = (0..graph.len()).filter(|&vertex| is_path && graph.neighbours[vertex].len() < 2);
    let first = ends.min_by_key(|&vertex| graph.depth[vertex])?;
    Some(graph.distances_from(first).map(|steps| Point::new(2.0 * steps as f64, 0.0)).collect())
}

fn spread_out(graph: &Graph) -> Vec<Point> {
    let mut places = relaxed(graph);
    turn_level(graph, &mut places);
    let size = Rect::around(places.iter().copied());
    let area = (size.width() + 2.0) * (size.height() + 2.0);
    let growth = (AREA_EACH * graph.len() as f64 / area).sqrt().max(1.0);
    places.into_iter().map(|place| (place - size.min) * growth).collect()
}

fn relaxed(graph: &Graph) -> Vec<Point> {
    let rng = &mut Pcg32::seed_from_u64(0);
    let mut pairs = Vec::new();
    for a in 0..graph.len() {
        pairs.extend(
            graph
                .distances_from(a)
                .take(a)
                .enumerate()
                .map(|(b, steps)| (a as u32, b as u32, steps as f64)),
        );
    }
    pairs.shuffle(rng);
    let mut places: Vec<_> =
        graph.depth.iter().map(|&depth| Point::new(depth as f64, rng.random())).collect();
    let mut rate = pairs.iter().map(|&(.., steps)| steps * steps).fold(4.0, f64::max);
    // The rate falls to about 0.1 in the last round.
    let fall = (rate * 10.0).sqrt().sqrt().sqrt();
    for round in 0..ROUNDS {
        for &(a, b, steps) in &pairs {
            let (a, b) = (a as usize, b as usize);
            let apart = places[b] - places[a];
            let pull = apart
                * ((1.0 - 2.0 * steps / apart.length().max(0.01))
                    * (rate / (steps * steps)).min(1.0)
                    / 2.0);
            (places[a], places[b]) = (places[a] + pull, places[b] - pull);
        }
        if round + 9 >= ROUNDS {
            rate /= fall;
        }
    }
    places
}

/// Lays the longest axis level, with depth growing to the right.
fn turn_level(graph: &Graph, places: &mut [Point]) {
    let middle = places.iter().fold(Point::ORIGIN, |sum, &place| sum + place)
        * (places.len() as f64).recip();
    let weighted = |weight: &dyn Fn(usize, Point) -> f64| {
        let offsets = places.iter().map(|&place| place - middle).enumerate();
        offsets
            .fold(Point::ORIGIN, |sum, (vertex, offset)| sum + offset * weight(vertex, offset))
            .unit()
    };
    let onward = weighted(&|vertex, _| graph.depth[vertex] as f64);
    // Power iteration, which keeps to the side that it starts on.
    let axis = (0..16).fold(onward, |axis, _| weighted(&|_, offset| offset.dot(axis)));
    places
        .iter_mut()
        .for_each(|place| *place = Point::new(place.dot(axis), place.dot(axis.left())));
}

/// Folds a long, thin picture into bands that run right and left in turn.
fn fold(places: &mut [Point]) {
    let size = Rect::around(places.iter().copied());
    let (length, band) = (size.width() + 2.0, size.height().ceil() + 2.0);
    let bands = (length / band / 1.6).sqrt().floor();
    if length > 17.0 && bands >= 2.0 {
        let width = (length / bands / 2.0).ceil() * 2.0;
        for place in places {
            let row = ((place.x + 1.0) / width).floor();
            let along = place.x - row * width;
            *place = Point::new(
                if row % 2.0 == 0.0 { along } else { width - 2.0 - along },
                place.y + row * band,
            );
        }
    }
}
