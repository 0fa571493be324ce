//! The generators run here, and so only in the module that loads on demand.

use casement::internal::solve::Progress;
use serde::{Deserialize, Serialize};

use crate::lessons::practice::{self, DrillId, ExerciseSheet, Handout, SheetPlan};
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MakeDrill(pub DrillId);

impl Job for MakeDrill {
    const NAME: &'static str = "drill";
    const MODULE: Module = Module::Extras;
    /// A .lesson text.
    type Output = String;

    fn run(self, _: &mut Reporter<'_, String>) -> Result<String, String> {
        practice::generate(self.0).map(|drill| drill.lesson_text())
    }
}

/// With the address of the page, for the key's links.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MakeSheet(pub SheetPlan, pub String);

#[derive(Serialize, Deserialize)]
pub struct Printable {
    pub html: String,
    pub latex: String,
}

impl Job for MakeSheet {
    const NAME: &'static str = "sheet";
    const MODULE: Module = Module::Extras;
    /// The sheet, and then its key.
    type Output = [Printable; 2];

    fn run(self, reporter: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Self(plan, page) = self;
        let mut report = |done| {
            reporter.progress(Progress { stage: "Making exercises", done, total: plan.count })
        };
        let sheet = ExerciseSheet::new(&plan, &page, &mut report)?;
        let set = |handout: Handout| {
            let both = practice::html(&handout)
                .and_then(|html| Ok(Printable { html, latex: practice::latex(&handout)? }));
            both.map_err(|limit| format!("a figure is {limit}"))
        };
        Ok([set(sheet.questions())?, set(sheet.key()?)?])
    }
}
