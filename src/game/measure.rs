//! What the players compete over: the probability of meeting the objective, or an expected payoff.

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

/// Every measure, in the order of menus.
pub const MEASURES: [Measure; 2] = [Measure::Probability, Measure::Expected];

/// Why a measure cannot be asked of an objective, in the two parts of an error message.
pub struct MeasureMismatch {
    /// What is wrong, as a sentence without its capital and full stop.
    pub cause: String,
    /// What to do about it, as a sentence without its capital and full stop.
    pub fix: String,
}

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

    /// Whether the measure can be asked of the objective.
    pub(crate) fn suits(self, objective: Objective) -> bool {
        match self {
            Self::Probability => true,
            Self::Expected => objective.play_payoff().is_some(),
        }
    }

    /// Why the measure does not suit the objective, or `None` if it does.
    pub(crate) fn mismatch(self, objective: Objective) -> Option<MeasureMismatch> {
        if self.suits(objective) {
            return None;
        }
        let cause = format!(
            "the measure {} does not go with the objective {}",
            self.keyword(),
            objective.keyword()
        );
        let suited = OBJECTIVES.into_iter().filter(|&other| self.suits(other));
        let keywords: Vec<&str> = suited.map(Objective::keyword).collect();
        let fix = format!("use one of {}, or the measure probability", keywords.join(", "));
        Some(MeasureMismatch { cause, fix })
    }
}

/// Reads a keyword or an alias, in any case.
pub fn measure_for_keyword(word: &str) -> Option<Measure> {
    let is_word = |spelling: &str| spelling.eq_ignore_ascii_case(word);
    MEASURES.into_iter().find(|measure| {
        is_word(measure.keyword()) || measure.aliases().iter().any(|alias| is_word(alias))
    })
}
