//! All that the page knows.

use casement::internal::game::VertexId;

use super::address::{AddressBar, Shareable};
use super::announcements::Announcements;
use super::answer::Analysis;
use super::canvas::paint::Painter;
use super::command::Requests;
use super::context::Context;
use super::documents::Documents;
use super::lesson::LessonContext;
use super::mode::Mode;
use super::parts::{PartMsg, Parts};
use super::settings::Settings;
use super::shown::ShownGame;
use super::tracker::ProgressTracker;
use super::view::{LinkedView, Tab, View};
use crate::lessons::TaskPlay;

#[derive(Default)]
pub struct Model {
    /// The open game or model and the open deck, with their histories and their saving.
    pub documents: Documents,
    pub mode: Mode,
    pub view: View,
    /// The drawing and the solver's input, which are derived from the open text.
    pub game: ShownGame,
    /// The answer to the game's question.
    pub analysis: Analysis,
    /// The canvas, the tabs and the dialogs.
    pub parts: Parts,
    pub settings: Settings,
    /// The reader's progress in the lesson that is being taken.
    pub tracker: ProgressTracker,
    pub address: AddressBar,
    /// What a link asks to have on show, while its model's game is still being built.
    pub(super) awaited_view: Option<LinkedView>,
    pub(super) announcements: Announcements,
}

impl Model {
    /// The shared state, as the parts read it.
    pub fn context(&self) -> Context<'_> {
        Context {
            documents: &self.documents,
            mode: &self.mode,
            view: &self.view,
            game: &self.game,
            analysis: &self.analysis,
            page: &self.address.page,
        }
    }

    /// The parts, to be changed, and the shared state for them to read.
    pub(super) fn parts_and_context(&mut self) -> (&mut Parts, Context<'_>) {
        let context = Context {
            documents: &self.documents,
            mode: &self.mode,
            view: &self.view,
            game: &self.game,
            analysis: &self.analysis,
            page: &self.address.page,
        };
        (&mut self.parts, context)
    }

    /// What a lesson reads of the rest.
    pub(super) fn lesson_context(&self) -> LessonContext<'_> {
        LessonContext { content: self.documents.content(), game: &self.game, view: &self.view }
    }

    /// The mode, to be changed, and what a lesson reads of the rest.
    pub(super) fn mode_and_context(&mut self) -> (&mut Mode, LessonContext<'_>) {
        let content = self.documents.content();
        (&mut self.mode, LessonContext { content, game: &self.game, view: &self.view })
    }

    pub(super) fn update_part(&mut self, msg: impl Into<PartMsg>, out: &mut Requests) {
        let (parts, context) = self.parts_and_context();
        parts.update(msg.into(), &context, out);
    }

    /// All that a link to the page holds.
    pub fn shareable(&self) -> Shareable {
        Shareable::of(&self.context(), self.parts.play.record(), self.linked_view())
    }

    /// What is on show, as far as a link holds it.
    fn linked_view(&self) -> LinkedView {
        if let Some(awaited) = &self.awaited_view {
            return awaited.clone();
        }
        let tab = self.view.tab;
        let mut view = LinkedView { tab: Some(tab), ..LinkedView::default() };
        match tab {
            Tab::Answer => {
                view.selection = self.view.selection.clone();
                if !self.view.hidden {
                    view.reason = self.parts.reasons.linked();
                    view.has_chart = self.parts.answer.shows_chart();
                }
            }
            Tab::Algorithm => view.algorithm = self.parts.algorithm.linked(),
            // A link opens its game for reading.
            Tab::Text | Tab::Deck => view.tab = None,
            Tab::Lesson | Tab::Play | Tab::Certificate => {}
        }
        view
    }

    pub fn painter(&self) -> Painter {
        Painter {
            drawing: self.game.drawing.clone(),
            selection: self.view.selection.clone(),
            marks: self.parts.canvas.marks.clone(),
            solution: self.analysis.shown(),
            start: self.game.sketch().start_vertex(),
        }
    }

    /// The play of a lesson's `play` task, while the Lesson tab is showing.
    pub fn task_play(&self) -> Option<&TaskPlay> {
        if self.view.tab == Tab::Lesson { self.mode.study()?.task_play() } else { None }
    }

    /// Where the token of a lesson's task is, while the Lesson tab is showing.
    pub fn task_token(&self) -> Option<VertexId> {
        if self.view.tab == Tab::Lesson { self.mode.study()?.token() } else { None }
    }

    pub fn can_undo(&self) -> bool {
        self.documents.can_undo(self.mode.main_work())
    }

    pub fn can_redo(&self) -> bool {
        self.documents.can_redo(self.mode.main_work())
    }

    /// Whether closing the browser tab would lose something.
    pub fn has_unsaved_work(&self) -> bool {
        !self.documents.unsaved().is_empty()
    }
}
