//! The formulas in a text, as MathML. A worker typesets them, because the converter is too large
//! for the page.

use serde::{Deserialize, Serialize};

use crate::lessons::{Paragraph, formula};
use crate::model::effect::Effect;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, JobPhase, JobSlot, Reporter};
use crate::model::shared::Shared;

/// Typesets formulas.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Typeset {
    formulas: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct TypesetFormula {
    tex: String,
    /// Absent if the formula has an error.
    mathml: Option<String>,
}

impl Job for Typeset {
    const NAME: &'static str = "typeset";
    const MODULE: Module = Module::Extras;
    type Output = Vec<TypesetFormula>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let typeset = |tex: String| {
            let mathml = formula::to_mathml(&tex).ok();
            TypesetFormula { tex, mathml }
        };
        Ok(self.formulas.into_iter().map(typeset).collect())
    }
}

impl Typeset {
    /// The job for the formulas in these paragraphs, if they have any.
    pub fn of<'a>(paragraphs: impl Iterator<Item = &'a Paragraph>) -> Option<Self> {
        let formulas: Vec<_> = paragraphs.flat_map(Paragraph::formulas).map(String::from).collect();
        if formulas.is_empty() { None } else { Some(Self { formulas }) }
    }
}

/// How a formula is to be shown.
#[derive(Debug, PartialEq, Eq)]
pub enum FormulaState<'a> {
    /// The worker has not answered yet.
    Pending,
    /// MathML that has been checked to hold nothing but mathematics.
    Mathml(&'a str),
    /// The formula has an error, or the worker has failed.
    Source,
}

/// The formulas that were typeset last. It is cheap to clone.
#[derive(Clone, Default, PartialEq)]
pub struct Formulas {
    typeset: Option<Shared<Vec<TypesetFormula>>>,
    has_failed: bool,
}

impl Formulas {
    /// Has `slot` run `job`. Earlier results stay until the new ones come, so that the formulas
    /// which have not changed do not flicker.
    pub fn refresh(
        &mut self,
        slot: &mut JobSlot<Typeset>,
        job: Option<Typeset>,
        effects: &mut Vec<Effect>,
    ) {
        slot.want(job, effects);
        self.has_failed = matches!(slot.status().phase, JobPhase::Failed(_));
        if let Some(typeset) = slot.done() {
            self.typeset = Some(typeset.clone());
        }
    }

    pub fn get(&self, tex: &str) -> FormulaState<'_> {
        let typeset = self.typeset.as_deref().map_or(&[][..], Vec::as_slice);
        match typeset.iter().find(|formula| formula.tex == tex).map(|formula| &formula.mathml) {
            Some(Some(mathml)) => FormulaState::Mathml(mathml),
            Some(None) => FormulaState::Source,
            None if self.has_failed => FormulaState::Source,
            None => FormulaState::Pending,
        }
    }
}
