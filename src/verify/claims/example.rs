//! A play that illustrates a reason. The checker checks every field against the definitions.

use serde::{Deserialize, Serialize};

use super::EdgeEnds;
use crate::game::{Number, VertexId};

/// A play from the vertex in question.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExamplePlay {
    /// Whether Player 1 wins the play. If the play has a payoff, whether that is at least the
    /// expectation.
    pub won: bool,
    /// For an expectation, what this play pays. The payoff takes the threshold's place in the sums.
    pub payoff: Option<Number>,
    /// Whether the play is shown because its payoff is the start's worst case.
    pub is_worst_case: bool,
    /// For each player, whether the play is claimed to follow that player's machine.
    pub follows_machine: [bool; 2],
    /// The vertex at each step, beginning with the start.
    pub vertices: Vec<VertexId>,
    /// The step at which the play's lap begins. The last vertex is the one at this step, and the
    /// lap repeats for ever. `None` for a finite play, which is already decided.
    pub repeats_from: Option<usize>,
    /// At each vertex, the sum so far of the payoffs less the threshold. Empty where payoffs do not
    /// matter.
    pub sums: Vec<Number>,
    /// The stretches to point out, in the order of their starts.
    pub stretches: Vec<Stretch>,
}

/// A stretch of a play, from one step to a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stretch {
    /// What happens along the stretch.
    pub kind: StretchKind,
    /// The index of its first vertex in the play.
    pub from: usize,
    /// The index of its last vertex in the play.
    pub to: usize,
}

/// What happens to the windows along a stretch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StretchKind {
    /// A window of the full length that is still open.
    Overruns,
    /// The step after an overrun, which would have closed the window.
    Late,
    /// A window that closes at its last step, and not before.
    Closes,
    /// Every window closes at once.
    Settled,
    /// Laps on which a window stays open, however many there are.
    StaysOpen,
    /// Laps that gain nothing while a window is open. There are more of them each time that the
    /// play repeats.
    Waits,
}

impl ExamplePlay {
    /// The edges from each listed vertex to the next, in order.
    pub fn edges(&self) -> impl Iterator<Item = EdgeEnds> {
        self.vertices.windows(2).map(|ends| (ends[0], ends[1]))
    }

    /// The stretch that grows each time that the play repeats, if there is one.
    pub fn wait(&self) -> Option<&Stretch> {
        self.stretches.iter().find(|stretch| stretch.kind == StretchKind::Waits)
    }
}
