//! The positions of a play, as a game of their own: what a machine must be optimal in, whatever has
//! happened before.
//!
//! Under most objectives a position is a vertex. Under `direct` and `good-window` it is a vertex
//! with its open window.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::unfolded::SolvedUnfolding;
use super::{OpenWindow, Values};
use crate::game::{Edge, Game, Limit, Number, Objective, Owner, Question, VertexId};

/// Its first vertices are the real game's own, with no window open.
pub(super) struct Positions<'a> {
    pub game: Cow<'a, Game>,
    pub question: Cow<'a, Question>,
    pub details: Vec<Position>,
}

pub(super) struct Position {
    /// The vertex of the real game, which is all that a machine reads.
    pub vertex: VertexId,
    /// None once the play is decided. Such a position has a loop in place of its vertex's edges.
    pub window: Option<OpenWindow>,
    pub value: Number,
    pub is_sure: bool,
}

impl<'a> Positions<'a> {
    /// The vertices alone, each with no window open.
    pub fn of_vertices(game: &'a Game, question: &'a Question, values: &Values) -> Self {
        let position = |vertex| Position {
            vertex,
            window: Some(OpenWindow::default()),
            value: values.of(vertex).clone(),
            is_sure: values.is_sure(vertex),
        };
        Self {
            game: Cow::Borrowed(game),
            question: Cow::Borrowed(question),
            details: game.vertices().map(position).collect(),
        }
    }

    /// With every open window that matters to the objective.
    pub fn all(game: &'a Game, question: &'a Question, values: &Values) -> Result<Self, Limit> {
        if !question.objective.is_unfolded() {
            return Ok(Self::of_vertices(game, question, values));
        }
        let unfolding = SolvedUnfolding::within(game, question, Limit::ValuedPositions)?;
        let mut details = Vec::new();
        let mut edges = Vec::new();
        // The unfolding has one node for each winner. Here each has one for every vertex, so that
        // no edge is doubled.
        let mut found: Vec<_> = game.vertices().map(|vertex| (vertex, vertex)).collect();
        let mut ids: FxHashMap<_, _> = found.iter().map(|&key| (key, key.0)).collect();
        while let Some(&(node, vertex)) = found.get(details.len()) {
            let from = VertexId::new(details.len());
            let window = unfolding.position(node).map(|(_, window)| window);
            if window.is_some() {
                for (edge, next) in game.edges_from(vertex).iter().zip(unfolding.successors(node)) {
                    let to = *ids.entry((next, edge.to)).or_insert(VertexId::new(found.len()));
                    if to.index() == found.len() {
                        found.push((next, edge.to));
                    }
                    edges.push(Edge {
                        from,
                        to,
                        payoff: Number::ZERO,
                        probability: edge.probability.clone(),
                    });
                }
            } else {
                edges.push(Edge { from, to: from, payoff: Number::ZERO, probability: None });
            }
            // One overrun loses, so whatever she wins almost surely she wins surely.
            let value = unfolding.values[node.index()].clone();
            details.push(Position { vertex, window, is_sure: value.is_one(), value });
        }

        let owner = |position: &Position| {
            if position.window.is_some() { game.owner(position.vertex) } else { Owner::Player1 }
        };
        let is_lost = |position: &Position| position.window.is_none() && position.value.is_zero();
        let unfolded = Game::from_valid_parts(
            vec![String::new(); details.len()],
            details.iter().map(owner).collect(),
            edges,
        );
        let target = unfolded.vertices().filter(|id| !is_lost(&details[id.index()])).collect();
        let question = Question { objective: Objective::Safety, target, ..Question::default() };
        Ok(Self { game: Cow::Owned(unfolded), question: Cow::Owned(question), details })
    }

    pub fn at(&self, id: VertexId) -> &Position {
        &self.details[id.index()]
    }
}
