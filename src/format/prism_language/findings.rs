//! Where a model's arithmetic is not both exact and in agreement with floating point, and the notes
//! that say so.
//!
//! Evaluating a term adds to the [`Findings`] that it is given. Only terms with doubles in them
//! ever do.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::error::{Origin, Span};
use super::real::{Irrational, Real};
use crate::format::diagnostic::excerpt;
use crate::format::lines::{is_blank, lines};

/// So many differences get a note each. One more is kept, to tell that there are others.
const NOTED_DIFFERENCES: usize = 5;

/// Its contents change behind `&`, since all the parts that evaluate terms share it.
#[derive(Default)]
pub struct Findings {
    /// The first rounded number that the model relies on.
    irrational: OnceCell<Rc<Irrational>>,
    /// The first for each place in the text.
    differences: RefCell<Vec<Difference>>,
}

/// A comparison, or a rounding to an integer, that floating point decides differently.
pub struct Difference {
    pub exact: String,
    pub float: String,
    /// The variables that the expression reads, in the state where it happened.
    pub state: Vec<Binding>,
    pub span: Span,
}

pub struct Binding {
    pub variable: usize,
    pub value: i64,
}

/// The texts that spans lie in.
#[derive(Clone, Copy)]
pub struct Texts<'a> {
    pub model: &'a str,
    pub property: &'a str,
}

impl Findings {
    pub fn is_empty(&self) -> bool {
        self.irrational.get().is_none() && self.differences.borrow().is_empty()
    }

    /// Records that the model depends on this number, which matters if it was rounded.
    pub fn rely_on(&self, number: &Real) {
        if let Some(irrational) = number.irrational() {
            self.irrational.get_or_init(|| irrational.clone());
        }
    }

    /// Records a difference at `span`. It is `described` only if it is kept.
    pub fn add_difference(&self, span: Span, described: impl FnOnce() -> Difference) {
        let mut differences = self.differences.borrow_mut();
        if differences.len() <= NOTED_DIFFERENCES
            && differences.iter().all(|known| known.span != span)
        {
            differences.push(described());
        }
    }

    /// `describe` writes some variables' values, as in `x=3, y=0`.
    pub fn notes(&self, texts: Texts<'_>, describe: impl Fn(&[Binding]) -> String) -> Vec<String> {
        let mut notes = Vec::new();
        if let Some(irrational) = self.irrational.get() {
            notes.push(format!(
                "Irrational numbers were rounded to doubles, so the answer is exact for the rounded model. At {}, {} \
                 became {:?}.",
                texts.place(irrational.span),
                irrational.call(),
                irrational.rounded
            ));
        }
        let mut differences = self.differences.borrow_mut();
        differences.sort_by_key(|difference| {
            (difference.span.origin == Origin::Property, difference.span.start)
        });
        for Difference { exact, float, state, span } in differences.iter().take(NOTED_DIFFERENCES) {
            let state = describe(state);
            let when =
                if state.is_empty() { String::new() } else { format!(" when {}", excerpt(&state)) };
            notes.push(format!(
                "At {}, {} is {exact}{when}, but floating point gives {float}. Casement computes exactly, so \
                 PRISM’s answer may differ.",
                texts.place(*span),
                texts.quote(*span)
            ));
        }
        if differences.len() > NOTED_DIFFERENCES {
            notes.push("Floating point gives other results in further places too.".into());
        }
        notes
    }
}

impl Texts<'_> {
    fn place(self, span: Span) -> String {
        let start = span.start as usize;
        if span.origin == Origin::Property {
            return format!(
                "column {} of the property",
                self.property[..start].chars().count() + 1
            );
        }
        let line = lines(self.model)
            .take_while(|line| line.start <= start)
            .last()
            .expect("a span lies on a line");
        format!(
            "line {}, column {}",
            line.number,
            self.model[line.start..start].chars().count() + 1
        )
    }

    /// The text of an expression, on one line and without its `//` comments.
    fn quote(self, span: Span) -> String {
        let text = if span.origin == Origin::Property { self.property } else { self.model };
        let mut words = Vec::new();
        for line in lines(&text[span.start as usize..span.end as usize]) {
            let code = line.text.split_once("//").map_or(line.text, |(code, _)| code);
            words.extend(code.split(is_blank).filter(|word| !word.is_empty()));
        }
        excerpt(&words.join(" "))
    }
}
