//! Turns what the author does in the Deck tab into commands.

use casement::internal::game::{Limit, Sketch};

use crate::lessons::{DeckEdit, StepBoard, StepEdit};
use crate::model::command::{Command, DeckChange, Requests};
use crate::model::context::Context;
use crate::model::documents::{Content, DeckSheet, Opening};
use crate::model::notice::Notice;
use crate::model::view::Tab;

/// The open deck, and the step that is on the canvas. Steps count from 1.
pub struct DeckEditor<'a> {
    pub sheet: &'a DeckSheet,
    pub picked: Option<usize>,
}

impl DeckEditor<'_> {
    pub fn set_title(&self, title: String, out: &mut Requests) {
        let change = self.change(&DeckEdit::Title(title));
        out.command(Command::ChangeDeck(DeckChange { merge_key: Some("deck's title"), ..change }));
    }

    /// Takes the deck's whole text, as it has been typed.
    pub fn set_text(&self, text: &str, out: &mut Requests) {
        let change = self.change_to(text);
        out.command(Command::ChangeDeck(DeckChange { merge_key: Some("deck's text"), ..change }));
    }

    /// Changes one field of the picked step. Keys typed in a row are one step to undo.
    pub fn edit_step(&self, edit: StepEdit, out: &mut Requests) {
        let Some(picked) = self.picked else { return };
        let merge_key = match edit {
            StepEdit::Hidden(_) | StepEdit::InvitesPlay(_) | StepEdit::Task(_) => None,
            StepEdit::Title(_)
            | StepEdit::Text(_)
            | StepEdit::Question(_)
            | StepEdit::Hint(_)
            | StepEdit::Moral(_) => Some("step's field"),
        };
        let change = self.change(&DeckEdit::Step(picked, edit));
        out.command(Command::ChangeDeck(DeckChange { merge_key, ..change }));
    }

    /// Exchanges two steps. The picked step stays picked, wherever it goes.
    pub fn swap(&self, one: usize, other: usize, out: &mut Requests) {
        let numbers = 1..=self.sheet.rows.len();
        if !numbers.contains(&one) || !numbers.contains(&other) {
            return;
        }

        let step = match self.picked {
            Some(picked) if picked == one => Some(other),
            Some(picked) if picked == other => Some(one),
            picked => picked,
        };
        let change = self.change(&DeckEdit::Swap(one, other));
        out.command(Command::ChangeDeck(DeckChange { step, ..change }));
    }

    /// The change that deletes a step, and keeps the deck before it as a version.
    pub fn deletion(&self, number: usize) -> DeckChange {
        let step = self.picked.map(|picked| if picked > number { picked - 1 } else { picked });
        DeckChange { step, keeps_version: true, ..self.change(&DeckEdit::Remove(number)) }
    }

    /// Makes the game on the canvas a step, after the one that is picked.
    pub fn add_step(&self, context: &Context, out: &mut Requests) {
        if context.game.is_unbuilt_model() {
            out.notify(Notice::info("This model has no game yet. Add it once it is built."));
            return;
        }

        let content = Content {
            document: context.game.standalone_document(),
            machines: context.documents.content().machines.clone(),
        };
        let board = content.to_deck_step();
        if let Err(limit) = self.check_room_for(&board, content.sketch()) {
            let refusal = format!("This game cannot be added: that would go {limit}.");
            out.notify(Notice::error(refusal));
            return;
        }

        let number = self.picked.unwrap_or(self.sheet.rows.len()) + 1;
        let title = content.sketch().title.clone().unwrap_or_default();
        let edit = DeckEdit::Add { number, title, board, hidden: context.view.hidden };
        out.command(Command::ChangeDeck(DeckChange { step: Some(number), ..self.change(&edit) }));
        out.command(Command::ShowTab(Tab::Deck));

        if context.documents.prism_model().is_some() {
            let caveat = "In a deck the window counts edges, two to each of the model’s steps.";
            out.notify(Notice::info(caveat));
        }
    }

    /// Opens the deck as a student would take it, from the step that is picked, or says why it is
    /// not ready for that.
    pub fn take_as_student(&self, out: &mut Requests) {
        match self.sheet.step_for_students(self.picked.unwrap_or(1)) {
            Ok(place) => out.open(Opening::lesson(place)),
            Err(obstacle) => out.notify(Notice::info(obstacle)),
        }
    }

    /// Fails with the first limit that one more step, with this game, would pass.
    fn check_room_for(&self, board: &StepBoard, sketch: &Sketch) -> Result<(), Limit> {
        Limit::DeckSteps.check(self.sheet.rows.len() + 1)?;
        Limit::DrawnVertices.check(sketch.vertices.len())?;
        Limit::DrawnEdges.check(sketch.edges.len())?;
        Limit::DeckGameBytes.check(board.file.len())?;
        Limit::DeckBytes.check(self.sheet.text.len() + board.file.len())
    }

    /// The change that makes this edit, and leaves the same step on the canvas.
    fn change(&self, edit: &DeckEdit) -> DeckChange {
        self.change_to(&self.sheet.draft.text_after(edit))
    }

    fn change_to(&self, text: &str) -> DeckChange {
        DeckChange { text: text.into(), merge_key: None, step: self.picked, keeps_version: false }
    }
}
