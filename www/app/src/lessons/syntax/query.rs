//! The form that facts, cues and sets share: `SUBJECT, MODIFIER, …`.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::modifier::Modifier;
use super::words::{split_at, split_words};

/// Something to work out about a game. It displays as it was written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Query<S> {
    pub subject: S,
    /// Applied to the game and the question in this order, before the subject is worked out.
    pub modifiers: Vec<Modifier>,
    /// The source text. It is only for display, and is never parsed again.
    pub(super) written: String,
}

/// The words of a query before its first comma.
pub(super) fn subject_words(text: &str) -> Vec<&str> {
    match split_at(text, ',').first() {
        Some(subject) => split_words(subject),
        None => Vec::new(),
    }
}

impl<S> Query<S> {
    /// Parses the modifiers of `text`, whose [`subject_words`] the caller has read as `subject`.
    pub(super) fn with_modifiers(subject: S, text: &str) -> Self {
        let after_subject = split_at(text, ',').into_iter().skip(1);
        let modifiers = after_subject.map(|part| Modifier::parse(&split_words(part))).collect();
        Self { subject, modifiers, written: text.into() }
    }

    /// A query that the program makes. `written` is how an author would write it.
    pub(super) fn unmodified(subject: S, written: String) -> Self {
        Self { subject, modifiers: Vec::new(), written }
    }
}

impl<S> fmt::Display for Query<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.written)
    }
}
