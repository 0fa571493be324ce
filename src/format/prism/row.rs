//! One line of an explicit file: its words, and the errors that point at it.

use crate::format::diagnostic::excerpt;
use crate::format::lines::is_blank;
use crate::format::{Diagnostic, ImportError};
use crate::game::Limit;

pub type ImportResult<T> = Result<T, ImportError>;

/// The fix for a file that is malformed.
pub const EXPORT_AGAIN: &str =
    "export the model again, with `prism model.prism -exportmodel model.all`";

/// The fix for a side file that does not match the transitions.
pub const USE_SAME_EXPORT: &str = "use files from the same export";

#[derive(Clone, Copy, Debug)]
pub struct FileRow<'a> {
    pub file: &'a str,
    /// The number of the line in its file, from 1.
    pub line: usize,
    /// The line without the white space around it.
    pub text: &'a str,
}

impl<'a> FileRow<'a> {
    pub fn words(self) -> impl Iterator<Item = &'a str> + Clone {
        self.text.split(is_blank).filter(|word| !word.is_empty())
    }

    pub fn starts_with_digit(self) -> bool {
        self.text.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Parses `word` as a number below `count`. `what` says what is numbered, such as "state".
    pub fn index(self, word: &str, count: usize, what: &str) -> ImportResult<u32> {
        match word.parse::<u32>() {
            Ok(index) if (index as usize) < count => Ok(index),
            _ => Err(self.not_an_index(word, count, what)),
        }
    }

    #[cold]
    fn not_an_index(self, word: &str, count: usize, what: &str) -> ImportError {
        let word = excerpt(word);
        let cause = format!("`{word}` is not a {what}: there are {count}, numbered from 0");
        self.error(cause, EXPORT_AGAIN)
    }

    /// Checks a count that this row, the header of its section, announced.
    pub fn check_count(self, announced: usize, found: usize, what: &str) -> ImportResult<()> {
        if announced == found {
            return Ok(());
        }
        let cause = format!("this line announces {announced} {what}, but the file has {found}");
        let fix = "correct the count, or export the model again if the file is cut off";
        Err(self.error(cause, fix))
    }

    pub fn error(self, cause: impl ToString, fix: impl ToString) -> ImportError {
        ImportError::new(self.file, Diagnostic::on_line(self.line, cause, fix))
    }

    /// The error for a row that should have the given `form`.
    pub fn malformed(self, form: &str) -> ImportError {
        self.error(format!("`{}` is not of the form `{form}`", excerpt(self.text)), EXPORT_AGAIN)
    }

    /// The error for a model that exceeds `limit` at this row.
    pub fn model_too_large(self, limit: Limit) -> ImportError {
        self.error(format!("the model is {limit}"), "use a smaller model")
    }
}
