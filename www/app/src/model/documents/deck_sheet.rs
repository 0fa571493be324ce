//! What the editor shows of a deck's text: a form for each step, and the errors.
//!
//! Errors come from two places. Those of `Lesson::read` keep the deck from students. Stale
//! references, such as a vertex that the words name and the game has lost, are shown alike, but
//! the deck still opens with them.

use std::rc::Rc;
use std::sync::Arc;

use casement::internal::format::Diagnostic;
use casement::internal::game::Limit;

use crate::lessons::{DeckDraft, Lesson, LessonPlace, LessonSource, StepForm};

/// All that is parsed from the text of the deck that is being written.
pub struct DeckSheet {
    pub text: Rc<str>,
    pub draft: DeckDraft,
    /// The deck as students get it, or the errors that keep it from them. A deck that has just been
    /// started has no step, and no error either.
    lesson: Result<Arc<Lesson>, Vec<Diagnostic>>,
    /// Every error, stale references included.
    pub faults: Vec<Diagnostic>,
    pub rows: Vec<StepRow>,
}

/// One step in the editor's list.
pub struct StepRow {
    pub form: StepForm,
    /// The errors in the step's lines and in its game.
    pub faults: Vec<Diagnostic>,
}

impl DeckSheet {
    pub fn of(text: Rc<str>) -> Self {
        let draft = DeckDraft::of(&text);
        let lesson = read_lesson(&text, &draft);
        let mut faults = lesson.as_ref().err().cloned().unwrap_or_default();

        let mut rows = Vec::new();
        // One step past the limit is listed, since that is where the error is.
        for number in 1..=Limit::DeckSteps.max() + 1 {
            let Some(form) = draft.form(number) else { break };
            add_new_faults(&mut faults, draft.stale_references(number));
            let own_faults = faults.iter().filter(|fault| draft.concerns(number, fault));
            rows.push(StepRow { form, faults: own_faults.cloned().collect() });
        }
        tiny_sort::stable::sort_by_key(&mut faults, |fault| fault.line);

        Self { text, draft, lesson, faults, rows }
    }

    /// The errors that no step's form shows.
    pub fn general_faults(&self) -> impl Iterator<Item = &Diagnostic> {
        self.faults.iter().filter(|fault| !self.rows.iter().any(|row| row.faults.contains(fault)))
    }

    /// A step as students get it, or a sentence that says why they cannot have the deck yet.
    pub fn step_for_students(&self, number: usize) -> Result<LessonPlace, String> {
        match &self.lesson {
            Ok(lesson) => LessonPlace::new(lesson, number).ok_or_else(|| self.obstacle(&[])),
            Err(faults) => Err(self.obstacle(faults)),
        }
    }

    fn obstacle(&self, faults: &[Diagnostic]) -> String {
        let is_at_fault = |row: &StepRow| row.faults.iter().any(|fault| faults.contains(fault));
        match self.rows.iter().position(is_at_fault) {
            Some(index) => format!("Step {} has an error. Fix it first.", index + 1),
            None if faults.is_empty() => "The deck has no step yet.".into(),
            None => "The deck has an error. Fix it first.".into(),
        }
    }
}

/// Like `Lesson::read`, but having no step yet is not listed as an error.
fn read_lesson(text: &str, draft: &DeckDraft) -> Result<Arc<Lesson>, Vec<Diagnostic>> {
    let mut lesson = Lesson::read(text, LessonSource::Deck);
    let is_just_started = draft.step_count() == 0 && text.len() <= Limit::DeckBytes.max();
    if is_just_started && let Err(faults) = &mut lesson {
        // Line 0 stands for the whole text.
        faults.retain(|fault| fault.line > 0);
    }
    lesson
}

/// Adds the errors whose cause is not yet reported on their line.
fn add_new_faults(faults: &mut Vec<Diagnostic>, found: Vec<Diagnostic>) {
    for fault in found {
        if !faults.iter().any(|known| known.line == fault.line && known.cause == fault.cause) {
            faults.push(fault);
        }
    }
}
