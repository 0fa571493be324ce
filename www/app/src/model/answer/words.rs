//! An answer in words, for screen readers and for the status line.

use casement::internal::game::PayoffKind;
use casement::internal::game::number::brief_payoff;
use casement::internal::solve::{Solution, VertexAnswer};
use casement::internal::verify::{Coverage, Unchecked, region_words};

/// What a screen reader hears of a vertex's answer.
pub fn answer_in_words(answer: &VertexAnswer, payoffs: PayoffKind) -> String {
    let value = answer.brief_value().unwrap_or_else(|| "unknown".into());
    match &answer.worst_case {
        Some(worst_case) => {
            let payoff = payoffs.words().payoff;
            format!("Expected {payoff} {value}, worst case {}", brief_payoff(worst_case))
        }
        None => format!("Player 1 wins {}, value {value}", region_words(answer.region())),
    }
}

/// What the status line says of an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnswerStatus {
    /// The label of the button that opens the certificate.
    Certified(&'static str),
    /// A warning, where there is no certificate to open.
    Unchecked(String),
}

impl AnswerStatus {
    pub fn of(solution: &Solution) -> Self {
        match solution.coverage() {
            Coverage::All if solution.has_only_bounds() => Self::Certified("Proved bounds"),
            Coverage::Partly { .. } if solution.has_only_bounds() => {
                Self::Certified("Bounds, checked in part")
            }
            Coverage::All => Self::Certified("Exact, and checked"),
            Coverage::Partly { .. } => Self::Certified("Exact, and checked in part"),
            Coverage::Nothing(Unchecked::RegionsOnly) => {
                Self::Unchecked("The regions are not checked.".into())
            }
            Coverage::Nothing(Unchecked::CutShort(limit)) => {
                let what = if solution.is_expected() {
                    "The worst cases are known, but not the expectations"
                } else {
                    "Some values are unknown"
                };
                Self::Unchecked(format!(
                    "{what}: finding them goes {limit}. The rest is not checked."
                ))
            }
        }
    }
}
