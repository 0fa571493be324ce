//! Changing the open game, and passing the change on to the drawing and to the deck.

use casement::internal::editor::{Document, Edit};
use casement::internal::format::game::TextFix;

use crate::lessons::{DeckEdit, Renaming};
use crate::model::command::Requests;
use crate::model::documents::{Commit, Content, evident_renamings, renamings_by};
use crate::model::effect::{Effect, Timer};
use crate::model::mode::Mode;
use crate::model::notice::{Notice, as_sentence};
use crate::model::shared::Shared;
use crate::model::shown::BuiltGame;
use crate::model::state::Model;
use crate::model::view::Selection;

/// A pause this long in typing ends a step of the undo history.
const TYPING_PAUSE_MS: u32 = 1000;

impl Model {
    /// `selection` takes effect if the edit does.
    pub(super) fn edit(
        &mut self,
        edit: Edit,
        merge_key: Option<&'static str>,
        selection: Option<Selection>,
        out: &mut Requests,
    ) {
        let edit = self.game.drawing.edit_of_text(edit);
        match self.documents.edit(&edit, merge_key, out) {
            Ok(commit) => {
                if let Some(selection) = selection {
                    self.view.selection = selection;
                }
                self.pass_on_change(commit, renamings_by(&edit));
            }
            Err(error) => self.view.notify(Notice::info(as_sentence(error))),
        }
    }

    pub(super) fn type_text(&mut self, text: &str, out: &mut Requests) {
        let before = self.step_before_retyping();
        let commit = self.documents.type_text(text, out);
        self.after_retyping(commit, before);
        out.effect(Effect::SetTimer(Timer::TypingPause, TYPING_PAUSE_MS));
    }

    /// Does nothing once the text has changed, as after the first half of a double click.
    pub(super) fn take_fix(&mut self, fix: &TextFix) {
        let remarks = self.context().remarks();
        if remarks.iter().any(|remark| remark.fix.as_ref() == Some(fix)) {
            let fixed = fix.apply(self.game.document().text());
            self.replace_text(Document::new(fixed));
        }
    }

    pub(super) fn tidy(&mut self, out: &mut Requests) {
        self.edit(self.game.drawing.tidied(), None, None, out);
        if !self.game.drawing.out_of_date {
            self.game.draw_afresh(&self.view.selection);
        }
        self.parts.canvas.fit();
    }

    pub(super) fn replace_text(&mut self, document: Document) {
        let before = self.step_before_retyping();
        let commit = self.documents.replace_text(document);
        self.after_retyping(commit, before);
        self.parts.canvas.fit();
    }

    pub(super) fn show_built_game(&mut self, game: Shared<BuiltGame>) {
        // In another build of the model, the same names stand for other states.
        self.view.selection = Selection::default();
        self.game.take_built(game);
        self.parts.canvas.fit();
    }

    /// Must follow every change of the open game. `commit` is `None` if its history got no step.
    pub(super) fn after_game_change(&mut self, commit: Option<Commit>) {
        // The game on show has yet to catch up with the change.
        let before = self.mode.deck_step().map(|_| self.game.document().clone());
        self.after_retyping(commit, before);
    }

    /// The text whose names the deck's step uses, if one is on the canvas. Nothing else needs it,
    /// and finding it may take a parse.
    fn step_before_retyping(&self) -> Option<Document> {
        self.mode.deck_step()?;
        Some(self.documents.document_before_retyping())
    }

    /// Passes on a change that does not say what it renamed. For a deck's step, that is found by
    /// comparing the game with the text `before`.
    fn after_retyping(&mut self, commit: Option<Commit>, before: Option<Document>) {
        let renamings = match before {
            Some(before) => evident_renamings(&before, &self.documents.content().document),
            None => Vec::new(),
        };
        self.pass_on_change(commit, renamings);
    }

    /// Brings the drawing, the selection and the deck up to date with the open game.
    fn pass_on_change(&mut self, commit: Option<Commit>, renamings: Vec<Renaming>) {
        self.game.refresh(&self.documents.content().document, &self.view.selection);
        if !self.game.drawing.out_of_date {
            self.view.selection.keep_within(self.game.sketch());
        }
        if let Some(commit) = commit {
            self.write_game_into_deck(commit, renamings);
        }
    }

    /// If the game on the canvas is a step of the deck that is being written, updates the deck.
    fn write_game_into_deck(&mut self, commit: Commit, renamings: Vec<Renaming>) {
        let Mode::EditingDeck { step, written } = &mut self.mode else { return };
        let Some(sheet) = self.documents.deck() else { return };

        let game = Content {
            document: self.game.standalone_document(),
            machines: self.documents.content().machines.clone(),
        };
        let edit = DeckEdit::Board { number: *step, board: game.to_deck_step(), renamings };
        let text = sheet.draft.text_after(&edit);
        self.documents.change_deck_from_canvas(text.into(), *step, commit);

        if let Some(rewritten) = self.documents.deck().and_then(|sheet| sheet.draft.board(*step)) {
            *written = rewritten;
        }
    }
}
