//! Starting and stopping a presentation, and moving through it.
//!
//! Every step, exercise or single game is shown twice: without its answers, and then with them.
//! The end screen follows the last step.

use crate::lessons::LessonPlace;
use crate::model::command::{Command, PresenterAction, Requests};
use crate::model::documents::{Arrival, Destination, Opening};
use crate::model::lesson::{LessonMsg, unsolving_edit};
use crate::model::notice::Notice;
use crate::model::state::Model;
use crate::model::view::{Presentation, Tab};

impl Model {
    /// While a step of the open deck is on the canvas, it is the deck that is presented.
    pub(super) fn start_presenting(&mut self, out: &mut Requests) {
        if self.mode.deck_step().is_some() {
            self.present_deck(Arrival::NewEntry, out);
        } else {
            self.present_what_is_open(out);
        }
    }

    /// Presents the deck that is being written, from the step that is on the canvas or the first.
    pub(super) fn present_deck(&mut self, arrival: Arrival, out: &mut Requests) {
        let Some(sheet) = self.documents.deck() else { return };
        match sheet.step_for_students(self.mode.deck_step().unwrap_or(1)) {
            Ok(place) => {
                self.open(Opening::lesson(place).arriving(arrival), out);
                self.present_what_is_open(out);
                self.view.presentation.is_from_editor = true;
            }
            Err(obstacle) => self.view.notify(Notice::info(obstacle)),
        }
    }

    /// Goes on presenting, once an entry of the browser's history that was presented has opened.
    pub(super) fn resume_presenting(&mut self, out: &mut Requests) {
        if !std::mem::take(&mut self.view.resumes_presenting) {
            return;
        }
        if self.mode.deck_step().is_some() {
            self.present_deck(Arrival::Revisit, out);
        } else {
            self.present_what_is_open(out);
        }
    }

    fn present_what_is_open(&mut self, out: &mut Requests) {
        self.view.presenting = true;
        self.parts.canvas.fit();
        if self.mode.study().is_some() {
            self.view.tab = Tab::Lesson;
        } else if self.view.tab == Tab::Deck {
            self.view.tab = Tab::Answer;
        }
        self.conceal(out);
    }

    pub(super) fn stop_presenting(&mut self, out: &mut Requests) {
        if !self.view.presenting {
            return;
        }
        let is_from_editor = self.view.presentation.is_from_editor;
        self.view.end_presentation();
        self.parts.canvas.fit();

        if let Some(study) = self.mode.study() {
            let hides_answers = study.step().hidden;
            let is_revealed = study.is_revealed;
            if is_from_editor && self.is_taking_own_deck() {
                self.show_deck_editor(Some(study.place.number), Arrival::NewEntry, out);
                // The class may still be looking.
                self.view.hidden |= hides_answers && !is_revealed;
            } else if !is_revealed {
                self.view.hidden = hides_answers;
            }
        }
        self.view.has_just_presented = true;
    }

    pub(super) fn act_as_presenter(&mut self, action: PresenterAction, out: &mut Requests) {
        if !self.view.presenting {
            return;
        }
        let Presentation { shows_link, is_blank, .. } = &mut self.view.presentation;
        if *is_blank {
            *is_blank = false;
            return;
        }

        match action {
            PresenterAction::Blank => *is_blank = true,
            PresenterAction::ShowLink => *shows_link = true,
            PresenterAction::Stay => {}
            PresenterAction::Forward if *shows_link => {}
            PresenterAction::Back if *shows_link => *shows_link = false,
            PresenterAction::Forward => self.go_forward(out),
            PresenterAction::Back => self.go_back(out),
        }
    }

    fn go_forward(&mut self, out: &mut Requests) {
        if self.context().has_more_to_reveal() {
            self.reveal_to_audience(out);
        } else if let Some(id) = self.mode.exercise() {
            let earlier = &mut self.view.presentation.earlier_exercises;
            // The open exercise stays until the next has been made, so the key may come twice.
            if earlier.last() != Some(&id) {
                earlier.push(id);
            }
            out.command(Command::OpenExercise(id.another()));
        } else if let Some(next) = self.neighbouring_step(1) {
            out.open(Opening::lesson(next));
        } else {
            self.view.presentation.shows_link = true;
        }
    }

    fn go_back(&mut self, out: &mut Requests) {
        if self.context().has_revealed() {
            self.conceal(out);
        } else if let Some(previous) = self.neighbouring_step(-1) {
            out.open(Opening::lesson(previous));
        } else if self.mode.exercise().is_some()
            && let Some(id) = self.view.presentation.earlier_exercises.pop()
        {
            out.command(Command::OpenExercise(id));
        }
    }

    /// A presentation stays within one lesson.
    fn neighbouring_step(&self, offset: isize) -> Option<LessonPlace> {
        let place = self.mode.lesson_place()?;
        LessonPlace::new(&place.lesson, place.number.checked_add_signed(offset)?)
    }

    /// Shows the answers, except for those that are kept for a later task.
    fn reveal_to_audience(&mut self, out: &mut Requests) {
        if self.mode.study().is_some_and(|study| !study.is_revealed) {
            self.keep_draft();
            let (mode, context) = self.mode_and_context();
            mode.update(LessonMsg::Reveal, &context, out);
        }
        if !self.mode.study().is_some_and(|study| study.keeps_answers_from_audience()) {
            out.command(Command::Hide(false));
        }
    }

    /// Hides the answers, and sets the step's task afresh.
    pub(super) fn conceal(&mut self, out: &mut Requests) {
        let Some(place) = self.mode.lesson_place().cloned() else {
            self.view.hidden = true;
            return;
        };

        if let Some(edit) = unsolving_edit(place.step(), self.game.sketch()) {
            self.edit(edit, None, None, out);
        }
        self.keep_draft();
        self.mode.switch_to(&Destination::Lesson(place), out);
        self.begin_presented_step(out);
    }

    /// Prepares a step that has just begun for the audience.
    pub(super) fn begin_presented_step(&mut self, out: &mut Requests) {
        let Some(study) = self.mode.study() else { return };
        self.view.hidden = !study.step().task_needs_answers();
        self.view.presentation.shows_link = false;
        self.restore_draft(out);
    }
}
