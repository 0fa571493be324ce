//! What the editor shows of a deck's text.

use std::rc::Rc;
use std::sync::Arc;

use casement::internal::format::Diagnostic;
use casement::internal::game::Limit;

use crate::lessons::{DeckDraft, Lesson, LessonPlace, LessonSource, StepForm};

pub struct DeckSheet {
    pub text: Rc<str>,
    pub draft: DeckDraft,
    /// The deck as students get it, once it has a step and no error.
    pub lesson: Option<Arc<Lesson>>,
    pub faults: Vec<Diagnostic>,
    pub rows: Vec<StepRow>,
}

pub struct StepRow {
    pub form: StepForm,
    pub faults: Vec<Diagnostic>,
}

impl DeckSheet {
    pub fn of(text: Rc<str>) -> Self {
        let (draft, read) = (DeckDraft::of(&text), Lesson::read(&text, LessonSource::Deck));
        let mut faults = read.as_ref().err().cloned().unwrap_or_default();
        // A deck that has just been started is not at fault for that.
        faults.retain(|fault| {
            fault.line > 0 || draft.step_count() > 0 || text.len() > Limit::DeckBytes.max()
        });
        let row = |number| {
            let own = faults.iter().filter(|fault| draft.concerns(number, fault));
            Some(StepRow { form: draft.form(number)?, faults: own.cloned().collect() })
        };
        let rows = (1..=Limit::DeckSteps.max() + 1).map_while(row).collect();
        Self { text, lesson: read.ok(), draft, faults, rows }
    }

    /// Those that no step's form shows.
    pub fn general_faults(&self) -> impl Iterator<Item = &Diagnostic> {
        self.faults.iter().filter(|fault| !self.rows.iter().any(|row| row.faults.contains(fault)))
    }

    /// A step as students get it, or a sentence that says why they cannot have the deck yet.
    pub fn step_for_students(&self, number: usize) -> Result<LessonPlace, String> {
        let place = self.lesson.as_ref().and_then(|lesson| LessonPlace::new(lesson, number));
        place.ok_or_else(|| self.obstacle())
    }

    fn obstacle(&self) -> String {
        match self.rows.iter().position(|row| !row.faults.is_empty()) {
            Some(index) => format!("Step {} has an error. Fix it first.", index + 1),
            None if self.faults.is_empty() => "The deck has no step yet.".into(),
            None => "The deck has an error. Fix it first.".into(),
        }
    }
}
