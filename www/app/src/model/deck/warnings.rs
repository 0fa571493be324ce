//! The warnings about the tasks of the deck that is being written.
//!
//! A worker checks one task at a time. Each result is kept under the text that it depends on, so an
//! edit of one step, or of its words alone, leaves the other results standing.

use casement::internal::format::Diagnostic;
use casement::internal::game::plain_list;
use serde::{Deserialize, Serialize};

use crate::lessons::{Lesson, LessonPlace, LessonSource, TaskWarning, check_task};
use crate::model::command::Requests;
use crate::model::documents::{DeckSheet, Opening};
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, JobSlot, Reporter};
use crate::model::lesson::first_task_play;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

/// Tries the task of a step.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckTask {
    /// A deck of that one step.
    text: String,
}

impl Job for CheckTask {
    const NAME: &'static str = "check task";
    const MODULE: Module = Module::Extras;
    /// A step that cannot be read has its errors, and gets no warning.
    type Output = Option<TaskWarning>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let lesson = Lesson::read(&self.text, LessonSource::Deck).ok();
        Ok(lesson.and_then(|lesson| warning_for(&LessonPlace::new(&lesson, 1)?)))
    }
}

/// The warning for a step's task, on the game with which a student finds it.
pub fn warning_for(place: &LessonPlace) -> Option<TaskWarning> {
    let content = Opening::lesson(place.clone()).content;
    let input = SolverInput::of(&content.document)?;
    let start = content.sketch().start_vertex()?;
    let step = place.step();
    check_task(step, content.sketch(), input.game(), || first_task_play(step, &input, start))
}

/// A warning, as the editor shows it.
#[derive(Clone, PartialEq)]
pub struct StepWarning {
    /// The number of the step, from 1.
    pub step: usize,
    /// False if a limit ended the check.
    pub is_proved: bool,
    /// The warning on the step's `task:` line.
    pub diagnostic: Diagnostic,
}

/// The task of one step, and what is known of it.
struct TaskEntry {
    step: usize,
    line: usize,
    job: CheckTask,
    outcome: Outcome,
}

#[derive(Clone)]
enum Outcome {
    Awaited,
    Checked(Option<TaskWarning>),
}

pub struct DeckWarnings {
    /// The warnings so far, in the order of the steps.
    pub list: Vec<StepWarning>,
    pub checking: JobSlot<CheckTask>,
    entries: Vec<TaskEntry>,
    /// The version of the deck that `entries` are for.
    sheet: Option<Shared<DeckSheet>>,
}

impl Default for DeckWarnings {
    fn default() -> Self {
        let checking = JobSlot::new("check task");
        Self { list: Vec::new(), checking, entries: Vec::new(), sheet: None }
    }
}

impl DeckWarnings {
    pub(super) fn refresh(&mut self, sheet: Option<&Shared<DeckSheet>>, out: &mut Requests) {
        let is_other_version = sheet != self.sheet.as_ref();
        if is_other_version {
            self.sheet = sheet.cloned();
            self.entries = sheet.map(|sheet| self.entries_of(sheet)).unwrap_or_default();
        }
        if let Some(warning) = self.checking.done() {
            let is_checked = |entry: &&mut TaskEntry| Some(&entry.job) == self.checking.job();
            for entry in self.entries.iter_mut().filter(is_checked) {
                entry.outcome = Outcome::Checked(Option::clone(warning));
            }
        }

        self.list = self.entries.iter().filter_map(TaskEntry::warning).collect();
        let next = self.entries.iter().find(|entry| matches!(entry.outcome, Outcome::Awaited));
        self.checking.want(next.map(|entry| entry.job.clone()), &mut out.effects);
    }

    /// The tasks of a new version of the deck, with the results that still hold.
    fn entries_of(&self, sheet: &DeckSheet) -> Vec<TaskEntry> {
        let entry = |step| {
            let job = CheckTask { text: sheet.draft.task_alone(step)? };
            let known = self.entries.iter().find(|known| known.job == job);
            let outcome = known.map_or(Outcome::Awaited, |known| known.outcome.clone());
            Some(TaskEntry { step, line: sheet.draft.task_line(step)?, job, outcome })
        };
        (1..=sheet.rows.len()).filter_map(entry).collect()
    }

    /// Says which steps have a warning, and gives none of their answers away.
    pub fn summary(&self) -> Option<String> {
        let steps = || plain_list(self.list.iter().map(|warning| warning.step.to_string()));
        let is_halted = self.checking.job().is_some() && !self.checking.is_running();
        match self.list.len() {
            0 if is_halted => Some("Not every task of this deck has been checked.".into()),
            0 => None,
            1 => Some(format!("The task of step {} has a warning.", steps())),
            _ => Some(format!("The tasks of steps {} have warnings.", steps())),
        }
    }
}

impl TaskEntry {
    fn warning(&self) -> Option<StepWarning> {
        let Outcome::Checked(Some(warning)) = &self.outcome else { return None };
        let diagnostic = Diagnostic::on_line(self.line, &warning.cause, &warning.fix);
        Some(StepWarning { step: self.step, is_proved: warning.is_proved, diagnostic })
    }
}
