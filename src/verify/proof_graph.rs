//! The graph on which an answer is checked, and what a play on it must do to win.
//!
//! A proof graph has *nodes* and *moves*. For most objectives these are just the game's vertices
//! and edges. For an objective that counts from the first step, a node is a vertex together with
//! the open window, and `unfolding.rs` builds the proof graph.
//!
//! A move is *neutral* if it keeps the value. The nodes of one value form a *value class*, and its
//! *boundary* consists of the nodes at which chance has a move that is not neutral.

use std::cmp::Ordering;
use std::ops::Range;

use super::Flaw;
use super::weighted_sum::WeightedSum;
use crate::game::{Edge, Game, Method, Number, Owner, Player, Question, Settling, VertexId};

/// What decides a play that never comes to a node with a winner.
pub(super) enum WinCondition {
    /// Player 1 wins if, from some point on, every window closes within `length` steps.
    FixedWindows { length: u32 },
    /// Player 1 wins if, from some point on, every window closes within some one bound.
    BoundedWindows,
    /// Player 1 wins if the mean payoff reaches the threshold in the long run.
    Mean,
    /// The settler wins if, from some point on, the play stays among the nodes marked in `inside`.
    Settle { settler: Player, inside: Vec<bool> },
}

impl WinCondition {
    fn new(game: &Game, question: &Question) -> Self {
        let vertices_where_target_is = |in_target: bool| {
            let mut marks = vec![!in_target; game.vertex_count()];
            for vertex in &question.target {
                marks[vertex.index()] = in_target;
            }
            marks
        };
        match question.objective.method() {
            Method::Windows | Method::Unfolding { .. } => {
                Self::FixedWindows { length: question.window }
            }
            Method::Peaks => Self::BoundedWindows,
            Method::Mean => Self::Mean,
            Method::Target(Settling::Outside) => {
                Self::Settle { settler: Player::Two, inside: vertices_where_target_is(false) }
            }
            Method::Target(
                Settling::Inside | Settling::InsideOnceIn | Settling::InsideUnlessOut,
            ) => Self::Settle { settler: Player::One, inside: vertices_where_target_is(true) },
        }
    }

    pub fn has_payoffs(&self) -> bool {
        match self {
            Self::FixedWindows { .. } | Self::BoundedWindows | Self::Mean => true,
            Self::Settle { .. } => false,
        }
    }
}

/// A game, or the game unfolded with its open window. A node without a winner has one move for each
/// edge of its vertex.
pub struct ProofGraph<'a> {
    pub game: &'a Game,
    pub question: &'a Question,
    pub(super) condition: WinCondition,
    pub(super) nodes: Vec<ProofNode>,
    /// How many of the first nodes stand for the game's first vertices at the start of a play.
    /// They are the ones that an answer is about.
    pub(super) answered_count: usize,
    /// The node to which each move leads.
    pub(super) moves: Vec<VertexId>,
    /// The vertices that were taken on trust while an unfolding was checked.
    pub(super) trusted: Vec<VertexId>,
}

pub(super) struct ProofNode {
    pub vertex: VertexId,
    pub owner: Owner,
    /// Who has won a play that comes here, whatever follows.
    pub winner: Option<Player>,
    /// The indices of its moves in [`ProofGraph::moves`].
    pub moves: Range<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct ProofMove<'a> {
    /// Its index in [`ProofGraph::moves`].
    pub index: usize,
    pub to: VertexId,
    /// The edge of the game that it follows.
    pub edge: &'a Edge,
}

impl<'a> ProofGraph<'a> {
    /// The game itself as a proof graph. An objective that needs unfolding is read here as if the
    /// start of a play did not count.
    pub fn new(game: &'a Game, question: &'a Question) -> Self {
        let node_of = |vertex| {
            let edges = game.edge_range(vertex);
            ProofNode {
                vertex,
                owner: game.owner(vertex),
                winner: question.objective.winner_at(question.is_target(vertex)),
                moves: edges.start as u32..edges.end as u32,
            }
        };
        Self {
            game,
            question,
            condition: WinCondition::new(game, question),
            nodes: game.vertices().map(node_of).collect(),
            answered_count: game.vertex_count(),
            moves: game.edges().iter().map(|edge| edge.to).collect(),
            trusted: Vec::new(),
        }
    }

