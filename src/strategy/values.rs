//! The part of a game's solution from which strategies are built: the values and the sure region.

use serde::{Deserialize, Serialize};

use super::StrategyError;
use crate::game::{Game, Limit, Number, Question, VertexId};
use crate::solve::{Solution, solve_as_gains};

/// Every vertex's certified value, and whether Player 1 wins surely from it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Values {
    values: Vec<Number>,
    sure: Vec<bool>,
}

/// Gives the values on request, so that a game is solved only if they are needed and not yet known.
pub(super) type LazyValues<'a> = &'a dyn Fn() -> Result<Values, StrategyError>;

impl Values {
    /// Solves the game. Fails if a limit leaves any value unknown.
    pub fn solve(game: &Game, question: &Question) -> Result<Self, StrategyError> {
        Ok(Self::of_solution(&solve_as_gains(game, question)?)?)
    }

    /// The values of a solution whose expectations are gains. Fails if a limit cut it short.
    pub fn of_solution(solution: &Solution) -> Result<Self, Limit> {
        if let Some(limit) = solution.limit {
            return Err(limit);
        }
        let answers = solution.vertices().iter();
        Ok(Self {
            values: answers.clone().filter_map(|answer| answer.value.clone()).collect(),
            sure: answers.map(|answer| answer.sure).collect(),
        })
    }

    pub fn all(&self) -> &[Number] {
        &self.values
    }

    pub fn of(&self, vertex: VertexId) -> &Number {
        &self.values[vertex.index()]
    }

    pub fn is_sure(&self, vertex: VertexId) -> bool {
        self.sure[vertex.index()]
    }
}
