//! The graph that is checked, and what a play on it must do.

use std::ops::Range;

use super::Flaw;
use crate::game::{Edge, Game, Method, Number, Owner, Player, Question, Settling, VertexId};

/// What decides a play that meets no end.
pub(super) enum Aim {
    /// From some point on, every window closes within so many steps.
    Windows(u32),
    /// The same, within some bound.
    BoundedWindows,
    /// The mean payoff reaches the threshold in the long run.
    Mean,
    /// The settler wins if, from some point on, the play stays inside.
    Settle { settler: Player, inside: Vec<bool> },
}

/// A game, or the game unfolded with its open window. In both, a node has its vertex's edges, or is
/// an end.
pub struct Board<'a> {
    pub(super) game: &'a Game,
    pub(super) question: &'a Question,
    pub(super) aim: Aim,
    pub(super) nodes: Vec<Node>,
    /// Where each move leads.
    pub(super) moves: Vec<VertexId>,
    /// The vertices that were taken on trust while an unfolding was checked.
    pub(super) trusted: Vec<VertexId>,
}

pub(super) struct Node {
    pub vertex: VertexId,
    pub owner: Owner,
    /// Who has won a play that comes here.
    pub end: Option<Player>,
    pub moves: Range<u32>,
}

impl<'a> Board<'a> {
    /// Objectives that are unfolded are read here as if the start of a play did not count.
    pub fn new(game: &'a Game, question: &'a Question) -> Self {
        let settle = |settler, in_target: bool| {
            let mut inside = vec![!in_target; game.vertex_count()];
            question.target.iter().for_each(|vertex| inside[vertex.index()] = in_target);
            Aim::Settle { settler, inside }
        };
        let aim = match question.objective.method() {
            Method::Windows | Method::Unfolding { .. } => Aim::Windows(question.window),
            Method::Peaks => Aim::BoundedWindows,
            Method::Mean => Aim::Mean,
            Method::Target(Settling::Outside) => settle(Player::Two, false),
            Method::Target(
                Settling::Inside | Settling::InsideOnceIn | Settling::InsideUnlessOut,
            ) => settle(Player::One, true),
        };
        let node = |vertex| {
            let (end, edges) =
                (question.objective.winner_at(question.is_target(vertex)), game.edge_range(vertex));
            Node {
                vertex,
                owner: game.owner(vertex),
                end,
                moves: edges.start as u32..edges.end as u32,
            }
        };
        let moves = game.edges().iter().map(|edge| edge.to).collect();
        Self {
            game,
            question,
            aim,
            nodes: game.vertices().map(node).collect(),
            moves,
            trusted: Vec::new(),
        }
    }

    pub(super) fn with_chance_as_player_2(mut self) -> Self {
        for node in self.nodes.iter_mut().filter(|node| node.owner == Owner::Chance) {
            node.owner = Owner::Player2;
        }
        self
    }

    /// An unfolding has at least its two ends beyond the game's vertices.
    pub(super) fn is_unfolded(&self) -> bool {
        self.nodes.len() > self.game.vertex_count()
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = VertexId> + use<> {
        (0..self.nodes.len()).map(VertexId::new)
    }

    pub(super) fn node(&self, id: VertexId) -> &Node {
        &self.nodes[id.index()]
    }

    /// Each move's number, with where it leads and the edge of the game that it follows.
    pub(super) fn moves_from(
        &self,
        id: VertexId,
    ) -> impl Iterator<Item = (usize, VertexId, &'a Edge)> + Clone {
        let Node { vertex, moves, .. } = self.node(id);
        let edges = self.game.edges_from(*vertex);
        moves
            .clone()
            .zip(edges)
            .map(|(number, edge)| (number as usize, self.moves[number as usize], edge))
    }

    pub(super) fn flaw(&self, id: VertexId, what: &'static str) -> Flaw {
        let is_named = id.index() < self.game.vertex_count();
        Flaw {
            place: if is_named { self.game.name(id) } else { "a state of the unfolded game" }
                .into(),
            what,
        }
    }

    pub(super) fn require(
        &self,
        what: &'static str,
        holds: impl Fn(VertexId) -> bool,
    ) -> Result<(), Flaw> {
        self.ids().find(|&id| !holds(id)).map_or(Ok(()), |id| Err(self.flaw(id, what)))
    }

    /// Checks that each value is the highest, lowest or average of its successors'. Tells which
    /// moves keep the value.
    pub(super) fn neutral_moves(&self, values: &[Number]) -> Result<Vec<bool>, Flaw> {
        let mut neutral = vec![false; self.moves.len()];
        for id in self.ids().filter(|&id| self.node(id).end.is_none()) {
            let (value, moves) = (&values[id.index()], self.moves_from(id));
            moves
                .clone()
                .for_each(|(number, to, _)| neutral[number] = values[to.index()] == *value);
            let is_kept = moves.clone().any(|(number, ..)| neutral[number]);
            let mut others = moves
                .clone()
                .filter(|&(number, ..)| !neutral[number])
                .map(|(_, to, _)| &values[to.index()]);
            let follows = match self.node(id).owner {
                Owner::Player1 => is_kept && others.all(|other| other < value),
                Owner::Player2 => is_kept && others.all(|other| other > value),
                Owner::Chance => {
                    let shares = moves.filter_map(|(_, to, edge)| {
                        Some(edge.probability.as_ref()? * &values[to.index()])
                    });
                    others.next().is_none()
                        || shares.fold(Number::ZERO, |sum, share| sum + share) == *value
                }
            };
            if !follows {
                return Err(self.flaw(id, "the value does not follow from its successors’"));
            }
        }
        Ok(neutral)
    }

    /// Whether chance can move from here to another value.
    pub(super) fn is_boundary(&self, id: VertexId, neutral: &[bool]) -> bool {
        let Node { owner, end, moves, .. } = self.node(id);
        *owner == Owner::Chance
            && end.is_none()
            && moves.clone().any(|number| !neutral[number as usize])
    }
}
