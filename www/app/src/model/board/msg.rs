//! What can be done to the board.

use crate::model::history::History;
use casement::internal::editor::Edit;
use casement::internal::format::game::TextFix;

use super::opening::Opening;
use super::selection::Selection;
use super::state::{Board, Dialog, Tab, Tool};
use crate::model::effect::{Effect, FocusTarget, Timer};
use crate::model::notice::Notice;
use crate::model::shared::Shared;

/// A pause this long in typing ends a step of the undo history.
const TYPING_PAUSE_MS: u32 = 1000;

#[derive(Clone, Debug)]
pub enum BoardMsg {
    Edit(Edit),
    /// An edit that selects what it made, if it succeeds.
    EditAndSelect(Edit, Selection),
    /// Consecutive edits under one key are one step to undo, until [`Self::EndStep`].
    EditMerging(Edit, &'static str),
    Type(String),
    /// Changes the text as one of its notes suggests.
    TakeFix(TextFix),
    EndStep,
    Tidy,
    Undo,
    Redo,
    New,
    OpenExample(&'static str),
    /// Returns to the game that was open before.
    GoBack,
    Select(Selection),
    ShowTab(Tab),
    PickTool(Tool),
    /// In a lesson, which otherwise leaves them out.
    ShowTools(bool),
    Hide(bool),
    SetAdversarial(bool),
    Fit,
    Tell(Option<Notice>),
    ShowDialog(Option<Dialog>),
}

impl BoardMsg {
    pub fn info(text: impl Into<String>) -> Self {
        Self::Tell(Some(Notice::info(text)))
    }

    pub fn trouble(text: impl Into<String>) -> Self {
        Self::Tell(Some(Notice::trouble(text)))
    }

    pub fn edit(&self) -> Option<&Edit> {
        match self {
            Self::Edit(edit) | Self::EditAndSelect(edit, _) | Self::EditMerging(edit, _) => {
                Some(edit)
            }
            _ => None,
        }
    }
}

impl Board {
    pub fn update(&mut self, msg: BoardMsg, effects: &mut Vec<Effect>) {
        match msg {
            BoardMsg::Edit(edit) => self.edit(edit, None, None),
            BoardMsg::EditAndSelect(edit, selection) => self.edit(edit, None, Some(selection)),
            BoardMsg::EditMerging(edit, key) => self.edit(edit, Some(key), None),
            BoardMsg::Type(text) => {
                self.type_text(text);
                effects.push(Effect::SetTimer(Timer::TypingPause, TYPING_PAUSE_MS));
            }
            BoardMsg::TakeFix(fix) => self.take_fix(&fix),
            BoardMsg::EndStep => self.game.history.seal(),
            BoardMsg::Tidy => {
                self.edit(self.drawing.tidied(), None, None);
                self.redraw_afresh();
            }
            BoardMsg::Undo => self.travel(History::undo),
            BoardMsg::Redo => self.travel(History::redo),
            BoardMsg::New => {
                self.open(Opening::blank());
                effects.push(Effect::Focus(FocusTarget::Canvas));
            }
            BoardMsg::OpenExample(name) => {
                Opening::example(name).into_iter().for_each(|opening| self.open(opening))
            }
            BoardMsg::GoBack => effects.push(Effect::GoBack),
            BoardMsg::Select(selection) => self.select(selection),
            BoardMsg::ShowTab(Tab::Lesson) if self.lesson_step().is_none() => {}
            BoardMsg::ShowTab(tab) => self.tab = tab,
            BoardMsg::PickTool(tool) => self.tool = tool,
            BoardMsg::ShowTools(shown) => {
                (self.wants_tools, self.tool, self.fits) = (shown, Tool::Select, self.fits + 1)
            }
            BoardMsg::Hide(hidden) => self.hide(hidden),
            BoardMsg::SetAdversarial(adversarial) => self.set_adversarial(adversarial),
            BoardMsg::Fit => (self.fits, self.stays_legible) = (self.fits + 1, false),
            BoardMsg::Tell(notice) => self.notice = notice.map(Shared::new),
            BoardMsg::ShowDialog(dialog) => self.dialog = dialog,
        }
    }

    /// Edits reroute only what they touch. This routes everything, as a reload would.
    fn redraw_afresh(&mut self) {
        if !self.drawing.out_of_date {
            self.refresh(true);
        }
        self.fits += 1;
    }
}
