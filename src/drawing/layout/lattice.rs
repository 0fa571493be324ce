//! Vertices on a lattice, at least two steps apart, and simulated annealing to make the picture
//! easy to read.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use rustc_hash::FxHashSet;

use super::graph::Graph;
use crate::drawing::Rect;
use crate::drawing::geometry::Segment;
use crate::game::Point;

/// Two steps, less a little for vertices that are off the lattice.
const APART: f64 = 1.7;
const MOVES_EACH: usize = 300;
const MOST_ROUNDS: usize = 9;

// What a picture costs. A step of edge length costs 1.
const CROSSING: f64 = 8.0;
const GRAZING: f64 = 10.0;
const NARROW_ANGLE: f64 = 2.5;
const KINK: f64 = 0.25;
const SLANT: f64 = 0.35;
const LEFTWARD: f64 = 0.9;
const UPWARD: f64 = 0.15;
const STEP_OUT_OF_FRAME: f64 = 1.5;

pub struct Lattice<'a> {
    graph: &'a Graph,
    places: Vec<Point>,
    movable: Vec<usize>,
    /// Where vertices should stay, so that the picture keeps the shape of a screen.
    frame: Rect,
}

impl<'a> Lattice<'a> {
    /// Each vertex at the free point nearest its rough place.
    pub fn near(graph: &'a Graph, rough: &[Point]) -> Self {
        let mut taken = Taken::default();
        let places: Vec<_> = rough.iter().map(|&place| taken.take_near(place)).collect();
        let filled = Rect::around(places.iter().copied());
        let height = filled.height().min((rough.len() as f64 * 3.6).sqrt() - 2.0).max(2.0);
        let size = Point::new(filled.width().max(height * 2.0 + 2.0) + 1.0, height);
        let frame = Rect::centred(filled.centre(), size).grown(0.5);
        Self { graph, places, movable: (0..rough.len()).collect(), frame }
    }

    /// Keeps the fixed vertices, of which there is one at least, and puts each other one by a
    /// neighbour.
    pub fn among(graph: &'a Graph, fixed: &[Option<Point>]) -> Self {
        let (mut taken, mut places) = (Taken::default(), fixed.to_vec());
        fixed.iter().flatten().for_each(|&place| taken.block(place));
        let mut order: Vec<_> =
            (0..fixed.len()).filter(|&vertex| fixed[vertex].is_some()).collect();
        let (fixed_count, mut done) = (order.len(), 0);
        while let Some(&vertex) = order.get(done) {
            done += 1;
            for &other in &graph.neighbours[vertex] {
                if places[other].is_none() {
                    places[other] = places[vertex].map(|place| taken.take_near(place));
                    order.push(other);
                }
            }
        }
        let places: Vec<_> = places.into_iter().flatten().collect();
        let frame = Rect::around(places.iter().copied()).grown(3.0);
        Self { graph, places, movable: order.split_off(fixed_count), frame }
    }

    /// The best places found in about `effort` comparisons.
    pub fn improved(mut self, effort: usize) -> Vec<Point> {
        let (vertices, connections) = (self.graph.len(), self.graph.connections.len());
        let each_move = (2 * connections / vertices.max(1) + 1) * (vertices + connections) + 1;
        let affordable = effort / each_move;
        let moves = affordable.min(MOVES_EACH * self.movable.len()).max(1);
        // A search too short to cool down must not heat up.
        let heat = (moves as f64 / self.movable.len().max(1) as f64 / 100.0).min(2.0);
        let rng = &mut Pcg32::seed_from_u64(0);
        let mut best = self.places.clone();
        for round in 0..(affordable / moves).min(MOST_ROUNDS) {
            self.places.copy_from_slice(&best);
            let mut above_best = 0.0;
            for left in (0..moves).rev() {
                let share = left as f64 / moves as f64;
                // The odds of taking a worse move fall off with a heavy tail, and need no
                // exponential.
                let luck = rng.random_range(0.01..1.0f64).sqrt().recip() - 1.0;
                let tolerance = heat * [0.6, 1.5, 1.0][round % 3] * share * share * luck;
                above_best += self.try_move(rng, tolerance).unwrap_or(0.0);
                if above_best < -1e-6 {
                    best.copy_from_slice(&self.places);
                    above_best = 0.0;
                }
            }
        }
        best
    }

    /// Moves a vertex near itself or a neighbour, or swaps it with the one there, unless that costs
    /// over `tolerance`. Returns the change in cost.
    fn try_move(&mut self, rng: &mut Pcg32, tolerance: f64) -> Option<f64> {
        let vertex = *self.movable.choose(rng)?;
        let neighbour =
            self.graph.neighbours[vertex].choose(rng).filter(|_| rng.random_ratio(1, 2));
        let (around, reach) = neighbour.map_or((vertex, 1), |&neighbour| (neighbour, 3));
        let mut step = |from: f64| from.round() + f64::from(rng.random_range(-reach..=reach));
        let (old, new) = (
            self.places[vertex],
            Point::new(step(self.places[around].x), step(self.places[around].y)),
        );
        let is_in_way = |&other: &usize| other != vertex && is_too_near(self.places[other], new);
        let mut in_way = (0..self.places.len()).filter(is_in_way);
        let (other, change) = match (in_way.next(), in_way.next()) {
            (None, _) if new != old => (vertex, self.put(vertex, new)),
            (Some(other), None) if other != around && self.movable.contains(&other) => {
                (other, self.put(vertex, self.places[other]) + self.put(other, old))
            }
            _ => return None,
        };
        if change > tolerance {
            self.places[other] = self.places[vertex];
            self.places[vertex] = old;
            return None;
        }
        Some(change)
    }

