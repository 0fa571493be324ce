//! Changes of the view that other state has to follow.

use crate::model::command::Requests;
use crate::model::documents::Arrival;
use crate::model::marks::Pick;
use crate::model::state::Model;
use crate::model::view::{Selection, Tab};

impl Model {
    pub(super) fn select(&mut self, selection: Selection) {
        self.documents.end_step();
        self.view.selection = selection;
        // Of a game too large to draw, the canvas shows what is around the selection.
        if self.game.drawing.is_partial() && self.view.selection.focus().is_some() {
            self.game.redraw(&self.view.selection);
            self.parts.canvas.fit();
        }
    }

    pub(super) fn show_tab(&mut self, tab: Tab, out: &mut Requests) {
        let place = self.mode.lesson_place();
        let is_offered = match tab {
            Tab::Lesson => place.is_some(),
            Tab::Deck => self.documents.deck().is_some(),
            _ => true,
        };
        if !is_offered {
            return;
        }

        // While the author tries their own deck, its tab leads back to the step in the editor.
        if tab == Tab::Deck
            && let Some(place) = place
            && self.documents.has_deck_text(&place.lesson.text)
        {
            self.show_deck_editor(Some(place.number), Arrival::NewEntry, out);
        }
        self.view.tab = tab;
        self.view.open_sheet();
    }

    /// In a lesson this holds for the step alone.
    pub(super) fn hide(&mut self, hidden: bool) {
        if self.mode.study().is_some() {
            self.view.hidden = hidden;
        } else {
            self.view.hide_from_now_on(hidden);
        }
        self.documents.set_hidden(hidden);
    }

    /// A click on a vertex or an edge goes to the tab that wants it, or else back to the canvas.
    pub(super) fn offer(&mut self, pick: Pick, out: &mut Requests) {
        let context = self.lesson_context();
        let for_lesson = self.mode.study().and_then(|study| study.pick(pick, &context));
        let for_part = self.parts.pick(pick, &self.context());
        let is_taken = for_lesson.is_some() || for_part.is_some();

        if let Some(msg) = for_lesson {
            let (mode, context) = self.mode_and_context();
            mode.update(msg, &context, out);
        } else if let Some(msg) = for_part {
            self.update_part(msg, out);
        }
        let (parts, context) = self.parts_and_context();
        parts.canvas.end_offer(is_taken, &context, out);
    }
}
