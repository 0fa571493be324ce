//! Going from one game to another, and what carries over.

use casement::internal::game::Owner;

use crate::model::command::Requests;
use crate::model::documents::{Arrival, Opening};
use crate::model::notice::Notice;
use crate::model::shared::Shared;
use crate::model::state::Model;
use crate::model::view::{Selection, SheetHeight, Tab, Tool};

impl Model {
    pub(super) fn open(&mut self, opening: Opening, out: &mut Requests) {
        let notice = opening.notice.clone().or_else(|| self.parting_notice());
        match opening.arrival {
            // Inside another page, the browser's history is that page's.
            Arrival::NewEntry if !self.view.embed => self.address.add_entry(),
            Arrival::FollowedLink => self.view.end_hiding_by_link(),
            Arrival::NewEntry | Arrival::Revisit => {}
        }

        self.keep_draft();
        self.mode.switch_to(&opening.destination, out);
        // A presentation goes on from step to step, and ends at anything else.
        if self.mode.study().is_none() || self.context().is_welcome() {
            self.view.end_presentation();
        }
        self.view.has_just_presented = false;
        match self.mode.study() {
            Some(_) if self.view.presenting => self.begin_presented_step(out),
            Some(_) => {
                self.view.hidden = opening.hidden;
                self.restore_draft(out);
            }
            None => self.view.start_game_hidden_if(opening.hidden),
        }

        self.documents.open_game(&opening, self.view.hidden);
        self.view.selection = Selection::default();
        self.game.start_afresh(&self.documents.content().document, &self.view.selection);
        self.parts.game_opened(&opening);
        self.awaited_view = opening.view.clone();
        self.track_progress(&opening, out);

        let is_blank =
            self.game.sketch().vertices.is_empty() && self.documents.prism_model().is_none();
        self.view.editing = is_blank || opening.shows_tools();
        self.view.tool = if is_blank { Tool::Vertex(Owner::Player1) } else { Tool::Select };
        self.view.tab = self.first_tab(&opening);
        self.view.dialog = None;
        // A reader who has raised the panel keeps it so from step to step.
        if self.mode.study().is_some() {
            self.view.open_sheet();
        } else {
            self.view.sheet = SheetHeight::default();
        }
        self.view.is_question_open = false;
        self.view.notice = notice.map(Shared::new);
    }

    fn first_tab(&self, opening: &Opening) -> Tab {
        let linked_tab = opening.view.as_ref().and_then(|view| view.tab);
        // A link names any of these tabs that it was made in.
        let is_left_by_link = opening.view.is_some()
            && matches!(self.view.tab, Tab::Play | Tab::Algorithm | Tab::Certificate);
        // A model's form is in the Answer tab.
        let has_form = self.documents.prism_model().is_some();

        if !self.game.document().parsed().errors.is_empty() {
            Tab::Text
        } else if let Some(tab) = linked_tab
            && (tab != Tab::Lesson || self.mode.study().is_some())
        {
            tab
        } else if !opening.play.vertices.is_empty() {
            Tab::Play
        } else if self.mode.study().is_some() {
            Tab::Lesson
        } else if has_form || is_left_by_link || self.view.tab == Tab::Lesson {
            Tab::Answer
        } else {
            self.view.tab
        }
    }

    /// The notice for leaving a lesson's step whose game the reader has changed.
    fn parting_notice(&self) -> Option<Notice> {
        let step = self.mode.lesson_step()?;
        if self.view.embed || step.describes(self.game.sketch()) {
            return None;
        }
        Some(Notice::with_way_back("Your version of that step’s game is not saved."))
    }
}
