//! Errors in a model or a property.
//!
//! Two texts are read together, so a span must say which of them it lies in. A [`ModelError`] is a
//! [`SpannedError`] with that one fact added, and [`SourceTexts`] turns it into a [`Diagnostic`].

use std::ops::Range;

use crate::format::Diagnostic;
use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::lines::Line;
use crate::game::{Limit, plain_list};

pub type ModelResult<T> = Result<T, ModelError>;

/// The text that a span lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SourceText {
    /// No text: the span stands for the model as a whole, or the options that came with it.
    Neither,
    Model,
    Property,
}

/// A range of bytes in the model or the property.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SourceSpan {
    pub text: SourceText,
    pub start: u32,
    pub end: u32,
}

impl SourceSpan {
    /// The span of something that is written in neither text.
    pub const NONE: Self = Self { text: SourceText::Neither, start: 0, end: 0 };

    /// The span from the start of this one to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }

    fn bytes(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn error(self, cause: impl ToString, fix: impl ToString) -> ModelError {
        let error = SpannedError::new(self.bytes(), cause, fix);
        ModelError(Box::new(ErrorInText { text: self.text, error }))
    }

    /// The error for something that exceeds `limit`.
    pub fn over_limit(self, limit: Limit, fix: &str) -> ModelError {
        self.error(format!("this is {limit}"), fix)
    }

    /// The error for something that PRISM reads and Casement does not.
    pub fn unsupported(self, what: &str, fix: &str) -> ModelError {
        self.error(format!("Casement does not read {what}"), fix)
    }
}

/// The contents are boxed, so that a result is two words in the loops that evaluate expressions.
#[derive(Clone, Debug)]
pub struct ModelError(Box<ErrorInText>);

#[derive(Clone, Debug)]
struct ErrorInText {
    text: SourceText,
    error: SpannedError,
}

impl ModelError {
    /// An error that has no position in either text.
    pub fn of_whole_model(cause: impl ToString, fix: impl ToString) -> Self {
        SourceSpan::NONE.error(cause, fix)
    }

    /// The error for a `name` that is not among the model's `labels`.
    pub fn unknown_label(name: &str, labels: &[&str]) -> Self {
        let cause = format!("there is no label \"{}\"", excerpt(name));
        Self::of_whole_model(cause, suggest(labels.iter().copied(), "give the .lab file too"))
    }

    pub fn is_of_whole_model(&self) -> bool {
        self.0.text == SourceText::Neither
    }

    /// Adds the state in which the error occurred to its cause. An error of the whole model, such
    /// as its size, stays as it is, since the state in which it was found is not to blame.
    pub fn in_state(mut self, state: &str) -> Self {
        if !self.is_of_whole_model() && !state.is_empty() {
            self.0.error.cause += &format!(", in the state ({state})");
        }
        self
    }
}

impl From<Limit> for ModelError {
    fn from(limit: Limit) -> Self {
        let fix = "use smaller constants, or a smaller model";
        Self::of_whole_model(format!("the model is {limit}"), fix)
    }
}

/// A fix that lists the `names` that the model has, or `if_none` if it has none.
pub fn suggest<'a>(names: impl Iterator<Item = &'a str>, if_none: &str) -> String {
    let names = plain_list(names);
    if names.is_empty() { if_none.into() } else { format!("the model has {names}") }
}

/// The two texts that spans lie in. A text that was not given is empty.
#[derive(Clone, Copy)]
pub struct SourceTexts<'a> {
    pub model: &'a str,
    pub property: &'a str,
}

impl<'a> SourceTexts<'a> {
    /// A diagnostic's line and columns refer to the model's file. So for an error in the property,
    /// the column goes into the cause.
    pub fn diagnostic(self, error: ModelError) -> Diagnostic {
        let ErrorInText { text, error } = *error.0;
        let located = self.locate(text, error);
        if text != SourceText::Property {
            return located;
        }
        let cause = format!("at {}, {}", position_in_words(text, &located), located.cause);
        Diagnostic::of_file(cause, located.fix)
    }

    /// Where a span starts, as in `line 3, column 7` or `column 7 of the property`.
    pub fn position(self, span: SourceSpan) -> String {
        position_in_words(span.text, &self.locate_span(span))
    }

    /// The number of the line on which a span starts, from 1.
    pub fn line_number(self, span: SourceSpan) -> usize {
        self.locate_span(span).line
    }

    /// What is written at a span.
    pub fn slice(self, span: SourceSpan) -> &'a str {
        match span.text {
            SourceText::Neither => "",
            SourceText::Model => &self.model[span.bytes()],
            SourceText::Property => &self.property[span.bytes()],
        }
    }

    /// A diagnostic with no message, for its line and columns.
    fn locate_span(self, span: SourceSpan) -> Diagnostic {
        self.locate(span.text, SpannedError::new(span.bytes(), "", ""))
    }

    fn locate(self, text: SourceText, error: SpannedError) -> Diagnostic {
        match text {
            SourceText::Neither => Diagnostic::of_file(error.cause, error.fix),
            SourceText::Model => error.in_text(self.model),
            // A property's columns count from its start, even if it has several lines.
            SourceText::Property => {
                error.on_line(Line { number: 1, start: 0, text: self.property, ending: "" })
            }
        }
    }
}

fn position_in_words(text: SourceText, located: &Diagnostic) -> String {
    let column = located.columns.start + 1;
    if text == SourceText::Property {
        format!("column {column} of the property")
    } else {
        format!("line {}, column {column}", located.line)
    }
}
