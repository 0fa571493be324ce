//! The judge's decision on an answer to a task.

use casement::internal::game::Sentence;
use casement::internal::game::number::counted;
use serde::{Deserialize, Serialize};

use crate::lessons::evaluate::Exhibit;

/// Whether an answer is right, and why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    pub right: bool,
    /// The explanation in words. It may be empty for a right answer.
    pub why: Sentence,
    /// The explanation as it is drawn on the game and beside it.
    pub exhibits: Vec<Exhibit>,
}

impl Verdict {
    pub(super) fn right(why: impl Into<Sentence>) -> Self {
        Self { right: true, why: why.into(), exhibits: Vec::new() }
    }

    pub(super) fn wrong(why: impl Into<Sentence>) -> Self {
        Self { right: false, why: why.into(), exhibits: Vec::new() }
    }

    pub(super) fn showing(self, exhibits: impl IntoIterator<Item = Exhibit>) -> Self {
        Self { exhibits: exhibits.into_iter().collect(), ..self }
    }
}

/// The end of a verdict that has explained one vertex: how many others are wrong.
pub(super) fn others_wrong(count: usize) -> String {
    if count == 0 {
        " All the rest is right.".into()
    } else {
        format!(" {} wrong too.", counted(count, "other vertex is", "other vertices are"))
    }
}
