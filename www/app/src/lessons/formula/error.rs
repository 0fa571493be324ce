//! What is wrong with a formula.

use casement::internal::format::Diagnostic;
use casement::internal::format::diagnostic::excerpt;

/// Why a formula cannot be typeset. It displays as the cause, followed by the fix.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}; {fix}")]
pub struct FormulaError {
    cause: String,
    fix: String,
}

impl FormulaError {
    pub(super) fn new(cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { cause: cause.into(), fix: fix.into() }
    }

    /// The error as the deck editor lists it, with the formula's source.
    pub fn on_line(self, line: usize, tex: &str) -> Diagnostic {
        let cause = format!("the formula `${}$` has an error: {}", excerpt(tex), self.cause);
        Diagnostic::on_line(line, cause, self.fix)
    }
}
