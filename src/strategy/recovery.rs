//! How an optimal machine goes on under `direct` and `good-window`, after a move was made for it
//! that is not its own.
//!
//! The machine's state then says nothing true of the open window. So until that window closes, its
//! player takes moves that keep the value, and after that the machine starts afresh. That is
//! optimal, since a window lasts only so many steps.

use serde::{Deserialize, Serialize};

use super::decision::IncomingStep;
use super::positions::PositionGame;
use super::window::{ByPosition, WindowPosition};
use super::{Decision, Machine, MoveReason, StrategyError, Values};
use crate::game::{Game, Question, VertexId};

/// A machine, with the moves to make while its state cannot be trusted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recovering {
    /// The optimal machine, which plays for as long as it is obeyed.
    pub machine: Machine,
    window_length: u32,
    /// A move that keeps the value, for each of the player's positions with an open window.
    moves: ByPosition<VertexId>,
}

impl Recovering {
    /// `None` if the positions are too many to list.
    pub(super) fn new(
        game: &Game,
        question: &Question,
        machine: &Machine,
    ) -> Result<Option<Self>, StrategyError> {
        let values = Values::solve(game, question)?;
        let Ok(positions) = PositionGame::all(game, question, &values) else { return Ok(None) };

        let mut moves = Vec::new();
        for id in positions.game.vertices() {
            let position = positions.at(id);
            let Some(window) = &position.window else { continue };
            if !window.is_open() || game.owner(position.vertex) != machine.player.into() {
                continue;
            }

            let edges = positions.game.edges_from(id);
            let mut successors = edges.iter().map(|edge| positions.at(edge.to));
            if let Some(next) = successors.find(|next| next.value == position.value) {
                let key = WindowPosition { vertex: position.vertex, window: window.clone() };
                moves.push((key, next.vertex));
            }
        }

        Ok(Some(Self {
            machine: machine.clone(),
            window_length: question.window,
            moves: ByPosition::new(moves),
        }))
    }

    /// The decision at `vertex`. `incoming` is `None` at the start of a play.
    pub(super) fn read(&self, incoming: Option<IncomingStep>, vertex: VertexId) -> Decision {
        let machine = &self.machine;
        let Some(IncomingStep { previous, gain }) = incoming else {
            return Decision::of_machine(machine, machine.initial, vertex);
        };

        let window = previous.window.step(gain, Some(self.window_length)).still_open();
        let was_disobeyed = previous.moves.first().is_some_and(|&planned| planned != vertex);
        if !was_disobeyed && !previous.is_recovering {
            return Decision { window, ..Decision::of_machine(machine, previous.next, vertex) };
        }

        let mut decision = Decision::of_machine(machine, machine.initial, vertex);
        decision.is_recovering = window.is_open();
        decision.strayed = !decision.is_recovering;
        // A window that is not listed is too far behind to close, whatever the move.
        if let Some(&to) = self.moves.get(vertex, &window) {
            decision.moves = vec![to];
        }
        if decision.is_recovering && !decision.moves.is_empty() {
            decision.reason = Some(MoveReason::Recovery);
        }
        Decision { window, ..decision }
    }
}
