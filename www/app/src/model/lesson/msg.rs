//! What can be done in a lesson.

use casement::internal::editor::Document;

use super::state::{LessonContext, Study};
use crate::lessons::LessonPlace;
use crate::model::command::{Command, Requests};
use crate::model::documents::{Opening, Origin};
use crate::model::notice::Notice;
use crate::model::storage::{FetchPurpose, StorageRequest};
use crate::model::view::Tool;
use crate::model::work::with_adversarial;

#[derive(Clone, Debug)]
pub enum LessonMsg {
    /// Reveals what an audience has yet to see, and otherwise goes to the next step.
    Forward,
    Back,
    Leave,
    Reveal,
    Hint,
    UnfoldAside(bool),
    ShowTools(bool),
    /// Marks a vertex, or unmarks it.
    Toggle(String),
    /// The index of one of the task's fields, and what is in it.
    Type(usize, String),
    /// A move against the step's machine.
    Choose(String),
    StartAgain,
    Check,
    /// The index of one parameter of the step's family of games, and its new value.
    SetParameter(usize, usize),
    RestoreGame,
    /// Makes the game, as the reader has changed it, one of their own.
    KeepGame,
}

impl Study {
    pub fn update(&mut self, msg: LessonMsg, context: &LessonContext, out: &mut Requests) {
        match msg {
            LessonMsg::Forward if self.is_withholding(context.view) => self.reveal(out),
            LessonMsg::Forward => go_to(self.place.next(), out),
            LessonMsg::Back => go_to(self.place.previous(), out),
            LessonMsg::Leave => {
                let purpose = FetchPurpose::GoHome;
                out.ask_storage(StorageRequest::Fetch { key: None, or_newest: true, purpose });
            }
            LessonMsg::Reveal => self.reveal(out),
            LessonMsg::Hint => self.work.is_hinted = true,
            LessonMsg::UnfoldAside(is_unfolded) => self.is_aside_unfolded = is_unfolded,
            LessonMsg::ShowTools(shows_tools) => {
                self.shows_tools = shows_tools;
                out.command(Command::PickTool(Tool::Select));
                out.command(Command::Fit);
            }
            LessonMsg::Toggle(name) => self.toggle(name),
            LessonMsg::Type(field, text) => {
                let answer = &mut self.work.answer;
                answer.resize(answer.len().max(field + 1), String::new());
                answer[field] = text;
            }
            LessonMsg::Choose(name) => self.work.answer.push(name),
            LessonMsg::StartAgain => self.work.answer.clear(),
            LessonMsg::Check => self.submitted = self.attempt(context),
            LessonMsg::SetParameter(index, value) => {
                let Some(family) = self.step().family() else { return };
                let sketch = context.game.sketch();
                let mut parameters = family.parameters_of(sketch);
                parameters[index].value = value;
                replace_game(&family.text(&parameters), sketch.adversarial, out);
            }
            LessonMsg::RestoreGame => {
                let text = self.step().described_text(context.game.sketch());
                replace_game(&text, self.step().adversarial, out);
            }
            LessonMsg::KeepGame => {
                out.open(Opening::new(Origin::Own, context.content.clone()));
                let notice = Notice::info("The game is now one of My games, under File.");
                out.command(Command::NotifyIfSaved { work: context.content.to_work(), notice });
            }
        }
    }

    fn toggle(&mut self, name: String) {
        let marked = &mut self.work.answer;
        if marked.contains(&name) {
            marked.retain(|other| *other != name);
        } else {
            marked.push(name);
        }
    }
}

fn go_to(place: Option<LessonPlace>, out: &mut Requests) {
    if let Some(place) = place {
        out.open(Opening::lesson(place));
    }
}

fn replace_game(text: &str, adversarial: bool, out: &mut Requests) {
    out.command(Command::ReplaceText(with_adversarial(Document::new(text), adversarial)));
}
