//! A note on a line of a text, with the change that would settle it.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remark {
    /// From 1.
    pub line: usize,
    /// Whole sentences.
    pub text: String,
    pub fix: Option<TextFix>,
    /// Whether it is beside the point once an objective is given from outside.
    pub wants_objective: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TextFix {
    /// For a button.
    pub label: String,
    /// Bytes of the text that was parsed, in order and apart, and what takes their place.
    pub replacements: Vec<(Range<usize>, String)>,
}

impl Remark {
    pub(super) fn new(
        line: usize,
        text: String,
        label: &str,
        mut replacements: Vec<(Range<usize>, String)>,
    ) -> Self {
        replacements.sort_by_key(|(bytes, _)| bytes.start);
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
    /// `text` must be the one that the remark was made on.
    pub fn apply(&self, text: &str) -> String {
        let (mut fixed, mut copied) = (String::new(), 0);
        for (bytes, replacement) in &self.replacements {
            fixed.extend([&text[copied..bytes.start], replacement]);
            copied = bytes.end;
        }
        fixed + &text[copied..]
    }
}
