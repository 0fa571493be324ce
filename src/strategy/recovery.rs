//! How an optimal machine goes on under `direct` and `good-window`, after a move was made for it
//! that is not its own.
//!
//! Its state then says nothing true of the open window. So until that window closes, its player
//! takes moves that keep the value, and after that the machine starts afresh. That is optimal,
//! since a window lasts only so many steps.

use serde::{Deserialize, Serialize};

use super::positions::Positions;
use super::{Decision, Machine, MoveReason, OpenWindow, StrategyError, Values};
use crate::game::{Game, Number, Question, VertexId};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recovering {
    pub machine: Machine,
    window_length: u32,
    /// A move that keeps the value, for each of the player's positions with an open window. Sorted.
    moves: Vec<((VertexId, OpenWindow), VertexId)>,
}

impl Recovering {
    /// `None` if the positions are too many to list.
    pub(super) fn new(
        game: &Game,
        question: &Question,
        machine: &Machine,
    ) -> Result<Option<Self>, StrategyError> {
        let values = Values::solve(game, question)?;
        let Ok(positions) = Positions::all(game, question, &values) else { return Ok(None) };
        let mut moves = Vec::new();
        for id in positions.game.vertices() {
            let position = positions.at(id);
            let Some(window) = position.window.clone().filter(|window| window.age > 0) else {
                continue;
            };
            let mut successors =
                positions.game.edges_from(id).iter().map(|edge| positions.at(edge.to));
            if game.owner(position.vertex) == machine.player.into()
                && let Some(next) = successors.find(|next| next.value == position.value)
            {
                moves.push(((position.vertex, window), next.vertex));
            }
        }
        moves.sort();
        Ok(Some(Self { machine: machine.clone(), window_length: question.window, moves }))
    }

    /// `arrival` is the reading of the vertex before, with the payoff of the step less the
    /// threshold.
    pub(super) fn read(&self, arrival: Option<(&Decision, &Number)>, vertex: VertexId) -> Decision {
        let Some((before, gain)) = arrival else {
            return Decision::by(&self.machine, self.machine.initial, vertex);
        };
        let window = before.window.step(gain, Some(self.window_length)).still_open();
        let is_disobeyed = before.moves.first().is_some_and(|&own| own != vertex);
        if !is_disobeyed && !before.is_recovering {
            return Decision { window, ..Decision::by(&self.machine, before.next, vertex) };
        }
        let mut decision = Decision::by(&self.machine, self.machine.initial, vertex);
        decision.is_recovering = window.age > 0;
        decision.strayed = !decision.is_recovering;
        // A window that is not listed is too far behind to close, whatever the move.
        if let Ok(index) =
            self.moves.binary_search_by(|((at, open), _)| (*at, open).cmp(&(vertex, &window)))
        {
            decision.moves = vec![self.moves[index].1];
        }
        if decision.is_recovering && !decision.moves.is_empty() {
            decision.reason = Some(MoveReason::Recovery);
        }
        Decision { window, ..decision }
    }
}
