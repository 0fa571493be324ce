//! Following a strategy of any kind along a play.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::phases::Phases;
use super::recovery::Recovering;
use super::{Decision, Machine, MoveReason, StrategyError};
use crate::game::{Game, Limit, Number, Question, VertexId};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Strategy {
    Machine(Machine),
    /// A machine, with what to do if it is disobeyed while a window is open.
    Recovering(Box<Recovering>),
    /// For each vertex, the moves among which to draw uniformly. Others' vertices have none.
    Coins(Vec<Vec<VertexId>>),
    Phases(Box<Phases>),
}

impl Strategy {
    /// An optimal machine as a strategy that stays optimal when it is disobeyed. It needs help with
    /// that only under `direct` and `good-window`, and gets none if the positions are too many to
    /// list.
    pub fn recovering(
        game: &Game,
        question: &Question,
        machine: Machine,
    ) -> Result<Self, StrategyError> {
        if !question.objective.is_unfolded() {
            return Ok(Self::Machine(machine));
        }
        Ok(match Recovering::new(game, question, &machine)? {
            Some(recovering) => Self::Recovering(Box::new(recovering)),
            None => Self::Machine(machine),
        })
    }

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
    /// The machine of the phase last played, with its window length.
    latest: Option<(u32, Machine)>,
}

impl Follower {
    pub fn new(strategy: Rc<Strategy>) -> Self {
        Self { strategy, latest: None }
    }

    /// `arrival` is the reading of the vertex before, with the payoff of the step less the
    /// threshold.
    pub fn read(
        &mut self,
        arrival: Option<(&Decision, &Number)>,
        vertex: VertexId,
    ) -> Result<Decision, Limit> {
        Ok(match &*self.strategy {
            Strategy::Machine(machine) => Decision::by(
                machine,
                arrival.map_or(machine.initial, |(before, _)| before.next),
                vertex,
            ),
            Strategy::Recovering(recovering) => recovering.read(arrival, vertex),
            Strategy::Coins(moves) => {
                let moves = moves[vertex.index()].clone();
                Decision { reason: Some(MoveReason::Coin), moves, ..Decision::default() }
            }
            Strategy::Phases(phases) => phases.read(&mut self.latest, arrival, vertex)?,
        })
    }
}
