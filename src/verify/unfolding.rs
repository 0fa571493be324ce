//! The proof graph for objectives that count from the first step: the game unfolded with its oldest
//! open window.
//!
//! The solver builds the unfolding. Every node and move of it is checked here against the
//! definition of a window, and copied to a [`ProofGraph`]. On that graph Player 1 wins every play
//! that never comes to a lost node.

use dashu_int::{IBig, UBig};

use super::evidence::scale_to_integer;
use super::proof_graph::{ProofNode, WinCondition};
use super::prospects::{PeakRows, Prospects};
use super::shortcuts::is_first_window_only;
use super::{Flaw, ProofGraph, Shortcuts};
use crate::game::{Game, Player, Question, VertexId};

/// A vertex, with the oldest open window.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct UnfoldedState<'a> {
    pub vertex: VertexId,
    /// The window's scaled sum, or 0 if none is open.
    pub sum: &'a IBig,
    /// How many steps the window has been open, or 0 if none is.
    pub age: u32,
}

/// An unfolding, as the solver hands it over.
pub struct Unfolding<'a> {
    /// How many of the game's first vertices are unfolded from.
    pub root_count: usize,
    /// Those vertices with no window open, then a won and a lost node, which have no state, and
    /// then the rest.
    pub states: &'a [Option<UnfoldedState<'a>>],
    /// Where a node goes along the edge of its vertex that has a given index.
    pub successor: &'a dyn Fn(VertexId, usize) -> Option<VertexId>,
    /// What the sums are multiplied by.
    pub scale: &'a UBig,
    /// The evidence for leaving out windows whose fate is certain.
    pub peak_rows: &'a PeakRows,
}

const WRONG_UNFOLDING: &str = "the unfolding does not follow the windows";

impl<'a> ProofGraph<'a> {
    /// Checks an unfolding, move by move.
    pub fn unfolded(
        game: &'a Game,
        question: &'a Question,
        shortcuts: &Shortcuts,
        unfolding: Unfolding,
    ) -> Result<Self, Flaw> {
        let Unfolding { root_count, states, successor, scale, peak_rows } = unfolding;
        let inside = vec![true; states.len()];
        let mut graph = Self {
            game,
            question,
            condition: WinCondition::Settle { settler: Player::One, inside },
            nodes: Vec::with_capacity(states.len()),
            answered_count: root_count,
            moves: Vec::new(),
            trusted: shortcuts.trusted().to_vec(),
        };

        let won = VertexId::new(root_count);
        let Some(gains) = scaled_gains(game, question, scale) else {
            return Err(graph.flaw(won, WRONG_UNFOLDING));
        };
        let Some(prospects) = Prospects::checked(game, &gains, peak_rows) else {
            return Err(graph.flaw(won, WRONG_UNFOLDING));
        };
        let check = UnfoldingCheck {
            game,
            window_length: question.window,
            first_window_only: is_first_window_only(question),
            shortcuts,
            states,
            successor,
            gains,
            prospects,
            won,
            lost: VertexId::new(won.index() + 1),
        };

        // A list that stops before the lost node fails at the first node that it lacks.
        let node_count = states.len().max(check.lost.index() + 1);
        for id in (0..node_count).map(VertexId::new) {
            match check.checked_node(id, &mut graph.moves) {
                Some(node) => graph.nodes.push(node),
                None => return Err(graph.flaw(id, WRONG_UNFOLDING)),
            }
        }
        Ok(graph)
    }
}

/// Each edge's payoff less the threshold, scaled. `None` if one of these numbers is not whole.
fn scaled_gains(game: &Game, question: &Question, scale: &UBig) -> Option<Vec<IBig>> {
    let threshold = scale_to_integer(&question.gain_threshold, scale)?;
    let mut gains = Vec::with_capacity(game.edges().len());
    for edge in game.edges() {
        gains.push(scale_to_integer(&edge.payoff, scale)? - &threshold);
    }
    Some(gains)
}

/// The solver's unfolding, with what is needed to check it.
struct UnfoldingCheck<'a> {
    game: &'a Game,
    window_length: u32,
    first_window_only: bool,
    shortcuts: &'a Shortcuts,
    states: &'a [Option<UnfoldedState<'a>>],
    successor: &'a dyn Fn(VertexId, usize) -> Option<VertexId>,
    /// What each edge of the game adds to a window's sum.
    gains: Vec<IBig>,
    prospects: Prospects<'a>,
    won: VertexId,
    lost: VertexId,
}

impl UnfoldingCheck<'_> {
    /// Checks a node, and appends its moves to `moves`. `None` if the node or a move is wrong.
    fn checked_node(&self, id: VertexId, moves: &mut Vec<VertexId>) -> Option<ProofNode> {
        let first_move = moves.len() as u32;
        let node = |vertex, winner, moves: &[VertexId]| ProofNode {
            vertex,
            owner: self.game.owner(vertex),
            winner,
            moves: first_move..moves.len() as u32,
        };

        let Some(state) = *self.states.get(id.index())? else {
            let winner = self.winner_at_stateless_node(id)?;
            return Some(node(VertexId::default(), Some(winner), moves));
        };
        if !self.is_valid_state(id, state) {
            return None;
        }

        let UnfoldedState { vertex, sum, age } = state;
        let winner = if age == 0 { self.shortcuts.winner_at(vertex) } else { None };
        if winner.is_none() {
            for (offset, edge) in self.game.edge_range(vertex).enumerate() {
                let next_vertex = self.game.edges()[edge].to;
                let next_sum = sum + &self.gains[edge];
                let to = (self.successor)(id, offset)?;
                let reached = UnfoldedState { vertex: next_vertex, sum: &next_sum, age: age + 1 };
                if !self.stands_for(to, reached) {
                    return None;
                }
                moves.push(to);
            }
        }
        Some(node(vertex, winner, moves))
    }

    /// `None` if the node should have had a state.
    fn winner_at_stateless_node(&self, id: VertexId) -> Option<Player> {
        if id == self.won {
            Some(Player::One)
        } else if id == self.lost {
            Some(Player::Two)
        } else {
            None
        }
    }

    /// Whether a node may have this state, given its place in the list.
    fn is_valid_state(&self, id: VertexId, state: UnfoldedState) -> bool {
        let UnfoldedState { vertex, sum, age } = state;
        let is_in_place = if id < self.won { vertex == id && age == 0 } else { id > self.lost };
        is_in_place && age < self.window_length && (age > 0 || sum.is_zero())
    }

    /// Whether a move may lead to the node `to`, when it brings the window to the state `reached`.
    fn stands_for(&self, to: VertexId, reached: UnfoldedState) -> bool {
        let UnfoldedState { vertex, sum, age } = reached;
        let steps_left = self.window_length - age;
        let has_state = |state| self.states.get(to.index()) == Some(&Some(state));

        // Younger windows close no later, so a window that is certain to close counts as closed.
        if *sum >= IBig::ZERO || self.prospects.must_close(vertex, sum, steps_left) {
            if self.first_window_only {
                to == self.won
            } else {
                has_state(UnfoldedState { vertex, sum: &IBig::ZERO, age: 0 })
            }
        } else if to == self.lost {
            self.shortcuts.is_doomed(vertex) || self.prospects.must_overrun(vertex, sum, steps_left)
        } else {
            has_state(reached)
        }
    }
}
