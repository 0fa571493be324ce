//! The values from which strategies are built.

use serde::{Deserialize, Serialize};

use super::StrategyError;
use crate::game::{Game, Limit, Number, Question, VertexId};
use crate::solve::solve;

/// Every vertex's certified value, and whether Player 1 wins surely from it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Values {
    values: Vec<Number>,
    sure: Vec<bool>,
}

impl Values {
    pub fn solve(game: &Game, question: &Question) -> Result<Self, StrategyError> {
        let solution = solve(game, question)?;
        let sure = solution.vertices().iter().map(|answer| answer.sure).collect();
        let limit = solution.limit.unwrap_or(Limit::UnfoldedStates);
        let values =
            solution.into_vertices().into_iter().map(|answer| answer.value).collect::<Option<_>>();
        Ok(Self { values: values.ok_or(limit)?, sure })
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
