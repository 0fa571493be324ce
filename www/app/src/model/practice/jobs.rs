//! The job that generates an exercise. The generators are called only from jobs, so their code
//! stays in the worker module that is loaded on demand.

use serde::{Deserialize, Serialize};

use crate::lessons::practice::{self, DrillId};
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};

/// Generates one exercise.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MakeDrill {
    pub id: DrillId,
}

impl Job for MakeDrill {
    const NAME: &'static str = "drill";
    const MODULE: Module = Module::Extras;
    /// A .lesson text.
    type Output = String;

    fn run(self, _: &mut Reporter<'_, String>) -> Result<String, String> {
        practice::generate(self.id).map(|drill| drill.lesson_text())
    }
}
