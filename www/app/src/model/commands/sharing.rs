//! Links to what is on the page: the one to copy, and the one for the address bar.

use casement::internal::format::link::{Link, Source};

use crate::model::address::{HistoryEntry, UNSAVED_KEY, is_local};
use crate::model::command::Requests;
use crate::model::effect::Effect;
use crate::model::notice::Notice;
use crate::model::state::Model;
use crate::model::view::Tab;
use crate::model::work::WorkKind;

impl Model {
    pub(super) fn copy_link(&mut self, kind: WorkKind, out: &mut Requests) {
        match kind {
            WorkKind::Game => self.copy_game_link(out),
            WorkKind::Deck => self.copy_deck_link(out),
        }
    }

    pub(super) fn confirm_copied_link(&mut self) {
        let has_task = self.mode.study().is_some_and(|study| study.task().is_some());
        let text = if has_task {
            "Link copied. It leaves out your work on the task."
        } else if self.view.tab == Tab::Deck && is_local(&self.address.page) {
            "Link copied. It works only on this computer. For students, copy it from a site that \
             they can reach."
        } else {
            "Link copied."
        };
        self.view.notify(Notice::info(text));
    }

    fn copy_game_link(&mut self, out: &mut Requests) {
        match self.shareable().url(&self.address.page) {
            Ok(url) => out.effect(Effect::CopyLink(url)),
            Err(cause) => self.view.notify(Notice::error(format!(
                "There is no link, since {cause}. Save it as a file to share it."
            ))),
        }
    }

    pub(super) fn copy_deck_link(&mut self, out: &mut Requests) {
        let Some(sheet) = self.documents.deck() else { return };
        match sheet.step_for_students(1) {
            Ok(place) => {
                let source = Source::Deck { text: place.lesson.text.clone(), step: place.number };
                let fragment = Link { source, ..Link::default() }.fragment();
                out.effect(Effect::CopyLink(format!("{}#{fragment}", self.address.page)));
                self.parts.deck.note_handed_out(sheet.text.clone());
            }
            Err(obstacle) => self.view.notify(Notice::info(obstacle)),
        }
    }

    /// What the present entry of the browser's history should hold.
    pub(in crate::model) fn history_entry(&self) -> HistoryEntry {
        let is_from_editor = self.view.presentation.is_from_editor && self.is_taking_own_deck();
        let kind = if is_from_editor { WorkKind::Deck } else { self.mode.main_work() };
        let key = if kind == WorkKind::Game && self.documents.is_game_refused() {
            Some(UNSAVED_KEY)
        } else {
            self.documents.key_for_reload(kind)
        };
        HistoryEntry {
            shown: self.shareable(),
            key: key.map(String::from),
            deck_step: self.mode.deck_step(),
            is_presented: self.view.presenting,
        }
    }

    /// Whether the step that is being taken is one of the deck that is being written.
    pub(super) fn is_taking_own_deck(&self) -> bool {
        let place = self.mode.lesson_place();
        place.is_some_and(|place| self.documents.has_deck_text(&place.lesson.text))
    }
}
