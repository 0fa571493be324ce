//! How the DOT reader positions its errors.
//!
//! Tokens, values and edges remember the byte at which they start, and an error is made at that
//! offset. It is reported for its line as a whole, with no columns. By then a value may have been
//! unescaped, joined from several strings or derived from a label, so its width is not known.

use crate::format::diagnostic::{Diagnostic, SpannedError};
use crate::format::lines::LineIndex;

/// An error about whatever starts at byte `offset` of the file.
pub fn error_at(offset: usize, cause: impl ToString, fix: impl ToString) -> SpannedError {
    SpannedError::new(offset..offset, cause, fix)
}

/// The error as a diagnostic for the whole of the line on which it starts.
pub fn on_its_line(error: SpannedError, lines: &LineIndex<'_>) -> Diagnostic {
    let line = lines.line_at(error.span.start);
    SpannedError { span: 0..0, ..error }.on_line(line)
}
