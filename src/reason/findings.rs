//! What the search for a reason has found, before any of it is checked.

use super::data::Reason;
use crate::game::{Limit, Number};
use crate::verify::claims::{Claim, EdgeEnds, ExamplePlay, Hints};

/// The raw material of a reason.
#[derive(Clone, Debug, Default)]
pub struct ReasonFindings {
    /// In the order in which they will be shown.
    pub claims: Vec<Claim>,
    pub examples: Vec<ExamplePlay>,
    /// Edges that belong to the reason, beyond those that its claims and examples name.
    pub edges: Vec<EdgeEnds>,
    pub omissions: Vec<Omission>,
    /// Solutions of linear systems, which the checker needs and verifies.
    pub hints: Hints,
}

impl ReasonFindings {
    /// Adds an example. One that is too long to plot is left out, and only its edges are kept.
    pub fn add_example(&mut self, example: ExamplePlay) {
        let steps = example.vertices.len() - 1;
        if steps > Reason::MOST_STEPS {
            self.edges.extend(example.edges());
            self.omissions.push(Omission::LongExample(steps));
        } else {
            self.examples.push(example);
        }
    }
}

/// Something that a reason leaves out, which makes it a summary.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Omission {
    /// An example play of so many steps.
    LongExample(usize),
    /// An example play with the slowest window.
    SlowestWindow,
    /// An example play with this payoff, which is a mean that chance gives only over very many
    /// steps.
    TypicalLap(Number),
    /// So many gambles.
    Gambles(usize),
    /// Where plays settle, for so many payoffs between the highest and the lowest.
    Payoffs(usize),
    /// The example of the worst case, or all but the first move, since the search for it grew too
    /// large.
    TooLarge,
    /// All but the first move, since the answer or a machine is past this limit.
    Limit(Limit),
    /// So many claims or examples, which were too large to check.
    TooLargeToCheck(usize),
    /// So many claims or examples, which failed their check.
    FailedCheck(usize),
}
