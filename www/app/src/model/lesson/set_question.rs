//! The game and question that a step's task is about, whatever the reader has made of them.
//!
//! The reader may change anything on the canvas. The task is still judged on what the step set,
//! with only the payoff or window that it asks for, and a family's parameters, taken from there.

use casement::internal::editor::Document;

use super::facts::Facts;
use super::jobs::FindFacts;
use super::task_work::task_setting;
use crate::lessons::LessonStep;
use crate::model::command::{Command, Requests};
use crate::model::jobs::JobSlot;
use crate::model::shown::{ShownGame, SolverInput};
use crate::model::work::with_adversarial;

pub struct SetQuestion {
    /// What the reader has changed, such as "the threshold".
    pub change: Option<&'static str>,
    /// What answers are judged on.
    pub input: Option<SolverInput>,
    /// Works out the facts of the task's own words, while the canvas has another game.
    pub(super) finding: JobSlot<FindFacts>,
    /// The text of the set game, while the canvas has another.
    original: Option<Document>,
    /// The text on the canvas, for which all this was worked out.
    compared: Option<Document>,
}

impl SetQuestion {
    pub(super) fn new() -> Self {
        let finding = JobSlot::new("task facts");
        Self { change: None, input: None, finding, original: None, compared: None }
    }

    /// Compares the game on the canvas with the step's, if its text has changed.
    pub(super) fn compare(&mut self, step: &LessonStep, game: &ShownGame) {
        if self.compared.as_ref() == Some(game.document()) {
            return;
        }
        self.compared = Some(game.document().clone());

        let sketch = game.sketch();
        self.change = if game.input.is_some() { step.change_in(sketch) } else { Some("the game") };
        if self.change.is_none() {
            self.original = None;
            self.input = game.input.clone();
            return;
        }

        let described = Document::new(step.described_text(sketch));
        let with_answer = task_setting(step, sketch).and_then(|edit| described.apply(&edit).ok());
        let original = with_adversarial(with_answer.unwrap_or(described), step.adversarial);
        self.input = SolverInput::of(&original);
        self.original = Some(original);
    }

    /// The facts for the task's question, hint and answer. `on_canvas` are those of the step's
    /// text.
    pub fn facts(&self, on_canvas: &Facts) -> Facts {
        let mut facts = on_canvas.clone();
        if self.change.is_some() {
            facts.findings = self.finding.done().cloned();
        }
        facts
    }

    /// Puts the set game back on the canvas, if another is there.
    pub(super) fn restore(&self, out: &mut Requests) {
        if let Some(original) = &self.original {
            out.command(Command::ReplaceText(original.clone()));
        }
    }
}
