//! How much a verdict tells, and what it draws in place of a reason that would tell too much.

use casement::internal::game::{VertexId, sentence};
use casement::internal::reason::{ExamplePlay, Reason};
use serde::{Deserialize, Serialize};

use crate::lessons::evaluate::{Cause, Exhibit, Scenario};

/// How much the verdict on a wrong answer may tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Feedback {
    /// It may give any value or region, and draw the whole reason for one.
    Full,
    /// It says no more of a vertex than what is wrong in the answer, and draws one play.
    WithoutValues,
}

impl Feedback {
    /// Draws why Player 1 does better from `vertex` than the reader said, or else worse.
    pub(super) fn exhibit(
        self,
        scenario: &Scenario,
        vertex: VertexId,
        does_better: bool,
    ) -> Result<Exhibit, Cause> {
        let reason = scenario.reason(vertex)?;
        let shown = match self {
            Self::Full => reason,
            // An example of an expectation comes with what it pays.
            Self::WithoutValues if scenario.question.is_expected() => {
                return Ok(Exhibit::Edges(reason.edges));
            }
            Self::WithoutValues => {
                match reason.examples.into_iter().find(|play| play.won == does_better) {
                    Some(play) => only_example(scenario, vertex, play),
                    None => return Ok(Exhibit::Edges(reason.edges)),
                }
            }
        };
        Ok(Exhibit::Reason(vertex, scenario.question.clone(), shown))
    }
}

/// A reason that claims nothing but this play.
fn only_example(scenario: &Scenario, start: VertexId, play: ExamplePlay) -> Reason {
    let mut edges: Vec<_> = play.edges().collect();
    edges.sort_unstable();
    edges.dedup();

    let outcome = if play.won { "wins" } else { "loses" };
    let ending = format!(" the play can go as highlighted, and then Player 1 {outcome}.");
    let headline = sentence!["From ", scenario.name(start), ending];
    Reason { headline, captions: Vec::new(), edges, examples: vec![play], summary: None }
}
