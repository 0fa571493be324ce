//! The positions of a play, as a game of their own. A machine that is optimal at every position is
//! optimal whatever has happened before.
//!
//! Under most objectives a position is a vertex. Under `direct` and `good-window` it is a vertex
//! with its open window.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::unfolding::SolvedUnfolding;
use super::{OpenWindow, Values};
use crate::game::{Edge, Game, Limit, Method, Number, Objective, Owner, Question, VertexId};

/// A game whose vertices are positions. Its first vertices are the real game's own, with no window
/// open.
pub(super) struct PositionGame<'a> {
    pub game: Cow<'a, Game>,
    /// The question whose answers in `game` are those of the real question.
    pub question: Cow<'a, Question>,
    /// One for each vertex of `game`.
    pub positions: Vec<ValuedPosition>,
}

pub(super) struct ValuedPosition {
    /// The vertex of the real game, which is all that a machine reads.
    pub vertex: VertexId,
    /// `None` once the play is decided. Such a position has a loop in place of its vertex's edges.
    pub window: Option<OpenWindow>,
    pub value: Number,
    /// Whether Player 1 wins surely from here.
    pub is_sure: bool,
}

impl ValuedPosition {
    pub fn is_decided(&self) -> bool {
        self.window.is_none()
    }
}

impl<'a> PositionGame<'a> {
    /// The vertices alone, each with no window open.
    pub fn of_vertices(game: &'a Game, question: &'a Question, values: &Values) -> Self {
        let position = |vertex| ValuedPosition {
            vertex,
            window: Some(OpenWindow::default()),
            value: values.of(vertex).clone(),
            is_sure: values.is_sure(vertex),
        };
        Self {
            game: Cow::Borrowed(game),
            question: Cow::Borrowed(question),
            positions: game.vertices().map(position).collect(),
        }
    }

    /// All the positions, with every open window that matters to the objective.
    pub fn all(game: &'a Game, question: &'a Question, values: &Values) -> Result<Self, Limit> {
        match question.objective.method() {
            Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
                Ok(Self::of_vertices(game, question, values))
            }
            Method::Unfolding { .. } => {
                let unfolding = SolvedUnfolding::whole(game, question, Limit::ValuedPositions)?;
                Ok(Self::of_unfolding(game, &unfolding))
            }
        }
    }

    fn of_unfolding(game: &Game, unfolding: &SolvedUnfolding) -> Self {
        let mut positions = Vec::new();
        let mut edges = Vec::new();

        // A breadth-first search. `found` is the queue, and `positions` has those that are done.
        let start = |vertex| NodeAtVertex { node: vertex, vertex };
        let mut found: Vec<_> = game.vertices().map(start).collect();
        let mut ids: FxHashMap<_, _> = found.iter().map(|&key| (key, key.vertex)).collect();
        while let Some(&NodeAtVertex { node, vertex }) = found.get(positions.len()) {
            let from = VertexId::new(positions.len());
            let window = unfolding.position(node).map(|position| position.window);

            if window.is_some() {
                for (edge, next) in game.edges_from(vertex).iter().zip(unfolding.successors(node)) {
                    let key = NodeAtVertex { node: next, vertex: edge.to };
                    let to = *ids.entry(key).or_insert_with(|| {
                        found.push(key);
                        VertexId::new(found.len() - 1)
                    });
                    let probability = edge.probability.clone();
                    edges.push(Edge { from, to, payoff: Number::ZERO, probability });
                }
            } else {
                edges.push(Edge { from, to: from, payoff: Number::ZERO, probability: None });
            }

            // One overrun loses, so whatever Player 1 wins almost surely she wins surely.
            let value = unfolding.values[node.index()].clone();
            positions.push(ValuedPosition { vertex, window, is_sure: value.is_one(), value });
        }
        Self::safety_game(game, positions, edges)
    }

    /// The game on these positions in which Player 1 must avoid those that are decided against her.
    fn safety_game(real_game: &Game, positions: Vec<ValuedPosition>, edges: Vec<Edge>) -> Self {
        let owner = |position: &ValuedPosition| {
            if position.is_decided() { Owner::Player1 } else { real_game.owner(position.vertex) }
        };
        let owners = positions.iter().map(owner).collect();
        let game = Game::from_valid_parts(vec![String::new(); positions.len()], owners, edges);

        let is_lost = |position: &ValuedPosition| position.is_decided() && position.value.is_zero();
        let target = game.vertices().filter(|id| !is_lost(&positions[id.index()])).collect();
        let question = Question { objective: Objective::Safety, target, ..Question::default() };
        Self { game: Cow::Owned(game), question: Cow::Owned(question), positions }
    }

    /// The position that a vertex of [`Self::game`] stands for.
    pub fn at(&self, id: VertexId) -> &ValuedPosition {
        &self.positions[id.index()]
    }
}

/// Identifies a position. The unfolding has one sink for each winner, and naming the vertex too
/// gives each sink a position for every vertex, so that no edge is doubled.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct NodeAtVertex {
    node: VertexId,
    vertex: VertexId,
}
