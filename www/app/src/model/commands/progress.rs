//! Keeping the reader's progress, and showing a solved task as solved or setting it afresh.

use crate::model::command::Requests;
use crate::model::documents::{Arrival, Destination, Opening};
use crate::model::lesson::unsolving_edit;
use crate::model::state::Model;

impl Model {
    /// Must follow the opening of any game.
    pub(super) fn track_progress(&mut self, opening: &Opening, out: &mut Requests) {
        let Some(study) = self.mode.study_mut() else { return self.tracker.stop() };
        let place = &study.place;

        if self.tracker.is_tracking(&place.lesson) && opening.arrival != Arrival::FollowedLink {
            self.tracker.go_to(place.number, &mut self.settings, out);
        } else {
            // An author who tries a deck sees it as a new student would. Whoever comes by its link
            // is a student, even with a copy of the deck in the editor.
            let is_by_link = opening.view.is_some();
            let is_tried = !is_by_link && self.documents.has_deck_text(&place.lesson.text);
            let is_stored = !is_tried && !self.view.embed;
            self.tracker.enter(place, is_stored, &mut self.settings, out);
        }

        // Showing the task as solved would replace what the link was sent to show.
        let holds_attempt = !opening.play.vertices.is_empty()
            || unsolving_edit(place.step(), self.game.sketch()).is_some();
        let is_solved = self.tracker.solved_steps(&self.settings).contains(&place.number);
        study.is_recall_due = is_solved && !holds_attempt;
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
    }
}
