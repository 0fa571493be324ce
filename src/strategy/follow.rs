//! The kinds of strategy, and how to follow any of them along a play.
//!
//! A [`Follower`] is given each vertex in turn, together with its own last [`Decision`].

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::decision::IncomingStep;
use super::phases::{PhaseMachine, Phases};
use super::recovery::Recovering;
use super::{Decision, Machine, MoveReason, StrategyError};
use crate::game::{Game, Limit, Method, Question, VertexId};

/// One player's strategy.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Strategy {
    /// A deterministic strategy with finite memory.
    Machine(Machine),
    /// A machine, with what to do if it is disobeyed while a window is open.
    Recovering(Box<Recovering>),
    /// For each vertex, the moves among which to draw uniformly. A vertex that is not the player's
    /// has none.
    Coins(Vec<Vec<VertexId>>),
    /// Player 2's strategy for bounded windows, which plays against ever longer lengths.
    Phases(Box<Phases>),
}

impl Strategy {
    /// Turns an optimal machine into a strategy that stays optimal when it is disobeyed. The
    /// machine needs help with that only under `direct` and `good-window`, and gets none if the
    /// positions are too many to list.
    pub fn recovering(
        game: &Game,
        question: &Question,
        machine: Machine,
    ) -> Result<Self, StrategyError> {
        let recovering = match question.objective.method() {
            Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => None,
            Method::Unfolding { .. } => Recovering::new(game, question, &machine)?,
        };
        Ok(match recovering {
            Some(recovering) => Self::Recovering(Box::new(recovering)),
            None => Self::Machine(machine),
        })
    }

    /// The strategy's machine, unless it flips coins or plays in phases.
    pub fn machine(&self) -> Option<&Machine> {
        match self {
            Self::Machine(machine) => Some(machine),
            Self::Recovering(recovering) => Some(&recovering.machine),
            Self::Coins(_) | Self::Phases(_) => None,
        }
    }
}

/// A strategy in use.
#[derive(Clone, Debug)]
pub struct Follower {
    strategy: Rc<Strategy>,
    /// For a strategy in phases, the machine of the phase that was played last.
    phase_machine: Option<PhaseMachine>,
}

impl Follower {
    /// A follower that has yet to read the start of a play.
    pub fn new(strategy: Rc<Strategy>) -> Self {
        Self { strategy, phase_machine: None }
    }

    /// The decision at `vertex`. `incoming` is `None` at the start of a play.
    pub fn read(
        &mut self,
        incoming: Option<IncomingStep<'_>>,
        vertex: VertexId,
    ) -> Result<Decision, Limit> {
        match &*self.strategy {
            Strategy::Machine(machine) => {
                let state = incoming.map_or(machine.initial, |step| step.previous.next);
                Ok(Decision::of_machine(machine, state, vertex))
            }
            Strategy::Recovering(recovering) => Ok(recovering.read(incoming, vertex)),
            Strategy::Coins(moves) => Ok(Decision {
                moves: moves[vertex.index()].clone(),
                reason: Some(MoveReason::Coin),
                ..Decision::default()
            }),
            Strategy::Phases(phases) => phases.read(&mut self.phase_machine, incoming, vertex),
        }
    }
}
