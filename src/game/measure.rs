//! What the players strive for: a probability of winning, or a payoff.

use serde::{Deserialize, Serialize};

use super::{OBJECTIVES, Objective};

/// What Player 1 maximises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Measure {
    /// The probability that the play meets the objective.
    #[default]
    Probability,
    /// The expectation of the play's payoff, which is the supremum of the thresholds at which it
    /// meets the objective.
    Expected,
}

pub const MEASURES: [Measure; 2] = [Measure::Probability, Measure::Expected];

impl Measure {
    /// The name in files, flags and JSON.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Probability => "probability",
            Self::Expected => "expected",
        }
    }

    /// Other spellings of the keyword.
    pub(crate) fn aliases(self) -> &'static [&'static str] {
        match self {
            Self::Probability => &["probabilities"],
            Self::Expected => &["expectation"],
        }
    }

    pub(crate) fn suits(self, objective: Objective) -> bool {
        self == Self::Probability || objective.play_payoff().is_some()
    }

    /// Why it does not suit the objective, and the fix.
    pub(crate) fn mismatch(self, objective: Objective) -> Option<(String, String)> {
        (!self.suits(objective)).then(|| {
            let suited =
                OBJECTIVES.into_iter().filter(|&other| self.suits(other)).map(Objective::keyword);
            (
                format!(
                    "the measure {} does not go with the objective {}",
                    self.keyword(),
                    objective.keyword()
                ),
                format!(
                    "use one of {}, or the measure probability",
                    Vec::from_iter(suited).join(", ")
                ),
            )
        })
    }
}

/// Reads a keyword or an alias, in any case.
pub fn measure_for_keyword(word: &str) -> Option<Measure> {
    let is_word = |known: &&str| known.eq_ignore_ascii_case(word);
    MEASURES
        .into_iter()
        .find(|measure| measure.aliases().iter().chain([&measure.keyword()]).any(is_word))
}
