//! An error in a .lesson text, before its line is known.

use casement::internal::format::Diagnostic;
use casement::internal::format::diagnostic::excerpt;
use casement::internal::game::Limit;

/// What is wrong, and what to do about it. The reader adds the line, to make a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    cause: String,
    fix: String,
}

impl ReadError {
    pub fn new(cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { cause: cause.into(), fix: fix.into() }
    }

    /// Says that `text` is not what was `expected`, such as "a task".
    pub fn is_not(text: &str, expected: &str, fix: impl Into<String>) -> Self {
        Self::new(format!("`{}` is not {expected}", excerpt(text)), fix)
    }

    /// Says that `what`, such as "this step", is larger than a limit allows.
    pub fn past_limit(what: &str, limit: Limit, fix: &str) -> Self {
        Self::new(format!("{what} is {limit}"), fix)
    }

    pub fn on_line(self, line: usize) -> Diagnostic {
        Diagnostic::on_line(line, self.cause, self.fix)
    }
}
