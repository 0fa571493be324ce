//! An error in a text, with its place and its fix.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::lines::Line;
use crate::game::Limit;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    /// From 1. Line 0 stands for the whole file.
    pub line: usize,
    /// In characters, from 0. It may be empty.
    pub columns: Range<usize>,
    /// What is wrong, as a sentence without its capital and full stop.
    pub cause: String,
    /// What to do about it, likewise.
    pub fix: String,
}

impl Diagnostic {
    pub fn of_file(cause: impl ToString, fix: impl ToString) -> Self {
        Self::on_line(0, cause, fix)
    }

    pub fn on_line(line: usize, cause: impl ToString, fix: impl ToString) -> Self {
        Self { line, columns: 0..0, cause: cause.to_string(), fix: fix.to_string() }
    }

    /// `span` counts bytes within the line.
    pub fn at(
        line: Line<'_>,
        span: Range<usize>,
        cause: impl ToString,
        fix: impl ToString,
    ) -> Self {
        let first = line.text[..span.start].chars().count();
        let columns = first..first + line.text[span].chars().count();
        Self { columns, ..Self::on_line(line.number, cause, fix) }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line > 0 {
            write!(f, "line {}: ", self.line)?;
        }
        write!(f, "{}; {}", self.cause, self.fix)
    }
}

/// Collects diagnostics up to their limit.
#[derive(Default)]
pub struct Diagnostics {
    found: Vec<Diagnostic>,
    overflowed: bool,
}

impl Diagnostics {
    /// Takes a closure, so that those past the limit cost nothing.
    pub fn add(&mut self, diagnostic: impl FnOnce() -> Diagnostic) {
        if self.found.len() < Limit::ReportedErrors.max() {
            self.found.push(diagnostic());
        } else {
            self.overflowed = true;
        }
    }

    pub fn overflowed(&self) -> bool {
        self.overflowed
    }

    pub fn into_sorted(mut self) -> Vec<Diagnostic> {
        sort(&mut self.found);
        if self.overflowed {
            let cause = format!("there are more errors, {}", Limit::ReportedErrors);
            self.found.push(Diagnostic::of_file(cause, "fix these first"));
        }
        self.found
    }
}

/// In reading order, with those of the whole file last.
pub fn sort(diagnostics: &mut [Diagnostic]) {
    diagnostics.sort_by_key(|diagnostic| {
        (diagnostic.line == 0, diagnostic.line, diagnostic.columns.start)
    });
}

/// A user's text, cut short enough for a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// The candidate that `word` most likely misspells.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 40;
    const MOST_CANDIDATES: usize = 2_000;
    if word.len() > LONGEST {
        return None;
    }
    let word = word.to_lowercase();
    let slips = word.chars().count() / 4;
    let near = candidates
        .into_iter()
        .take(MOST_CANDIDATES)
        .filter(|other| other.len().abs_diff(word.len()) <= slips);
    near.map(|other| (strsim::osa_distance(&word, &other.to_lowercase()), other))
        .filter(|(distance, _)| *distance <= slips)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, other)| other)
}
