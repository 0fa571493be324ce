//! Solving for a few vertices, in a smaller game in which they fare as they do in the whole one.
//!
//! It has only what they can reach. Under an objective with a target, it also has one vertex for
//! all those that decide the play, none that merely passes the token on, and one for any two with
//! the same owner, successors and odds. The verifier checks that the smaller game stands for the
//! whole one.

use std::hash::{BuildHasher, Hash};
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Depth, Progress, Solution, SolveError, VertexAnswer, VertexSet, solve_with};
use crate::game::{Edge, Game, Number, Owner, Question, VertexId};
use crate::verify::{Quotient, verify_quotient};

/// The answers of the roots alone, in their order. A limit that left only other vertices open is
/// not reported.
pub fn solve_from(
    game: &Game,
    question: &Question,
    roots: &[VertexId],
    depth: Depth,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution, SolveError> {
    let quotient = quotient(game, question, roots);
    let whole = solve_with(&quotient.game, &quotient.question, depth, progress)?;
    let answer = verify_quotient(game, question, roots, &quotient, whole.answer)?;
    let is_open = |answer: &VertexAnswer| {
        answer.positive.is_none() && !answer.is_expected()
            || depth == Depth::Values && answer.value.is_none()
    };
    let limit = if answer.vertices().iter().any(is_open) { whole.limit } else { None };
    Ok(Solution { answer, limit })
}

pub fn quotient(game: &Game, question: &Question, roots: &[VertexId]) -> Quotient {
    let size = game.vertex_count();
    let mut search = Search {
        game,
        question,
        target: VertexSet::of(size, question.target.iter().copied()),
        seen: VertexSet::empty(size),
        open: VertexSet::empty(size),
        needed: VertexSet::empty(size),
        stand_ins: game.vertices().collect(),
        settled: Vec::new(),
        decided: None,
        kept: Vec::new(),
        edges: Vec::new(),
        alike: FxHashMap::default(),
    };
    for &root in roots {
        search.from(root);
    }
    let Search { target, stand_ins, settled, kept, mut edges, .. } = search;
    let mut places = vec![VertexId::default(); size];
    for (place, (vertex, _)) in kept.iter().enumerate() {
        places[vertex.index()] = VertexId::new(place);
    }
    for edge in &mut edges {
        edge.from = places[edge.from.index()];
        edge.to = places[edge.to.index()];
    }
    let members = || kept.iter().map(|(vertex, _)| *vertex);
    let names = members().map(|vertex| game.name(vertex).into()).collect();
    let target = members()
        .filter(|&vertex| target.contains(vertex))
        .map(|vertex| places[vertex.index()])
        .collect();
    let with_stand_in = |vertex: VertexId| (vertex, places[stand_ins[vertex.index()].index()]);
    Quotient {
        game: Game::from_valid_parts(
            names,
            members().map(|vertex| game.owner(vertex)).collect(),
            edges,
        ),
        question: Question { target, ..question.clone() },
        stand_ins: settled.into_iter().map(with_stand_in).collect(),
    }
}

/// Depth first, so that a vertex is settled after its successors, but for those on a cycle with it.
struct Search<'a> {
    game: &'a Game,
    question: &'a Question,
    target: VertexSet,
    seen: VertexSet,
    /// Those on the path from the root.
    open: VertexSet,
    /// Those that an edge led to while they were open. They must stand for themselves.
    needed: VertexSet,
    stand_ins: Vec<VertexId>,
    /// The vertices whose stand-ins are known, in the order found.
    settled: Vec<VertexId>,
    /// The one that stands for all at which the play is decided.
    decided: Option<VertexId>,
    /// Each with the place of its edges.
    kept: Vec<(VertexId, Range<usize>)>,
    edges: Vec<Edge>,
    /// Places among the kept, by a hash of their edges.
    alike: FxHashMap<u64, usize>,
}

impl Search<'_> {
    fn from(&mut self, root: VertexId) {
        let mut path = Vec::from_iter(self.enter(root));
        while let Some((vertex, edges)) = path.last_mut() {
            match edges.next() {
                Some(edge) => path.extend(self.enter(self.game.edges()[edge].to)),
                None => {
                    self.settle(*vertex);
                    path.pop();
                }
            }
        }
    }

    /// Gives the edges to follow from it, if there are any left.
    fn enter(&mut self, vertex: VertexId) -> Option<(VertexId, Range<usize>)> {
        if !self.seen.insert(vertex) {
            if self.open.contains(vertex) {
                self.needed.insert(vertex);
            }
            return None;
        }
        if self.question.objective.winner_at(self.target.contains(vertex)).is_none() {
            self.open.insert(vertex);
            return Some((vertex, self.game.edge_range(vertex)));
        }
        self.settled.push(vertex);
        self.stand_ins[vertex.index()] = *self.decided.get_or_insert_with(|| {
            let probability = (self.game.owner(vertex) == Owner::Chance).then_some(Number::ONE);
            self.edges.push(Edge { from: vertex, to: vertex, payoff: Number::ZERO, probability });
            self.kept.push((vertex, self.edges.len() - 1..self.edges.len()));
            vertex
        });
        None
    }

    fn settle(&mut self, vertex: VertexId) {
        self.open.remove(vertex);
        self.settled.push(vertex);
        let (first, own) = (self.edges.len(), self.game.edges_from(vertex));
        if self.question.objective.has_payoffs() {
            self.edges.extend_from_slice(own);
        } else if let Some(stand_in) = self.stand_in(vertex, own) {
            self.stand_ins[vertex.index()] = stand_in;
            return self.edges.truncate(first);
        }
        self.kept.push((vertex, first..self.edges.len()));
    }

    /// If there is none, the vertex's edges have been added.
    fn stand_in(&mut self, vertex: VertexId, own: &[Edge]) -> Option<VertexId> {
        let kind = |vertex| (self.game.owner(vertex), self.target.contains(vertex));
        let (to, is_free) =
            (|edge: &Edge| self.stand_ins[edge.to.index()], !self.needed.contains(vertex));
        let next = to(&own[0]);
        if is_free && kind(next).1 == kind(vertex).1 && own.iter().all(|edge| to(edge) == next) {
            return Some(next);
        }
        let (first, mut sorted) = (self.edges.len(), Vec::from_iter(own));
        sorted.sort_by_key(|edge| to(edge));
        for same in sorted.chunk_by(|one, other| to(one) == to(other)) {
            let probability = same
                .iter()
                .filter_map(|edge| edge.probability.clone())
                .reduce(|sum, more| sum + more);
            self.edges.push(Edge {
                from: vertex,
                to: to(same[0]),
                payoff: Number::ZERO,
                probability,
            });
        }
        let new = Moves(&self.edges[first..]);
        let twin = *self
            .alike
            .entry(FxBuildHasher.hash_one((kind(vertex), &new)))
            .or_insert(self.kept.len());
        let (twin, edges) = self.kept.get(twin)?;
        (is_free && kind(*twin) == kind(vertex) && Moves(&self.edges[edges.clone()]) == new)
            .then_some(*twin)
    }
}

/// A vertex's edges, whatever their source.
struct Moves<'a>(&'a [Edge]);

impl Moves<'_> {
    fn each(&self) -> impl Iterator<Item = (VertexId, &Option<Number>)> {
        self.0.iter().map(|edge| (edge.to, &edge.probability))
    }
}

impl PartialEq for Moves<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.each().eq(other.each())
    }
}

impl Hash for Moves<'_> {
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        self.each().for_each(|each| each.hash(hasher));
    }
}
