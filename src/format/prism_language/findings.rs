//! Records where a model's arithmetic is not exact, or disagrees with floating point, and writes
//! the notes that say so.
//!
//! Evaluating a term adds to the [`FloatFindings`] that it is given. Only terms with doubles in
//! them ever do.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::error::{SourceSpan, SourceText, SourceTexts};
use super::real::{Irrational, Real};
use crate::format::diagnostic::excerpt;
use crate::format::lines::{is_blank, lines};

/// How many differences get a note each. One more is kept, to show that there are others.
const MAX_NOTED_DIFFERENCES: usize = 5;

/// Everything that evaluates terms shares one of these, so its contents change behind `&`.
#[derive(Default)]
pub struct FloatFindings {
    /// The first rounded number that the model relies on.
    irrational: OnceCell<Rc<Irrational>>,
    /// The first difference found at each span.
    differences: RefCell<Vec<FloatDifference>>,
}

/// A comparison, or a rounding to an integer, that floating point decides differently.
pub struct FloatDifference {
    /// The exact result.
    pub exact: String,
    /// The result in floating point.
    pub float: String,
    /// The variables that the expression reads, in the state where the results differed.
    pub state: Vec<Binding>,
    pub span: SourceSpan,
}

/// A variable, by its index, with a value.
pub struct Binding {
    pub variable: usize,
    pub value: i64,
}

impl FloatFindings {
    pub fn is_empty(&self) -> bool {
        self.irrational.get().is_none() && self.differences.borrow().is_empty()
    }

    /// Records that the model depends on this number, which matters if it was rounded.
    pub fn rely_on(&self, number: &Real) {
        if let Some(irrational) = number.irrational() {
            self.irrational.get_or_init(|| irrational.clone());
        }
    }

    /// Records a difference at `span`. `describe` is called only if the difference is kept.
    pub fn add_difference(&self, span: SourceSpan, describe: impl FnOnce() -> FloatDifference) {
        let mut differences = self.differences.borrow_mut();
        let has_room = differences.len() <= MAX_NOTED_DIFFERENCES;
        if has_room && differences.iter().all(|known| known.span != span) {
            differences.push(describe());
        }
    }

    /// The notes on all that has been found. `describe_state` writes some variables' values, as in
    /// `x=3, y=0`.
    pub fn notes(
        &self,
        texts: SourceTexts<'_>,
        describe_state: impl Fn(&[Binding]) -> String,
    ) -> Vec<String> {
        let mut notes = Vec::new();
        if let Some(irrational) = self.irrational.get() {
            notes.push(rounding_note(irrational, texts));
        }

        // The model's differences come before the property's, and each in the order of the text.
        let mut differences = self.differences.borrow_mut();
        differences.sort_by_key(|each| (each.span.text == SourceText::Property, each.span.start));
        for difference in differences.iter().take(MAX_NOTED_DIFFERENCES) {
            notes.push(difference_note(difference, &describe_state(&difference.state), texts));
        }
        if differences.len() > MAX_NOTED_DIFFERENCES {
            notes.push("Floating point gives other results in further places too.".into());
        }
        notes
    }
}

fn rounding_note(irrational: &Irrational, texts: SourceTexts<'_>) -> String {
    let position = texts.position(irrational.span);
    let call = irrational.call_text();
    let rounded = irrational.rounded;
    format!(
        "Irrational numbers were rounded to doubles, so the answer is exact for the rounded \
         model. At {position}, {call} became {rounded:?}."
    )
}

fn difference_note(difference: &FloatDifference, state: &str, texts: SourceTexts<'_>) -> String {
    let FloatDifference { exact, float, span, .. } = difference;
    let position = texts.position(*span);
    let expression = quote(texts.slice(*span));
    let when = if state.is_empty() { String::new() } else { format!(" when {}", excerpt(state)) };
    format!(
        "At {position}, {expression} is {exact}{when}, but floating point gives {float}. Casement \
         computes exactly, so PRISM’s answer may differ."
    )
}

/// The text of an expression, on one line and without its `//` comments.
fn quote(expression: &str) -> String {
    let mut words = Vec::new();
    for line in lines(expression) {
        let code = line.text.split_once("//").map_or(line.text, |(code, _)| code);
        words.extend(code.split(is_blank).filter(|word| !word.is_empty()));
    }
    excerpt(&words.join(" "))
}
