//! A reason as it is shown: numbered captions about a small piece of the game, and example plays.

use serde::{Deserialize, Serialize};

use crate::game::{Number, Sentence};
use crate::verify::claims::{EdgeEnds, ExamplePlay, StretchKind};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reason {
    /// What is being explained.
    pub headline: Sentence,
    pub captions: Vec<Caption>,
    /// All that belongs to the reason, sorted. The rest of the game can be dimmed.
    pub edges: Vec<EdgeEnds>,
    pub examples: Vec<ExamplePlay>,
    /// Present when something is left out. It says what.
    pub summary: Option<Sentence>,
}

/// A checked claim, in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Caption {
    pub kind: ClaimKind,
    pub text: Sentence,
    /// The edges that it speaks of, each once.
    pub edges: Vec<EdgeEnds>,
    /// For a gamble, what each edge leads to is worth. Empty otherwise.
    pub worths: Vec<Number>,
}

/// How a claim is coloured on the page, and what the JSON calls it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ClaimKind {
    HerMoves,
    HisMoves,
    /// A loop or a path on which she wins.
    Wins,
    /// A loop or a path on which she loses.
    Loses,
    /// Where a play settles, and what it pays there.
    Settles,
    /// A play that pays the worst case.
    WorstCase,
    /// Chance must one day take these edges, which save her.
    GoodLuck,
    /// Chance cannot avoid these edges for ever, and they undo her.
    BadLuck,
    /// Chance decides between positions of different worth.
    Gamble,
    /// Something that might seem to matter, and why it does not.
    Aside,
}

impl Reason {
    /// The most steps in an example.
    pub const MOST_STEPS: usize = 100;

    /// The example to show first: one with a window to look at, unless it is of the worst case.
    pub fn most_telling(&self) -> usize {
        let has_window = |play: &ExamplePlay| {
            play.stretches.iter().any(|stretch| stretch.kind != StretchKind::Settled)
        };
        self.examples.iter().position(|play| has_window(play) && !play.is_worst_case).unwrap_or(0)
    }
}
