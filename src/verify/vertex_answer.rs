//! How Player 1 fares from one vertex.

use serde::{Deserialize, Serialize};

use crate::game::Number;

/// How Player 1 fares from one vertex. An expectation has no regions, so they count as left open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct VertexAnswer {
    pub sure: bool,
    pub almost_sure: bool,
    /// None if a limit left it open.
    pub positive: Option<bool>,
    /// Her winning probability, or her expected payoff. None if it was not asked for, or a limit
    /// left it open.
    pub value: Option<Number>,
    /// The payoff that she secures with chance against her. Present exactly when the question is
    /// for an expectation.
    pub worst_case: Option<Number>,
}

impl VertexAnswer {
    pub fn of_payoffs(expected: Option<Number>, worst_case: Number) -> Self {
        Self {
            sure: false,
            almost_sure: false,
            positive: None,
            value: expected,
            worst_case: Some(worst_case),
        }
    }

    pub fn is_expected(&self) -> bool {
        self.worst_case.is_some()
    }

    pub fn region(&self) -> Region {
        match self.positive {
            _ if self.sure => Region::Sure,
            _ if self.almost_sure => Region::AlmostSure,
            Some(true) => Region::Positive,
            Some(false) => Region::Lost,
            None => Region::Unknown,
        }
    }
}

/// The strongest sense in which Player 1 wins from a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Region {
    /// She wins every play, whatever chance does.
    Sure,
    /// She wins with probability 1.
    AlmostSure,
    /// She wins with a probability above 0.
    Positive,
    /// Player 2 wins with probability 1.
    Lost,
    /// Positive or lost: a limit left it open. A question for an expectation has no regions, and
    /// gives this too.
    Unknown,
}

impl Region {
    /// The name in JSON and on the page.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Sure => "sure",
            Self::AlmostSure => "almost-sure",
            Self::Positive => "positive",
            Self::Lost => "lost",
            Self::Unknown => "unknown",
        }
    }
}

/// These follow "Player 1 wins".
pub fn region_words(region: Region) -> &'static str {
    match region {
        Region::Sure => "surely",
        Region::AlmostSure => "almost surely",
        Region::Positive => "positively",
        Region::Lost => "with probability 0",
        Region::Unknown => "unknown",
    }
}
