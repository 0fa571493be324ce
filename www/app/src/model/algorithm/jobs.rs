//! The job that records a trace for the Algorithm tab.

use casement::internal::solve::trace::{self, Routine, Trace};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::SolverInput;

/// Runs one routine of the solver, and records its every step.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordTrace {
    pub input: SolverInput,
    pub routine: Routine,
}

impl Job for RecordTrace {
    const NAME: &'static str = "trace";
    const MODULE: Module = Module::Extras;
    type Output = Trace;

    fn run(self, _: &mut Reporter<'_, Trace>) -> Result<Trace, String> {
        self.record()
    }
}

impl RecordTrace {
    pub fn record(&self) -> Result<Trace, String> {
        trace::trace(self.input.game(), self.input.question(), self.routine)
            .map_err(|limit| format!("this cannot be shown step by step: it is {limit}"))
    }
}
