//! Turns what the author does in the Deck tab into commands.

use casement::internal::game::Limit;

use crate::lessons::{DeckEdit, Lesson, LessonPlace, LessonSource, StepEdit};
use crate::model::command::{Command, DeckChange, Requests};
use crate::model::context::Context;
use crate::model::documents::{Content, DeckOpening, DeckSheet, Opening, Origin};
use crate::model::notice::Notice;
use crate::model::view::Tab;

/// The open deck, and the step that is on the canvas.
pub struct DeckEditor<'a> {
    pub sheet: &'a DeckSheet,
    pub picked: Option<usize>,
}

impl DeckEditor<'_> {
    /// The change that makes this edit, and leaves the same step on the canvas.
    pub fn change(&self, edit: &DeckEdit) -> DeckChange {
        self.change_to(&self.sheet.draft.text_after(edit))
    }

    pub fn change_to(&self, text: &str) -> DeckChange {
        DeckChange { text: text.into(), merge_key: None, step: self.picked, keeps_version: false }
    }

    pub fn edit_step(&self, edit: StepEdit) -> Option<DeckChange> {
        let is_typed =
            !matches!(edit, StepEdit::Hidden(_) | StepEdit::InvitesPlay(_) | StepEdit::Task(_));
        let change = self.change(&DeckEdit::Step(self.picked?, edit));
        Some(DeckChange { merge_key: is_typed.then_some("step's field"), ..change })
    }

    /// The picked step stays picked, wherever it goes.
    pub fn swap(&self, one: usize, other: usize) -> Option<DeckChange> {
        let numbers = 1..=self.sheet.rows.len();
        if !numbers.contains(&one) || !numbers.contains(&other) {
            return None;
        }
        let step = match self.picked {
            Some(picked) if picked == one => Some(other),
            Some(picked) if picked == other => Some(one),
            picked => picked,
        };
        Some(DeckChange { step, ..self.change(&DeckEdit::Swap(one, other)) })
    }

    pub fn delete(&self, number: usize) -> DeckChange {
        let step = self.picked.map(|picked| if picked > number { picked - 1 } else { picked });
        DeckChange { step, keeps_version: true, ..self.change(&DeckEdit::Remove(number)) }
    }

    /// Makes the game on the canvas a step, after the one that is picked.
    pub fn add_step(&self, context: &Context, out: &mut Requests) {
        if context.game.is_unbuilt_model() {
            return out
                .notify(Notice::info("This model has no game yet. Add it once it is built."));
        }
        let content = Content {
            document: context.game.standalone_document(),
            machines: context.documents.content().machines.clone(),
        };
        let board = content.to_deck_step();
        let sketch = content.sketch();

        let sizes = [
            (Limit::DeckSteps, self.sheet.rows.len() + 1),
            (Limit::DrawnVertices, sketch.vertices.len()),
            (Limit::DrawnEdges, sketch.edges.len()),
            (Limit::DeckGameBytes, board.file.len()),
            (Limit::DeckBytes, self.sheet.text.len() + board.file.len()),
        ];
        if let Err(limit) = sizes.into_iter().try_for_each(|(limit, size)| limit.check(size)) {
            let refusal = format!("This game cannot be added: that would go {limit}.");
            return out.notify(Notice::error(refusal));
        }

        let number = self.picked.unwrap_or(self.sheet.rows.len()) + 1;
        let title = sketch.title.clone().unwrap_or_default();
        let edit = DeckEdit::Add { number, title, board, hidden: context.view.hidden };
        out.command(Command::ChangeDeck(DeckChange { step: Some(number), ..self.change(&edit) }));
        out.command(Command::ShowTab(Tab::Deck));
        if context.documents.model().is_some() {
            out.notify(Notice::info(
                "In a deck the window counts edges, two to each of the model’s steps.",
            ));
        }
    }

    /// Opens the deck as a student would take it, from the step that is picked. Returns whether the
    /// deck is ready for that.
    pub fn take_as_student(&self, out: &mut Requests) -> bool {
        match self.sheet.step_for_students(self.picked.unwrap_or(1)) {
            Ok(place) => {
                out.open(Opening::lesson(place));
                true
            }
            Err(obstacle) => {
                out.notify(Notice::info(obstacle));
                false
            }
        }
    }
}

/// Keeps the lesson or deck that is being taken in My games, and opens it in the editor.
pub fn edit_lesson(context: &Context, out: &mut Requests) {
    let Some(LessonPlace { lesson, number }) = context.mode.lesson_place() else { return };
    if context.view.embed {
        return;
    }
    if context.documents.has_deck_text(&lesson.text) {
        out.command(Command::ShowDeckStep(*number));
    } else {
        out.command(Command::OpenDeck(DeckOpening::new(&lesson.text, Origin::Own, Some(*number))));
    }
}

/// A student who opens a file must not land among the answers, so only a deck that has an error
/// opens in the editor. Returns whether it does.
pub fn open_text(text: &str, out: &mut Requests) -> bool {
    if let Err(limit) = Limit::DeckBytes.check(text.len()) {
        out.notify(Notice::error(format!("This deck could not be opened: it is {limit}.")));
        return false;
    }
    match Lesson::read(text, LessonSource::Deck) {
        Ok(lesson) => {
            if let Some(place) = LessonPlace::new(&lesson, 1) {
                out.open(Opening::lesson(place));
            }
            false
        }
        Err(errors) => {
            out.command(Command::OpenDeck(DeckOpening::new(text, Origin::Visiting, None)));
            out.notify(Notice::error(format!(
                "This deck has an error, so it cannot be taken yet: {}.",
                errors[0]
            )));
            true
        }
    }
}