    pub(super) fn with_chance_as_player_2(mut self) -> Self {
        for node in &mut self.nodes {
            if node.owner == Owner::Chance {
                node.owner = Owner::Player2;
            }
        }
        self
    }

    /// Only an unfolding has nodes that get no answer, and it always has a won and a lost one.
    pub(super) fn is_unfolded(&self) -> bool {
        self.nodes.len() > self.answered_count
    }

    /// The vertices that an answer is about, which are nodes too.
    pub(super) fn answered(&self) -> impl Iterator<Item = VertexId> + use<> {
        self.ids().take(self.answered_count)
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = VertexId> + use<> {
        (0..self.nodes.len()).map(VertexId::new)
    }

    pub(super) fn node(&self, id: VertexId) -> &ProofNode {
        &self.nodes[id.index()]
    }

    pub(super) fn moves_from(&self, id: VertexId) -> impl Iterator<Item = ProofMove<'a>> + Clone {
        let node = self.node(id);
        let edges = self.game.edges_from(node.vertex);
        node.moves.clone().zip(edges).map(|(index, edge)| {
            let index = index as usize;
            ProofMove { index, to: self.moves[index], edge }
        })
    }

    pub(super) fn flaw(&self, id: VertexId, what: &'static str) -> Flaw {
        let has_name = id.index() < self.answered_count;
        let place = if has_name { self.game.name(id) } else { "a state of the unfolded game" };
        Flaw { place: place.into(), what }
    }

    pub(super) fn wrong_kind_of_answer(&self) -> Flaw {
        self.flaw(VertexId::default(), "the answer is to another kind of question")
    }

    /// Reports `failure` at the first node that does not pass the test.
    pub(super) fn require(
        &self,
        failure: &'static str,
        holds: impl Fn(VertexId) -> bool,
    ) -> Result<(), Flaw> {
        match self.ids().find(|&id| !holds(id)) {
            Some(id) => Err(self.flaw(id, failure)),
            None => Ok(()),
        }
    }

    /// Checks that each value follows from its successors' values. Returns, for each move, whether
    /// it is neutral.
    pub(super) fn neutral_moves(&self, values: &[Number]) -> Result<Vec<bool>, Flaw> {
        let mut neutral = vec![false; self.moves.len()];
        for id in self.ids() {
            if self.node(id).winner.is_some() {
                continue;
            }
            let value = &values[id.index()];
            for step in self.moves_from(id) {
                neutral[step.index] = values[step.to.index()] == *value;
            }
            if !self.follows_from_successors(id, values, &neutral) {
                return Err(self.flaw(id, "the value does not follow from its successors’"));
            }
        }
        Ok(neutral)
    }

    /// Whether a node's value is the highest of its successors' for Player 1, the lowest for
    /// Player 2, and their average for chance.
    fn follows_from_successors(&self, id: VertexId, values: &[Number], neutral: &[bool]) -> bool {
        let value = &values[id.index()];
        let can_keep_value = self.moves_from(id).any(|step| neutral[step.index]);
        let other_moves = self.moves_from(id).filter(|step| !neutral[step.index]);
        let mut other_values = other_moves.map(|step| &values[step.to.index()]);
        match self.node(id).owner {
            Owner::Player1 => can_keep_value && other_values.all(|other| other < value),
            Owner::Player2 => can_keep_value && other_values.all(|other| other > value),
            Owner::Chance => {
                other_values.next().is_none() || self.compare_average(id, values).is_eq()
            }
        }
    }

    /// Compares the average value of a chance node's successors with the node's own.
    pub(super) fn compare_average(&self, id: VertexId, values: &[Number]) -> Ordering {
        let mut surplus = WeightedSum::negative_of(&values[id.index()]);
        for step in self.moves_from(id) {
            if let Some(probability) = &step.edge.probability {
                surplus.add(probability, &values[step.to.index()]);
            }
        }
        surplus.sign()
    }

    /// Whether chance can move from a node to another value.
    pub(super) fn is_boundary(&self, id: VertexId, neutral: &[bool]) -> bool {
        let node = self.node(id);
        node.owner == Owner::Chance
            && node.winner.is_none()
            && node.moves.clone().any(|index| !neutral[index as usize])
    }
}
