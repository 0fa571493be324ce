//! What a step's text leaves to be worked out: its facts, with what the solver has found for each,
//! and its formulas.

use std::rc::Rc;

use super::formulas::Formulas;
use crate::lessons::{Fact, Finding};
use crate::model::shared::Shared;

/// The facts of one step. It is cheap to clone.
#[derive(Clone, Default, PartialEq)]
pub struct Facts {
    pub queries: Rc<Vec<Fact>>,
    /// One for each query. Absent while the solver works, or when the game is not whole.
    pub findings: Option<Shared<Vec<Result<Finding, String>>>>,
    /// Whether the text hides the findings, as it does from an audience.
    pub withheld: bool,
    pub formulas: Formulas,
}

impl Facts {
    /// The finding, or why the fact makes no sense in this game. `None` until the solver is done.
    pub fn get(&self, query: &Fact) -> Option<&Result<Finding, String>> {
        let index = self.queries.iter().position(|known| known == query)?;
        self.findings.as_ref()?.get(index)
    }

    /// The finding, if there is one.
    pub fn found(&self, query: &Fact) -> Option<&Finding> {
        self.get(query)?.as_ref().ok()
    }
}
