//! What can be done in a lesson.

use casement::internal::editor::Document;

use super::state::Studying;
use crate::lessons::LessonPlace;
use crate::model::board::{Board, Opening, Origin};
use crate::model::effect::Effect;
use crate::model::key::Key;
use crate::model::notice::Notice;
use crate::model::storage::{Errand, ProgressChange, StorageRequest};

#[derive(Clone, Debug)]
pub enum LessonMsg {
    Open(LessonPlace),
    /// Reveals what an audience has yet to see, and otherwise goes to the next step.
    /// A game that is presented alone has no steps, so this reveals its answers and `Back` hides
    /// them.
    Forward,
    Back,
    Leave,
    DeclineOffer,
    Present(bool),
    Reveal,
    Hint,
    UnfoldAside(bool),
    /// Marks a vertex, or unmarks it.
    Toggle(String),
    /// What is in one of the task's fields.
    Type(usize, String),
    /// A move against the step's machine.
    Choose(String),
    StartAgain,
    Check,
    /// Sets one parameter of the step's family of games.
    SetParameter(usize, usize),
    RestoreGame,
    KeepGame,
}

impl Studying {
    pub fn update(&mut self, msg: LessonMsg, board: &mut Board, effects: &mut Vec<Effect>) {
        match msg {
            LessonMsg::Open(place) => board.open(Opening::lesson(place)),
            LessonMsg::Forward | LessonMsg::Back if self.place.is_none() => {
                board.hide(matches!(msg, LessonMsg::Back))
            }
            LessonMsg::Forward if self.is_withholding(board) => board.reveal(),
            LessonMsg::Forward => self.go(board, LessonPlace::next),
            LessonMsg::Back => self.go(board, LessonPlace::previous),
            LessonMsg::Leave => {
                let home =
                    StorageRequest::Fetch { key: None, or_newest: true, errand: Errand::GoHome };
                effects.push(Effect::Storage(home));
            }
            LessonMsg::DeclineOffer => self.remember(board, ProgressChange::Decline, effects),
            LessonMsg::Present(presenting) => board.present(presenting),
            LessonMsg::Reveal => board.reveal(),
            LessonMsg::Hint => self.work.is_hinted = true,
            LessonMsg::UnfoldAside(is_unfolded) => self.is_aside_unfolded = is_unfolded,
            LessonMsg::Toggle(name) => {
                let answer = &mut self.work.answer;
                match answer.iter().position(|marked| *marked == name) {
                    Some(at) => drop(answer.remove(at)),
                    None => answer.push(name),
                }
            }
            LessonMsg::Type(field, text) => {
                let answer = &mut self.work.answer;
                answer.resize(answer.len().max(field + 1), String::new());
                answer[field] = text;
            }
            LessonMsg::Choose(name) => self.work.answer.push(name),
            LessonMsg::StartAgain => self.work.answer.clear(),
            LessonMsg::Check => self.visit.submitted = self.attempt(board),
            LessonMsg::SetParameter(index, value) => {
                let Some(family) = board.lesson_step().and_then(|step| step.family()) else {
                    return;
                };
                let mut parameters = family.parameters_of(board.sketch());
                parameters[index].value = value;
                board.replace_text(Document::new(family.text(&parameters)));
            }
            LessonMsg::RestoreGame => {
                let Some(step) = self.step() else { return };
                board.replace_text(Document::new(step.described_text(board.sketch())));
                board.set_adversarial(step.adversarial);
            }
            LessonMsg::KeepGame => board.open(Opening {
                adversarial: board.adversarial,
                notice: Some(Notice::info("The game is now one of My games, under File.")),
                ..Opening::new(Origin::Own, board.content().clone())
            }),
        }
    }

    /// A clicker sends Page Up and Page Down.
    pub fn presenting_key(key: &Key) -> Option<LessonMsg> {
        match key.text.as_str() {
            "ArrowRight" | "PageDown" => Some(LessonMsg::Forward),
            "ArrowLeft" | "PageUp" => Some(LessonMsg::Back),
            "Escape" => Some(LessonMsg::Present(false)),
            _ => None,
        }
    }

    fn go(&self, board: &mut Board, way: fn(&LessonPlace) -> Option<LessonPlace>) {
        if let Some(place) = self.place.as_ref().and_then(way) {
            board.open(Opening::lesson(place));
        }
    }
}
