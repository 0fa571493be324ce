//! The one error type.

use std::fmt::{self, Write};

use crate::format::lines::lines;
use crate::format::link::LinkError;
use crate::format::{Diagnostic, Format, ImportError, detect};
use crate::game::Limit;
use crate::solve::SolveError;
use crate::strategy::{MachineError, StrategyError};

/// Why there is no answer. `Display` gives the cause, its place and its fix, on several lines if
/// need be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A game, a question or a machine cannot be read, or is not valid.
    Input,
    /// The work would pass one of the limits.
    Limit,
    /// No machine is optimal, as for Player 2 under
    /// [`Objective::Bounded`](crate::Objective::Bounded).
    NoMachine,
    /// An answer failed its own check, which is a fault in Casement.
    Internal,
}

impl Error {
    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn input(message: impl ToString) -> Self {
        Self { kind: ErrorKind::Input, message: message.to_string() }
    }

    pub(crate) fn in_file(file: &str, cause: impl fmt::Display) -> Self {
        Self::input(if file.is_empty() { cause.to_string() } else { format!("{file}: {cause}") })
    }

    /// Each diagnostic with the line of `text` that it is about.
    pub(crate) fn showing(error: &ImportError, text: &str) -> Self {
        let (mut message, mut lines) = (String::new(), lines(text).peekable());
        // Its statements run over lines and share them.
        let names_columns = detect(&error.file, text) == Ok(Format::PrismLanguage);
        for diagnostic in &error.diagnostics {
            while lines.next_if(|line| line.number < diagnostic.line).is_some() {}
            let line =
                lines.peek().filter(|line| line.number == diagnostic.line).map(|line| line.text);
            // Writing to a string cannot fail.
            let _ = describe(&mut message, &error.file, diagnostic, line, names_columns);
        }
        Self::input(message.trim_end())
    }
}

fn describe(
    out: &mut String,
    file: &str,
    diagnostic: &Diagnostic,
    line: Option<&str>,
    names_column: bool,
) -> fmt::Result {
    const BEFORE: usize = 40;
    const WIDTH: usize = 100;
    let Diagnostic { line: number, columns, cause, fix } = diagnostic;
    let column =
        if names_column { format!(", column {}", columns.start + 1) } else { String::new() };
    match (file, number) {
        ("", 0) => writeln!(out, "{cause}"),
        ("", _) => writeln!(out, "line {number}{column}: {cause}"),
        (_, 0) => writeln!(out, "{file}: {cause}"),
        _ => writeln!(out, "{file}, line {number}{column}: {cause}"),
    }?;
    if let Some(line) = line {
        let skipped = if columns.end > WIDTH { columns.start.saturating_sub(BEFORE) } else { 0 };
        let shown: String = line
            .chars()
            .skip(skipped)
            .take(WIDTH)
            .map(|c| if c.is_control() { ' ' } else { c })
            .collect();
        writeln!(out, "  | {shown}")?;
        if columns.end > 0 {
            let indent = columns.start - skipped;
            writeln!(
                out,
                "  | {:indent$}{}",
                "",
                "^".repeat(columns.len().min(WIDTH.saturating_sub(indent)).max(1))
            )?;
        }
    }
    writeln!(out, "  help: {fix}")
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Turns an inner error into the public one. It is not `From`, which would be public too.
pub(crate) trait IntoError {
    fn into_error(self) -> Error;
}

impl IntoError for Limit {
    fn into_error(self) -> Error {
        Error { kind: ErrorKind::Limit, message: format!("this is {self}") }
    }
}

impl IntoError for SolveError {
    fn into_error(self) -> Error {
        match self {
            Self::Limit(limit) => limit.into_error(),
            Self::Internal(_) => Error { kind: ErrorKind::Internal, message: self.to_string() },
        }
    }
}

impl IntoError for StrategyError {
    fn into_error(self) -> Error {
        match self {
            Self::Solve(error) => error.into_error(),
            Self::Unending => Error { kind: ErrorKind::NoMachine, message: self.to_string() },
        }
    }
}

impl IntoError for MachineError {
    fn into_error(self) -> Error {
        Error::input(self)
    }
}

impl IntoError for LinkError {
    fn into_error(self) -> Error {
        Error::input(self)
    }
}
