//! Keeping the reader's progress, and showing a solved task as solved or setting it afresh.

use crate::model::command::Requests;
use crate::model::documents::{Arrival, Destination};
use crate::model::lesson::unsolving_edit;
use crate::model::state::Model;

impl Model {
    /// Must follow the opening of any game.
    pub(super) fn track_progress(&mut self, arrival: Arrival, out: &mut Requests) {
        let Some(study) = self.mode.study_mut() else { return self.tracker.stop() };
        let place = &study.place;

        let is_by_link = arrival == Arrival::FollowedLink;
        if self.tracker.is_tracking(&place.lesson) && !is_by_link {
            self.tracker.go_to(place.number, &mut self.settings, out);
        } else {
            // An author who tries a deck sees it as a new student would.
            let is_tried = !is_by_link && self.documents.has_deck_text(&place.lesson.text);
            let is_stored = !is_tried && !self.view.embed;
            self.tracker.enter(place, is_stored, &mut self.settings, out);
        }
        study.is_recall_due = self.tracker.solved_steps(&self.settings).contains(&place.number);
    }

    pub(super) fn record_solved(&mut self, out: &mut Requests) {
        if let Some(place) = self.mode.lesson_place() {
            self.tracker.solve(place.number, &mut self.settings, out);
        }
    }

    /// The task still counts as solved, and the reader's other edits stay.
    pub(super) fn try_again(&mut self, out: &mut Requests) {
        if self.view.presenting {
            return self.conceal(out);
        }
        let Some(place) = self.mode.lesson_place().cloned() else { return };
        if let Some(edit) = unsolving_edit(place.step(), self.game.sketch()) {
            self.edit(edit, None, None, out);
        }
        self.hide(place.step().hidden);
        self.mode.switch_to(&Destination::Lesson(place), out);
        if self.view.presenting {
            self.begin_presented_step(out);
        }
    }
}
