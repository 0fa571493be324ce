//! The jobs that generate exercises and sheets. The generators are called only from here, so their
//! code stays in the worker module that is loaded on demand.

use casement::internal::solve::Progress;
use serde::{Deserialize, Serialize};

use crate::lessons::practice::{self, DrillId, ExerciseSheet, Handout, SheetPlan};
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

/// Generates a sheet of exercises and its answer key.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MakeSheet {
    pub plan: SheetPlan,
    /// The address of the page, for the links in the key.
    pub page: String,
}

#[derive(Serialize, Deserialize)]
pub struct PrintableSheet {
    pub questions: Printable,
    pub key: Printable,
}

/// One document, in both of its formats.
#[derive(Serialize, Deserialize)]
pub struct Printable {
    pub html: String,
    pub latex: String,
}

impl Job for MakeSheet {
    const NAME: &'static str = "sheet";
    const MODULE: Module = Module::Extras;
    type Output = PrintableSheet;

    fn run(self, reporter: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let total = self.plan.count;
        let mut report =
            |done| reporter.progress(Progress { stage: "Making exercises", done, total });
        let sheet = ExerciseSheet::new(&self.plan, &self.page, &mut report)?;

        let questions = Printable::of(&sheet.questions())?;
        let key = Printable::of(&sheet.key()?)?;
        Ok(PrintableSheet { questions, key })
    }
}

impl Printable {
    fn of(handout: &Handout) -> Result<Self, String> {
        let too_large = |limit| format!("a figure is {limit}");
        let html = practice::html(handout).map_err(too_large)?;
        let latex = practice::latex(handout).map_err(too_large)?;
        Ok(Self { html, latex })
    }
}
