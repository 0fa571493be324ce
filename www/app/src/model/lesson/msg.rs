//! What a reader can do in a lesson, and how each of those things changes the study.

use casement::internal::editor::Document;
use casement::internal::game::VertexId;
use casement::internal::solve::Region;

use super::state::{LessonContext, Study};
use crate::lessons::{LessonPlace, MachineCell};
use crate::model::command::{Command, Requests};
use crate::model::documents::{Opening, Origin};
use crate::model::notice::Notice;
use crate::model::storage::{FetchPurpose, StorageRequest};
use crate::model::work::with_adversarial;

#[derive(Clone, Debug)]
pub enum LessonMsg {
    // Moving through the lesson.
    Forward,
    Back,
    Leave,

    // Showing more of the step.
    /// Shows the answer. For a `beat` task, the token then goes along a winning play.
    Reveal,
    Hint,
    UnfoldAside(bool),

    // Answering the task.
    /// Marks the vertex with this name, or unmarks it.
    Toggle(String),
    /// One of the task's number fields, counted from 0, now holds `text`.
    Type {
        field: usize,
        text: String,
    },
    SetRegion(VertexId, Region),
    /// Has the machine that is being built move to the vertex with this name.
    SetMachineMove(MachineCell, String),
    SetNextState(MachineCell, usize),
    /// Moves to the vertex with this name, in a `play` task or a `beat` task.
    MoveTo(String),
    /// Starts the play of either of those tasks again.
    StartAgain,
    /// Lets the token of a `play` task move on, after it has paused.
    SendTokenOn,
    Check,

    // Changing the game.
    /// Changes one parameter of the step's family of games.
    SetParameter {
        index: usize,
        value: usize,
    },
    RestoreGame,
    /// Makes the game, as the reader has changed it, one of their own.
    KeepGame,
}

impl Study {
    pub fn update(&mut self, msg: LessonMsg, context: &LessonContext, out: &mut Requests) {
        // On a phone, the unfolded question leaves no room for the task and its feedback.
        if context.view.is_question_open {
            out.command(Command::OpenQuestion(false));
        }
        match msg {
            LessonMsg::Forward => go_to(self.place.next(), out),
            LessonMsg::Back => go_to(self.place.previous(), out),
            LessonMsg::Leave => {
                let purpose = FetchPurpose::GoHome;
                out.ask_storage(StorageRequest::Fetch { key: None, or_newest: true, purpose });
            }

            LessonMsg::Reveal => {
                self.reveal(out);
                self.work.answer.clear_moves();
                self.demonstration.start();
            }
            LessonMsg::Hint => self.work.is_hinted = true,
            LessonMsg::UnfoldAside(is_unfolded) => self.is_aside_unfolded = is_unfolded,

            LessonMsg::Toggle(name) => self.work.answer.toggle_mark(name),
            LessonMsg::Type { field, text } => self.work.answer.set_typed(field, text),
            LessonMsg::SetRegion(vertex, region) => self.work.answer.set_region(vertex, region),
            LessonMsg::SetMachineMove(cell, to) => self.work.answer.set_machine_move(cell, to),
            LessonMsg::SetNextState(cell, state) => self.work.answer.set_next_state(cell, state),
            LessonMsg::MoveTo(name) => match &mut self.playing {
                Some(playing) => playing.move_to(&name),
                None if self.work.is_demonstrating => {}
                None => self.work.answer.add_move(name),
            },
            LessonMsg::StartAgain => match &mut self.playing {
                Some(playing) => playing.start_again(),
                None => self.work.answer.clear_moves(),
            },
            LessonMsg::SendTokenOn => {
                if let Some(playing) = &mut self.playing {
                    playing.send_on();
                }
            }
            LessonMsg::Check => self.submitted = self.attempt(),

            LessonMsg::SetParameter { index, value } => {
                let Some(family) = self.step().family() else { return };
                let sketch = context.game.sketch();
                let mut parameters = family.parameters_of(sketch);
                parameters[index].value = value;
                replace_game(
                    &self.step().member_text(family, &parameters),
                    sketch.adversarial,
                    out,
                );
            }
            LessonMsg::RestoreGame => self.set_question.restore(out),
            LessonMsg::KeepGame => {
                out.open(Opening::new(Origin::Own, context.content.clone()));
                let notice = Notice::info("The game is now one of My games, under File.");
                out.command(Command::NotifyIfSaved { work: context.content.to_work(), notice });
            }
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
