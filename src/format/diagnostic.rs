//! Errors in a text, each with its position and its fix.
//!
//! A reader that knows which bytes are wrong makes a [`SpannedError`]. That becomes a
//! [`Diagnostic`], with a line and columns, when it is reported. [`Diagnostics`] collects many.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::lines::{Line, lines};
use crate::game::Limit;

/// An error as the user sees it: where it is, what is wrong, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    /// The line's number, from 1. Line 0 stands for the whole file.
    pub line: usize,
    /// The characters at fault within the line, counted from 0. The range may be empty.
    pub columns: Range<usize>,
    /// What is wrong, as a sentence without its capital and full stop.
    pub cause: String,
    /// What to do about it, as a sentence without its capital and full stop.
    pub fix: String,
}

impl Diagnostic {
    /// An error about the file as a whole.
    pub fn of_file(cause: impl ToString, fix: impl ToString) -> Self {
        Self::on_line(0, cause, fix)
    }

    /// An error about a line as a whole.
    pub fn on_line(line: usize, cause: impl ToString, fix: impl ToString) -> Self {
        Self { line, columns: 0..0, cause: cause.to_string(), fix: fix.to_string() }
    }

    /// An error about part of a line. `span` counts bytes within the line.
    pub fn at(
        line: Line<'_>,
        span: Range<usize>,
        cause: impl ToString,
        fix: impl ToString,
    ) -> Self {
        SpannedError::new(span, cause, fix).on_line(line)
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

/// An error at a range of bytes, before its line and column are known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpannedError {
    /// The bytes at fault. The range may be empty.
    pub span: Range<usize>,
    /// What is wrong, as a sentence without its capital and full stop.
    pub cause: String,
    /// What to do about it, as a sentence without its capital and full stop.
    pub fix: String,
}

impl SpannedError {
    /// An error at the bytes `span`.
    pub fn new(span: Range<usize>, cause: impl ToString, fix: impl ToString) -> Self {
        Self { span, cause: cause.to_string(), fix: fix.to_string() }
    }

    /// `span` counts bytes within the line.
    pub fn on_line(self, line: Line<'_>) -> Diagnostic {
        let Self { span, cause, fix } = self;
        let first = line.text[..span.start].chars().count();
        let width = line.text[span].chars().count();
        Diagnostic { line: line.number, columns: first..first + width, cause, fix }
    }

    /// `span` counts bytes within the whole text. A span over several lines is cut at the end of
    /// its first.
    pub fn in_text(self, text: &str) -> Diagnostic {
        let first_line = lines(text).take_while(|line| line.start <= self.span.start).last();
        let Some(line) = first_line else {
            // An empty text has no lines.
            return Diagnostic::of_file(self.cause, self.fix);
        };

        let within_line = |offset: usize| (offset - line.start).min(line.text.len());
        let span = within_line(self.span.start)..within_line(self.span.end);
        Self { span, ..self }.on_line(line)
    }
}

/// Collects diagnostics, up to [`Limit::ReportedErrors`].
#[derive(Default)]
pub struct Diagnostics {
    found: Vec<Diagnostic>,
    overflowed: bool,
}

impl Diagnostics {
    /// Adds a diagnostic. Takes a closure, so that one past the limit is never built.
    pub fn add(&mut self, diagnostic: impl FnOnce() -> Diagnostic) {
        if self.found.len() < Limit::ReportedErrors.max() {
            self.found.push(diagnostic());
        } else {
            self.overflowed = true;
        }
    }

    /// Whether a diagnostic was dropped because the limit had been reached.
    pub fn overflowed(&self) -> bool {
        self.overflowed
    }

    /// The diagnostics in reading order. If some were dropped, a last one says so.
    pub fn into_sorted(mut self) -> Vec<Diagnostic> {
        sort(&mut self.found);
        if self.overflowed {
            let cause = format!("there are more errors, {}", Limit::ReportedErrors);
            self.found.push(Diagnostic::of_file(cause, "fix these first"));
        }
        self.found
    }
}

/// Sorts into reading order, with the diagnostics of the whole file last.
pub fn sort(diagnostics: &mut [Diagnostic]) {
    tiny_sort::stable::sort_by_key(diagnostics, |diagnostic| {
        (diagnostic.line == 0, diagnostic.line, diagnostic.columns.start)
    });
}

/// A user's text, cut short enough for a message.
pub fn excerpt(text: &str) -> String {
    const MAX_CHARACTERS: usize = 60;
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// The candidate that `word` most likely misspells, allowing one typo for every four characters.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const MAX_WORD_BYTES: usize = 40;
    const MAX_CANDIDATES: usize = 2_000;
    if word.len() > MAX_WORD_BYTES {
        return None;
    }
    let word = word.to_lowercase();
    let max_typos = word.chars().count() / 4;

    let mut best = None;
    let mut best_distance = max_typos + 1;
    for candidate in candidates.into_iter().take(MAX_CANDIDATES) {
        if candidate.len().abs_diff(word.len()) > max_typos {
            continue;
        }
        let distance = strsim::osa_distance(&word, &candidate.to_lowercase());
        if distance < best_distance {
            best = Some(candidate);
            best_distance = distance;
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    fn position(text: &str, span: Range<usize>) -> (usize, Range<usize>) {
        let diagnostic = SpannedError::new(span, "cause", "fix").in_text(text);
        (diagnostic.line, diagnostic.columns)
    }

    #[test]
    fn bytes_become_a_line_and_characters() {
        assert_eq!(position("a\r\né ü\rb", 6..8), (2, 2..3));
        assert_eq!(position("a\r\né ü\rb", 9..10), (3, 0..1));
    }

    #[test]
    fn a_span_over_several_lines_is_cut_at_the_end_of_its_first() {
        assert_eq!(position("abc\ndef", 1..6), (1, 1..3));
    }

    #[test]
    fn an_error_at_the_end_of_the_text_is_on_its_last_line() {
        assert_eq!(position("ab\n", 3..3), (1, 2..2));
        assert_eq!(position("", 0..0), (0, 0..0));
    }
}
