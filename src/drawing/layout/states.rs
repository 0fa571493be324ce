//! Where the states of a machine go.
//!
//! A few states stand in a row, some more in a ring, and many are laid out on the lattice as a
//! game's vertices are.

use std::cmp::Reverse;

use super::annealing::{self, QUICK_EFFORT};
use super::graph::LayoutGraph;
use crate::game::{Limit, Point};

/// Up to this many states stand in a row if their arrows have no labels. Such a row fits the
/// page's panel.
const MOST_IN_AN_UNLABELLED_ROW: usize = 4;
const MOST_IN_A_LABELLED_ROW: usize = 2;
/// Up to this many states stand in a ring, where no arrow has to avoid a state.
const MOST_IN_A_RING: usize = 8;

/// The proportions of the ring in which the states of a small machine stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ring {
    /// Nearly a circle.
    Round,
    /// Higher than it is wide.
    Narrow,
    /// Much wider than it is high.
    Flat,
}

/// What the layout of a machine's states depends on.
pub struct StateLayout {
    pub state_count: usize,
    pub initial: usize,
    /// The source and the target of each arrow.
    pub arrows: Vec<(usize, usize)>,
    /// The radius of every state.
    pub radius: f64,
    /// The greatest width and the greatest height among the labels between two different states.
    pub largest_label: Point,
    pub ring: Ring,
}

impl StateLayout {
    /// The centre of each state.
    pub fn centres(&self) -> Vec<Point> {
        let count = self.state_count;
        if count > MOST_IN_A_RING && Limit::DrawnVertices.check(count).is_ok() {
            return self.on_lattice();
        }

        let most_in_a_row =
            if self.is_labelled() { MOST_IN_A_LABELLED_ROW } else { MOST_IN_AN_UNLABELLED_ROW };
        let ranks = self.depth_first_ranks().into_iter();
        if count <= most_in_a_row {
            ranks.map(|rank| Point::new(rank as f64 * self.spacing(), 0.0)).collect()
        } else {
            ranks.map(|rank| self.on_ring(rank)).collect()
        }
    }

    fn is_labelled(&self) -> bool {
        self.largest_label.x > 0.0
    }

    /// The distance between the centres of neighbouring states.
    fn spacing(&self) -> f64 {
        let gap = if self.is_labelled() {
            let crowding = if self.state_count > 3 { 1.3 } else { 1.0 };
            self.largest_label.x.max(self.largest_label.y) * crowding + 70.0
        } else {
            42.0
        };
        2.0 * self.radius + gap
    }

    fn on_lattice(&self) -> Vec<Point> {
        let graph = LayoutGraph::new(self.state_count, self.initial, self.arrows.iter().copied());
        // Neighbours on the lattice are two steps apart.
        let step = self.spacing() * 0.6;
        annealing::lay_out(&graph, QUICK_EFFORT).into_iter().map(|place| place * step).collect()
    }

    /// The place with this rank on the ring, counting clockwise from the left.
    fn on_ring(&self, rank: usize) -> Point {
        let degrees_apart = 360.0 / self.state_count as f64;
        let ring_radius = self.spacing() / 2.0 / (degrees_apart / 2.0).to_radians().sin();
        let on_circle = Point::heading(180.0 - degrees_apart * rank as f64) * ring_radius;

        let stretch = match self.ring {
            Ring::Round if self.is_labelled() => Point::new(1.15, 1.0),
            Ring::Round => Point::new(1.15, 0.9),
            Ring::Narrow => Point::new(0.95, 1.2),
            Ring::Flat if self.state_count == 3 => Point::new(1.5, 0.7),
            Ring::Flat => Point::new(1.5, 0.5),
        };
        Point::new(on_circle.x * stretch.x, on_circle.y * stretch.y)
    }

    /// Each state's rank in a depth-first search from the initial state. In that order, most arrows
    /// join neighbours.
    fn depth_first_ranks(&self) -> Vec<usize> {
        let count = self.state_count;
        let mut successors = vec![Vec::new(); count];
        for &(from, to) in &self.arrows {
            successors[from].push(to);
        }

        // The states that the initial one does not reach wait at the bottom of the stack.
        let mut stack: Vec<_> = (0..count).rev().collect();
        if self.initial < count {
            stack.push(self.initial);
        }

        let mut ranks = vec![None; count];
        let mut next_rank = 0;
        while let Some(state) = stack.pop() {
            if ranks[state].is_some() {
                continue;
            }
            ranks[state] = Some(next_rank);
            next_rank += 1;

            // The successor that is closest by number goes on top, and so is tried first.
            tiny_sort::stable::sort_by_key(&mut successors[state], |to| {
                Reverse(to.abs_diff(state))
            });
            stack.extend(&successors[state]);
        }
        ranks.into_iter().flatten().collect()
    }
}
