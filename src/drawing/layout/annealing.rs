//! Simulated annealing on the lattice, to make a picture easy to read.
//!
//! A move takes one vertex to a nearby point, or swaps two vertices. The search runs in rounds,
//! each of which starts from the best picture so far and cools down to zero. The random seed is
//! fixed, so a graph always gets the same picture.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::graph::LayoutGraph;
use super::lattice::{LatticeLayout, is_too_near};
use super::{cost, stress};
use crate::drawing::geometry::Rect;
use crate::game::Point;

/// The comparisons that a search may make if it runs after every edit.
pub const QUICK_EFFORT: usize = 600_000;
/// The comparisons that a search may make if it runs only on request, as Tidy does.
pub const THOROUGH_EFFORT: usize = 5_000_000;

/// The moves in one round, for each vertex that may move.
const MOVES_PER_VERTEX: usize = 300;
const MOST_ROUNDS: usize = 9;
/// The factors by which successive rounds vary the starting temperature.
const TEMPERATURE_FACTORS: [f64; 3] = [0.6, 1.5, 1.0];

/// Places for all the vertices, in steps of the lattice, with the top left corner at the origin.
pub fn lay_out(graph: &LayoutGraph, effort: usize) -> Vec<Point> {
    let layout = LatticeLayout::near(&stress::rough_places(graph));
    let places = Annealer::new(graph, layout).run(effort);

    let corner = Rect::around(places.iter().copied()).min;
    places.into_iter().map(|place| place - corner).collect()
}

/// Places for all the vertices, in steps of the lattice, where at least one is fixed.
pub fn lay_out_around(graph: &LayoutGraph, fixed: &[Option<Point>], effort: usize) -> Vec<Point> {
    Annealer::new(graph, LatticeLayout::around(graph, fixed)).run(effort)
}

/// A change to the picture.
#[derive(Clone, Copy)]
enum LatticeMove {
    Shift { vertex: usize, to: Point },
    Swap { vertex: usize, other: usize },
}

struct Annealer<'a> {
    graph: &'a LayoutGraph,
    layout: LatticeLayout,
    /// The cheapest places found so far.
    best: Vec<Point>,
    rng: Pcg32,
}

impl<'a> Annealer<'a> {
    fn new(graph: &'a LayoutGraph, layout: LatticeLayout) -> Self {
        Self { graph, best: layout.places.clone(), layout, rng: Pcg32::seed_from_u64(0) }
    }

    /// The best places found in about `effort` comparisons.
    fn run(mut self, effort: usize) -> Vec<Point> {
        let movable_count = self.layout.movable.len();
        let affordable_moves = effort / self.comparisons_per_move();
        let moves_per_round = affordable_moves.min(MOVES_PER_VERTEX * movable_count).max(1);
        let rounds = (affordable_moves / moves_per_round).min(MOST_ROUNDS);

        // A round that is too short to cool down must not start hot.
        let moves_per_vertex = moves_per_round as f64 / movable_count.max(1) as f64;
        let temperature = (moves_per_vertex / 100.0).min(2.0);

        for factor in TEMPERATURE_FACTORS.into_iter().cycle().take(rounds) {
            self.run_round(moves_per_round, temperature * factor);
        }
        self.best
    }

    /// An estimate: each of a vertex's links is compared with every vertex and every link.
    fn comparisons_per_move(&self) -> usize {
        let vertices = self.graph.len();
        let links = self.graph.links.len();
        let mean_degree = 2 * links / vertices.max(1);
        (mean_degree + 1) * (vertices + links) + 1
    }

    fn run_round(&mut self, moves: usize, temperature: f64) {
        self.layout.places.copy_from_slice(&self.best);
        let mut cost_above_best = 0.0;

        for moves_left in (0..moves).rev() {
            let share_left = moves_left as f64 / moves as f64;
            // The odds of accepting a worse move fall off with a heavy tail, and need no
            // exponential.
            let noise = self.rng.random_range(0.01..1.0f64).sqrt().recip() - 1.0;
            let tolerance = temperature * share_left * share_left * noise;

            let Some(proposed) = self.propose_move() else { continue };
            cost_above_best += self.try_move(proposed, tolerance);
            if cost_above_best < -1e-6 {
                self.best.copy_from_slice(&self.layout.places);
                cost_above_best = 0.0;
            }
        }
    }

    /// Picks a vertex, and a point near it or near one of its neighbours. If one movable vertex is
    /// in the way there, the move is a swap with it. `None` if the point cannot be used.
    fn propose_move(&mut self) -> Option<LatticeMove> {
        let vertex = *self.layout.movable.choose(&mut self.rng)?;
        let neighbour = self.graph.neighbours[vertex].choose(&mut self.rng);
        let (anchor, radius) = match neighbour {
            Some(&neighbour) if self.rng.random_ratio(1, 2) => (neighbour, 3),
            _ => (vertex, 1),
        };
        let target = self.random_point_near(anchor, radius);

        let places = &self.layout.places;
        let is_in_way = |&other: &usize| other != vertex && is_too_near(places[other], target);
        let mut in_way = (0..places.len()).filter(is_in_way);
        let Some(other) = in_way.next() else {
            let is_a_change = target != places[vertex];
            return is_a_change.then_some(LatticeMove::Shift { vertex, to: target });
        };

        let is_alone = in_way.next().is_none();
        let can_swap = is_alone && other != anchor && self.layout.movable.contains(&other);
        can_swap.then_some(LatticeMove::Swap { vertex, other })
    }

    /// A lattice point at most `radius` steps from a vertex, across and down.
    fn random_point_near(&mut self, vertex: usize, radius: i32) -> Point {
        let centre = self.layout.places[vertex];
        let x = centre.x.round() + f64::from(self.rng.random_range(-radius..=radius));
        let y = centre.y.round() + f64::from(self.rng.random_range(-radius..=radius));
        Point::new(x, y)
    }

    /// Makes a move, and undoes it if it raises the cost by more than `tolerance`. Returns the
    /// change in cost, which is 0 for a move that was undone.
    fn try_move(&mut self, proposed: LatticeMove, tolerance: f64) -> f64 {
        match proposed {
            LatticeMove::Shift { vertex, to } => {
                let from = self.layout.places[vertex];
                let change = self.put(vertex, to);
                if change > tolerance {
                    self.layout.places[vertex] = from;
                    return 0.0;
                }
                change
            }
            LatticeMove::Swap { vertex, other } => {
                let from = self.layout.places[vertex];
                let change = self.put(vertex, self.layout.places[other]) + self.put(other, from);
                if change > tolerance {
                    self.layout.places.swap(vertex, other);
                    return 0.0;
                }
                change
            }
        }
    }

    /// Puts a vertex at `place`, and returns the change in cost.
    fn put(&mut self, vertex: usize, place: Point) -> f64 {
        let cost_before = cost::of_vertex(self.graph, &self.layout, vertex);
        self.layout.places[vertex] = place;
        cost::of_vertex(self.graph, &self.layout, vertex) - cost_before
    }
}