    fn put(&mut self, vertex: usize, place: Point) -> f64 {
        let before = self.cost(vertex);
        self.places[vertex] = place;
        self.cost(vertex) - before
    }

    /// The part of the picture's cost that depends on where this vertex is.
    fn cost(&self, vertex: usize) -> f64 {
        let (graph, place) = (self.graph, self.places[vertex]);
        let mut cost = self.frame.nearest(place).distance(place) * STEP_OUT_OF_FRAME;
        for &(a, b) in graph.connections.iter().filter(|&&(a, b)| a != vertex && b != vertex) {
            let connection = Segment(self.places[a], self.places[b]);
            cost += grazing(connection, place);
            for &neighbour in &graph.neighbours[vertex] {
                let end = self.places[neighbour];
                if neighbour == a || neighbour == b {
                    cost += corner(place - end, self.places[a + b - neighbour] - end);
                } else if connection.crosses(Segment(place, end)) {
                    cost += CROSSING;
                }
            }
        }
        for (rank, &neighbour) in graph.neighbours[vertex].iter().enumerate() {
            let (connection, along) =
                (Segment(place, self.places[neighbour]), self.places[neighbour] - place);
            let onward = along * f64::from(graph.depth[neighbour].cmp(&graph.depth[vertex]) as i8);
            cost += along.length() + along.dot(along) * 0.04;
            cost += SLANT * f64::from(along.x != 0.0 && along.y != 0.0);
            cost += LEFTWARD * f64::from(onward.x < 0.0)
                + UPWARD * f64::from(onward.y < 0.0 || onward.x == 0.0 && onward.y != 0.0);
            let others = self
                .places
                .iter()
                .enumerate()
                .filter(|&(other, _)| other != vertex && other != neighbour);
            cost += others.map(|(_, &other)| grazing(connection, other)).sum::<f64>();
            let earlier = &graph.neighbours[vertex][..rank];
            cost +=
                earlier.iter().map(|&other| corner(along, self.places[other] - place)).sum::<f64>();
        }
        cost
    }
}

fn is_too_near(a: Point, b: Point) -> bool {
    (a.x - b.x).abs() < APART && (a.y - b.y).abs() < APART
}

fn grazing(connection: Segment, place: Point) -> f64 {
    let is_beside =
        |from: f64, to: f64, at: f64| (at - from) * (at - to) <= 0.0 || (at - from).abs() < 0.75;
    let is_near = is_beside(connection.0.x, connection.1.x, place.x)
        && is_beside(connection.0.y, connection.1.y, place.y);
    if is_near && connection.distance(place) < 0.75 { GRAZING } else { 0.0 }
}

/// The cost of the angle between two edges at a vertex. Under about 25° is bad, and straight on is
/// best.
fn corner(a: Point, b: Point) -> f64 {
    match (a.dot(b) > 0.0, a.dot(b) * a.dot(b) / (a.dot(a) * b.dot(b))) {
        (true, 0.82..) => NARROW_ANGLE,
        (false, 0.99..) => 0.0,
        _ => KINK,
    }
}

/// The lattice points that are too near a vertex.
#[derive(Default)]
struct Taken(FxHashSet<(i64, i64)>);

impl Taken {
    fn block(&mut self, place: Point) {
        let near = (0..=2)
            .flat_map(|radius| ring(place, radius))
            .filter(|&point| is_too_near(point, place));
        self.0.extend(near.map(|point| (point.x as i64, point.y as i64)));
    }

    fn take_near(&mut self, wanted: Point) -> Point {
        let is_free = |point: &Point| !self.0.contains(&(point.x as i64, point.y as i64));
        let closer = |a: &Point, b: &Point| a.distance(wanted).total_cmp(&b.distance(wanted));
        // The search is bounded because, far enough from the origin, a step no longer changes a
        // float.
        let free = (0..64)
            .find_map(|radius| ring(wanted, radius).filter(is_free).min_by(closer))
            .unwrap_or(wanted);
        self.block(free);
        free
    }
}

/// The lattice points on a square around a place, from the right and below.
fn ring(around: Point, radius: i32) -> impl Iterator<Item = Point> {
    let sides = (-radius..=radius)
        .flat_map(move |at| [(radius, at), (at, radius), (at, -radius), (-radius, at)]);
    sides.map(move |(x, y)| {
        Point::new(around.x.round() + f64::from(x), around.y.round() + f64::from(y))
    })
}
