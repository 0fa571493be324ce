//! What the solver has found for a step.

use std::rc::Rc;

use crate::lessons::{Fact, Finding};
use crate::model::shared::Shared;

#[derive(Clone, Default, PartialEq)]
pub struct Facts {
    pub queries: Rc<Vec<Fact>>,
    /// In the same order. Absent while the solver works, or when the game is not whole.
    pub findings: Option<Shared<Vec<Result<Finding, String>>>>,
    /// Whether the text keeps them back, as it does from an audience.
    pub withheld: bool,
}

impl Facts {
    pub fn get(&self, query: &Fact) -> Option<&Result<Finding, String>> {
        self.findings.as_ref()?.get(self.queries.iter().position(|known| known == query)?)
    }

    pub fn found(&self, query: &Fact) -> Option<&Finding> {
        self.get(query)?.as_ref().ok()
    }
}
