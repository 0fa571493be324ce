//! Solving for a few vertices, in a smaller game in which they fare as they do in the whole one.
//!
//! The smaller game, the *quotient*, has only the vertices that those roots can reach. Under an
//! objective with a target, it also replaces some vertices by a *stand-in*:
//!
//! - one vertex stands for all those at which the play is decided;
//! - a vertex that merely passes the token on is replaced by its successor;
//! - one vertex stands for all with the same owner, successors and probabilities.
//!
//! The verifier checks that the quotient stands for the whole game.

use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{
    Depth, Progress, Solution, SolveError, SolveOptions, VertexAnswer, VertexSet, solve_with,
};
use crate::game::{Edge, Game, Number, ObjectiveKind, Owner, Question, VertexId};
use crate::verify::quotient::{Quotient, verify_quotient};

/// The answers of the roots alone, in their order. A limit that left only other vertices open is
/// not reported.
pub fn solve_from(
    game: &Game,
    question: &Question,
    roots: &[VertexId],
    options: impl Into<SolveOptions>,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution, SolveError> {
    let mut options = options.into();
    let quotient = quotient(game, question, roots);
    if question.is_unfolded() {
        options.root_count = Some(VertexSet::of(game.vertex_count(), roots.iter().copied()).len());
    }
    let solution = solve_with(&quotient.game, &quotient.question, options, progress)?;
    let answer = verify_quotient(game, question, roots, &quotient, solution.answer)?;

    let is_open = |answer: &VertexAnswer| {
        let lacks_region = answer.positive.is_none() && !answer.is_expected();
        let lacks_value =
            options.depth != Depth::Regions && answer.value.is_none() && answer.bounds.is_none();
        lacks_region || lacks_value
    };
    let limit = if answer.vertices().iter().any(is_open) { solution.limit } else { None };
    Ok(Solution { answer, limit })
}

/// Builds the smaller game for these roots. If it is to be unfolded, they are its first vertices.
pub fn quotient(game: &Game, question: &Question, roots: &[VertexId]) -> Quotient {
    let mut search = QuotientSearch::new(game, question);
    for &root in roots {
        search.explore_from(root);
    }
    if question.is_unfolded() {
        search.put_first(roots);
    }
    search.finish()
}

/// A depth-first search, so that a vertex is settled after its successors, except for those on a
/// cycle with it. Vertices keep their numbers from the whole game until the search is finished.
struct QuotientSearch<'a> {
    game: &'a Game,
    question: &'a Question,
    target: VertexSet,
    seen: VertexSet,
    /// The vertices on the path from the root.
    on_path: VertexSet,
    /// The vertices that an edge led to while they were on the path. They must stand for
    /// themselves.
    pinned: VertexSet,
    /// For each vertex, its stand-in. Until it is settled, that is the vertex itself.
    stand_ins: Vec<VertexId>,
    /// The vertices whose stand-ins are known, in the order found.
    settled: Vec<VertexId>,
    /// The stand-in of every vertex at which the play is decided.
    decided: Option<VertexId>,
    /// The quotient's vertices, each with a range of `edges`.
    kept: Vec<VertexEdges>,
    /// The quotient's edges.
    edges: Vec<Edge>,
    /// Indices into `kept`, by a hash of the vertex's owner, side of the target and edges.
    kept_by_hash: FxHashMap<u64, usize>,
}

/// A vertex, with a range of indices into a list of edges.
struct VertexEdges {
    vertex: VertexId,
    edges: Range<usize>,
}

impl<'a> QuotientSearch<'a> {
    fn new(game: &'a Game, question: &'a Question) -> Self {
        let size = game.vertex_count();
        Self {
            game,
            question,
            target: VertexSet::of(size, question.target.iter().copied()),
            seen: VertexSet::empty(size),
            on_path: VertexSet::empty(size),
            pinned: VertexSet::empty(size),
            stand_ins: game.vertices().collect(),
            settled: Vec::new(),
            decided: None,
            kept: Vec::new(),
            edges: Vec::new(),
            kept_by_hash: FxHashMap::default(),
        }
    }

    fn explore_from(&mut self, root: VertexId) {
        // Each vertex on the path, with those of the game's edges that it has yet to follow.
        let mut path = Vec::new();
        self.enter(root, &mut path);
        while let Some(last) = path.last_mut() {
            match last.edges.next() {
                Some(edge) => self.enter(self.game.edges()[edge].to, &mut path),
                None => {
                    self.settle(last.vertex);
                    path.pop();
                }
            }
        }
    }

    /// Adds the vertex to the path, unless it was seen before or decides the play.
    fn enter(&mut self, vertex: VertexId, path: &mut Vec<VertexEdges>) {
        if !self.seen.insert(vertex) {
            if self.on_path.contains(vertex) {
                self.pinned.insert(vertex);
            }
        } else if self.question.objective.winner_at(self.target.contains(vertex)).is_some() {
            self.settle_decided(vertex);
        } else {
            self.on_path.insert(vertex);
            path.push(VertexEdges { vertex, edges: self.game.edge_range(vertex) });
        }
    }

    /// Settles a vertex that decides the play. The first such vertex is kept, with only a loop.
    fn settle_decided(&mut self, vertex: VertexId) {
        self.settled.push(vertex);
        if let Some(stand_in) = self.decided {
            self.stand_ins[vertex.index()] = stand_in;
            return;
        }

        self.decided = Some(vertex);
        let first = self.edges.len();
        let probability = (self.game.owner(vertex) == Owner::Chance).then_some(Number::ONE);
        self.edges.push(Edge { from: vertex, to: vertex, payoff: Number::ZERO, probability });
        self.keep(vertex, first);
    }

