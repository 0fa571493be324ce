//! The small games that the generators work on. They are cheap to copy and to change, and become a
//! [`Game`] only to be solved. `shape` gives their vertices places on a grid.

use std::ops::Range;

use casement::internal::game::number::fraction;
use casement::internal::game::{Edge, Game, Number, Owner, VertexId};

/// A game whose vertices are numbered in reading order. Plays start at vertex 0.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct GridGame {
    pub vertices: Vec<GridVertex>,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct GridVertex {
    pub owner: Owner,
    /// One or two edges, in the order of their ends.
    pub edges: Vec<GridEdge>,
    /// The probability of the first edge. It is ignored unless chance owns the vertex.
    pub odds: Odds,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct GridEdge {
    pub to: usize,
    pub payoff: i64,
}

/// A probability, as a fraction.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Odds {
    numerator: u32,
    denominator: u32,
}

impl Odds {
    pub const EVEN: Self = Self::new(1, 2);

    pub const fn new(numerator: u32, denominator: u32) -> Self {
        Self { numerator, denominator }
    }
}

/// The vertices are called `a`, `b`, `c` and so on.
pub(super) fn vertex_name(vertex: usize) -> String {
    char::from(b'a' + vertex as u8).into()
}

impl GridVertex {
    /// The probability of the edge with this index, if chance owns the vertex.
    pub fn probability(&self, edge: usize) -> Option<Number> {
        if self.owner != Owner::Chance {
            return None;
        }
        let Odds { numerator, denominator } = self.odds;
        let share = if edge == 0 { numerator } else { denominator - numerator };
        Some(fraction(share.into(), denominator.into()))
    }

    /// The index of the edge that pays its owner most at once. The first wins a tie.
    pub fn greedy_edge(&self) -> usize {
        let gain =
            |edge: &GridEdge| if self.owner == Owner::Player2 { -edge.payoff } else { edge.payoff };
        match &self.edges[..] {
            [first, second] if gain(second) > gain(first) => 1,
            _ => 0,
        }
    }

    pub fn has_choice(&self) -> bool {
        self.edges.len() > 1
    }
}

impl GridGame {
    /// The numbers of the vertices.
    pub fn ids(&self) -> Range<usize> {
        0..self.vertices.len()
    }

    pub fn is_chance(&self, vertex: usize) -> bool {
        self.vertices[vertex].owner == Owner::Chance
    }

    pub fn successors(&self, vertex: usize) -> impl Iterator<Item = usize> {
        self.vertices[vertex].edges.iter().map(|edge| edge.to)
    }

    pub fn has_edge(&self, from: usize, to: usize) -> bool {
        self.successors(from).any(|successor| successor == to)
    }

    /// The vertices at which this owner has two edges.
    pub fn choices(&self, owner: Owner) -> Vec<usize> {
        let is_choice = |vertex: &GridVertex| vertex.owner == owner && vertex.has_choice();
        self.ids().filter(|&id| is_choice(&self.vertices[id])).collect()
    }

    /// The vertices that a play from `start` can visit, `start` included, in breadth-first order.
    pub fn reached_from(&self, start: usize) -> Vec<usize> {
        let mut reached = vec![start];
        let mut explored = 0;
        while let Some(&vertex) = reached.get(explored) {
            for to in self.successors(vertex) {
                if !reached.contains(&to) {
                    reached.push(to);
                }
            }
            explored += 1;
        }
        reached
    }

    /// Whether this is a chance vertex that a play can visit twice.
    pub fn is_chance_on_cycle(&self, vertex: usize) -> bool {
        self.is_chance(vertex)
            && self.successors(vertex).any(|to| self.reached_from(to).contains(&vertex))
    }

    pub fn to_game(&self) -> Game {
        let mut edges = Vec::new();
        for (from, vertex) in self.vertices.iter().enumerate() {
            for (index, edge) in vertex.edges.iter().enumerate() {
                edges.push(Edge {
                    from: VertexId::new(from),
                    to: VertexId::new(edge.to),
                    payoff: edge.payoff.into(),
                    probability: vertex.probability(index),
                });
            }
        }

        let names = self.ids().map(vertex_name).collect();
        let owners = self.vertices.iter().map(|vertex| vertex.owner).collect();
        Game::from_valid_parts(names, owners, edges)
    }
}
