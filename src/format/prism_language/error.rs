//! What is wrong with a model or a property, and where.

use crate::format::Diagnostic;
use crate::format::lines::lines;
use crate::game::Limit;

/// The text that a span lies in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// The model as a whole, or the options that came with it.
    #[default]
    Nowhere,
    Model,
    Property,
}

/// In bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub origin: Origin,
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn to(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }

    pub fn fault(self, cause: impl ToString, fix: impl ToString) -> Fault {
        Fault(Box::new((self, Diagnostic::of_file(cause, fix))))
    }

    pub fn past(self, limit: Limit, fix: &str) -> Fault {
        self.fault(format!("this is {limit}"), fix)
    }

    /// For what PRISM reads and Casement does not.
    pub fn left_out(self, what: &str, fix: &str) -> Fault {
        self.fault(format!("Casement does not read {what}"), fix)
    }
}

/// Boxed, so that a result is two words in the loops that evaluate expressions.
#[derive(Clone, Debug)]
pub struct Fault(Box<(Span, Diagnostic)>);

pub type Checked<T> = Result<T, Fault>;

impl Fault {
    pub fn of_model(cause: impl ToString, fix: impl ToString) -> Self {
        Span::default().fault(cause, fix)
    }

    pub fn is_of_whole_model(&self) -> bool {
        self.0.0.origin == Origin::Nowhere
    }

    /// A fault of the whole model, such as its size, is not that of the state where it came to
    /// light.
    pub fn in_state(mut self, state: &str) -> Self {
        if !self.is_of_whole_model() && !state.is_empty() {
            self.0.1.cause += &format!(", in the state ({state})");
        }
        self
    }

    pub fn into_diagnostic(self, model: &str, property: &str) -> Diagnostic {
        let (span, Diagnostic { cause, fix, .. }) = *self.0;
        let (start, end) = (span.start as usize, span.end as usize);
        match span.origin {
            Origin::Nowhere => Diagnostic::of_file(cause, fix),
            Origin::Property => {
                let column = property[..start].chars().count() + 1;
                Diagnostic::of_file(format!("at column {column} of the property, {cause}"), fix)
            }
            Origin::Model => match lines(model).take_while(|line| line.start <= start).last() {
                Some(line) => {
                    let within = |offset: usize| (offset - line.start).min(line.text.len());
                    Diagnostic::at(line, within(start)..within(end), cause, fix)
                }
                None => Diagnostic::of_file(cause, fix),
            },
        }
    }
}

impl From<Diagnostic> for Fault {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(Box::new((Span::default(), diagnostic)))
    }
}

impl From<Limit> for Fault {
    fn from(limit: Limit) -> Self {
        Self::of_model(format!("the model is {limit}"), "use smaller constants, or a smaller model")
    }
}
