//! The formulas of the deck that is being written: the errors in all of them, and a preview of
//! those in the picked step.

use std::rc::Rc;

use casement::internal::format::Diagnostic;
use serde::{Deserialize, Serialize};

use crate::lessons::{DeckDraft, Paragraph, formula};
use crate::model::command::Requests;
use crate::model::context::Context;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, JobSlot, Reporter};
use crate::model::shared::Shared;

/// Typesets the formulas of a deck for its author.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckFormulas {
    text: Rc<str>,
    /// The number of the step to preview.
    picked: Option<usize>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct FormulaReport {
    pub faults: Vec<Diagnostic>,
    /// The MathML of each of the picked step's formulas that has no error.
    pub preview: Vec<String>,
}

impl Job for CheckFormulas {
    const NAME: &'static str = "check formulas";
    const MODULE: Module = Module::Extras;
    type Output = FormulaReport;

    fn run(self, _: &mut Reporter<'_, FormulaReport>) -> Result<FormulaReport, String> {
        let draft = DeckDraft::of(&self.text);
        let mut preview = Vec::new();
        if let Some(step) = self.picked.and_then(|number| draft.step(number)) {
            let formulas = step.paragraphs().flat_map(Paragraph::formulas);
            preview.extend(formulas.filter_map(|tex| formula::to_mathml(tex).ok()));
        }
        Ok(FormulaReport { faults: draft.formula_faults(), preview })
    }
}

pub struct DeckFormulas {
    /// It stays while the next one is made, so that the editor does not flicker at each key.
    pub report: Shared<FormulaReport>,
    pub checking: JobSlot<CheckFormulas>,
}

impl Default for DeckFormulas {
    fn default() -> Self {
        Self { report: Shared::default(), checking: JobSlot::new("check formulas") }
    }
}

impl DeckFormulas {
    /// What the author should know before handing the deck out, if a formula has an error.
    pub(super) fn summary(&self) -> Option<String> {
        let text = "Students will see some TeX as it was typed. Its step is marked with an error.";
        if self.report.faults.is_empty() { None } else { Some(text.into()) }
    }

    pub(super) fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let may_have_formulas = |text: &Rc<str>| text.contains(['$', '\\']);
        let text = context.documents.deck().map(|sheet| sheet.text.clone());
        let picked = context.mode.deck_step();
        let job = text.filter(may_have_formulas).map(|text| CheckFormulas { text, picked });

        let earlier_pick = self.checking.job().map(|job| job.picked);
        if earlier_pick != job.as_ref().map(|job| job.picked) {
            self.report = Shared::default();
        }
        self.checking.want(job, &mut out.effects);
        if let Some(report) = self.checking.done() {
            self.report = report.clone();
        }
    }
}
