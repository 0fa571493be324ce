//! A remark says that a line is valid but probably not what its author meant. It may come with a
//! change to the text that would settle it.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A range of bytes in the whole text, and the text that takes its place.
pub type Replacement = (Range<usize>, String);

/// A warning about one line of a text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remark {
    /// The line's number, from 1.
    pub line: usize,
    /// The message, in whole sentences.
    pub text: String,
    /// A change that makes the text say what was probably meant.
    pub fix: Option<TextFix>,
    /// Whether the remark stops applying once an objective is given from outside the text.
    pub wants_objective: bool,
}

/// A change to a text that the user can accept with one click.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TextFix {
    /// The text of the button.
    pub label: String,
    /// The changes to the text that was parsed. They are in order and do not overlap.
    pub replacements: Vec<Replacement>,
}

impl Remark {
    /// The remark has a fix with this `label`, unless `replacements` is empty.
    pub(super) fn new(
        line: usize,
        text: String,
        label: &str,
        mut replacements: Vec<Replacement>,
    ) -> Self {
        tiny_sort::stable::sort_by_key(&mut replacements, |(bytes, _)| bytes.start);
        replacements.dedup();
        let fix = (!replacements.is_empty()).then(|| TextFix { label: label.into(), replacements });
        Self { line, text, fix, wants_objective: false }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Line {}: {}", self.line, self.text)
    }
}

impl TextFix {
    /// The changed text. `text` must be the one that the remark was made on.
    pub fn apply(&self, text: &str) -> String {
        let mut fixed = String::new();
        let mut copied_up_to = 0;
        for (bytes, replacement) in &self.replacements {
            fixed.push_str(&text[copied_up_to..bytes.start]);
            fixed.push_str(replacement);
            copied_up_to = bytes.end;
        }
        fixed + &text[copied_up_to..]
    }
}