    /// Keeps a vertex whose edges have all been followed, or gives it a stand-in.
    fn settle(&mut self, vertex: VertexId) {
        self.on_path.remove(vertex);
        self.settled.push(vertex);
        match self.question.kind() {
            ObjectiveKind::FixedWindow
            | ObjectiveKind::BoundedWindow
            | ObjectiveKind::MeanPayoff => {
                let first = self.edges.len();
                self.edges.extend_from_slice(self.game.edges_from(vertex));
                self.keep(vertex, first);
            }
            ObjectiveKind::Target => self.merge_or_keep(vertex),
        }
    }

    fn merge_or_keep(&mut self, vertex: VertexId) {
        let may_merge = !self.pinned.contains(vertex);
        if may_merge && let Some(successor) = self.passes_on_to(vertex) {
            self.stand_ins[vertex.index()] = successor;
            return;
        }

        let first = self.edges.len();
        self.add_edges_to_stand_ins(vertex);
        match self.find_twin(vertex, first) {
            Some(twin) if may_merge => {
                self.stand_ins[vertex.index()] = twin;
                self.edges.truncate(first);
            }
            _ => self.keep(vertex, first),
        }
    }

    /// Adds the vertex to the quotient, with the edges from index `first` on.
    fn keep(&mut self, vertex: VertexId, first: usize) {
        self.kept.push(VertexEdges { vertex, edges: first..self.edges.len() });
    }

    /// The one stand-in that all the vertex's edges lead to, if it is on the same side of the
    /// target.
    fn passes_on_to(&self, vertex: VertexId) -> Option<VertexId> {
        let edges = self.game.edges_from(vertex);
        let stand_in = |edge: &Edge| self.stand_ins[edge.to.index()];
        let next = stand_in(&edges[0]);
        let passes_on = self.target.contains(next) == self.target.contains(vertex)
            && edges.iter().all(|edge| stand_in(edge) == next);
        passes_on.then_some(next)
    }

    /// Adds one edge to each stand-in of the vertex's successors, with their total probability.
    fn add_edges_to_stand_ins(&mut self, vertex: VertexId) {
        let stand_in = |edge: &Edge| self.stand_ins[edge.to.index()];
        let mut sorted: Vec<&Edge> = self.game.edges_from(vertex).iter().collect();
        sorted.sort_by_key(|edge| stand_in(edge));
        for parallel in sorted.chunk_by(|one, other| stand_in(one) == stand_in(other)) {
            let probabilities = parallel.iter().filter_map(|edge| edge.probability.clone());
            self.edges.push(Edge {
                from: vertex,
                to: stand_in(parallel[0]),
                payoff: Number::ZERO,
                probability: probabilities.reduce(|sum, more| sum + more),
            });
        }
    }

    /// Looks for a kept vertex that behaves as this one does, whose edges are those from index
    /// `first` on. If the hash is new, it is entered for this vertex, which must be kept next.
    fn find_twin(&mut self, vertex: VertexId, first: usize) -> Option<VertexId> {
        let behaviour = |vertex, edges| VertexBehaviour {
            owner: self.game.owner(vertex),
            in_target: self.target.contains(vertex),
            edges: EdgeTargets(edges),
        };
        let own = behaviour(vertex, &self.edges[first..]);
        let hash = FxBuildHasher.hash_one(&own);
        let index = *self.kept_by_hash.entry(hash).or_insert(self.kept.len());

        let candidate = self.kept.get(index)?;
        let is_twin = behaviour(candidate.vertex, &self.edges[candidate.edges.clone()]) == own;
        is_twin.then_some(candidate.vertex)
    }

    /// Moves the roots to the front of the kept vertices.
    fn put_first(&mut self, roots: &[VertexId]) {
        let roots = VertexSet::of(self.game.vertex_count(), roots.iter().copied());
        let (mut first, rest): (Vec<_>, Vec<_>) =
            self.kept.drain(..).partition(|kept| roots.contains(kept.vertex));
        first.extend(rest);
        self.kept = first;
    }

    /// Numbers the kept vertices in order, and makes a game of them.
    fn finish(self) -> Quotient {
        let Self { game, question, target, stand_ins, settled, kept, mut edges, .. } = self;
        let members = || kept.iter().map(|kept| kept.vertex);

        let mut places = vec![VertexId::default(); game.vertex_count()];
        for (place, vertex) in members().enumerate() {
            places[vertex.index()] = VertexId::new(place);
        }
        let place = |vertex: VertexId| places[vertex.index()];
        for edge in &mut edges {
            edge.from = place(edge.from);
            edge.to = place(edge.to);
        }

        let names = members().map(|vertex| game.name(vertex).into()).collect();
        let owners = members().map(|vertex| game.owner(vertex)).collect();
        let target = members().filter(|&vertex| target.contains(vertex)).map(place).collect();
        let with_stand_in = |vertex: VertexId| (vertex, place(stand_ins[vertex.index()]));
        Quotient {
            game: Game::from_valid_parts(names, owners, edges),
            question: Question { target, ..question.clone() },
            stand_ins: settled.into_iter().map(with_stand_in).collect(),
        }
    }
}

/// What two vertices must share for one to stand for the other.
#[derive(PartialEq, Hash)]
struct VertexBehaviour<'a> {
    owner: Owner,
    in_target: bool,
    edges: EdgeTargets<'a>,
}

/// A vertex's edges, compared and hashed by their successors and probabilities alone.
struct EdgeTargets<'a>(&'a [Edge]);

impl EdgeTargets<'_> {
    fn iter(&self) -> impl Iterator<Item = (VertexId, &Option<Number>)> {
        self.0.iter().map(|edge| (edge.to, &edge.probability))
    }
}

impl PartialEq for EdgeTargets<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Hash for EdgeTargets<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        for target in self.iter() {
            target.hash(hasher);
        }
    }
}
