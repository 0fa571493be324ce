//! Opening, changing and closing the deck that is being written, and keeping one of its steps on
//! the canvas. Undo and Redo are here too, since they may have to change the step.

use crate::model::command::{DeckChange, Requests};
use crate::model::documents::{Arrival, DeckOpening, Opening, Origin};
use crate::model::mode::Mode;
use crate::model::state::Model;
use crate::model::view::Tab;
use crate::model::work::WorkKind;

impl Model {
    pub(super) fn open_deck(&mut self, opening: &DeckOpening, out: &mut Requests) {
        self.documents.open_deck(opening);
        self.show_deck_editor(opening.step, opening.arrival, out);
    }

    pub(super) fn close_deck(&mut self, out: &mut Requests) {
        self.documents.close_deck();
        self.leave_deck_step(out);
        if self.view.tab == Tab::Deck {
            self.view.tab = if self.mode.study().is_some() { Tab::Lesson } else { Tab::Answer };
        }
    }

    pub(super) fn pick_deck_step(&mut self, number: usize, out: &mut Requests) {
        if self.mode.deck_step() != Some(number) {
            self.documents.end_step();
            self.show_deck_editor(Some(number), Arrival::NewEntry, out);
        }
    }

    pub(super) fn change_deck(&mut self, change: DeckChange, out: &mut Requests) {
        let DeckChange { text, merge_key, step, keeps_version } = change;
        if keeps_version {
            self.documents.require_version(WorkKind::Deck);
        }
        self.documents.change_deck(text, merge_key, self.mode.deck_step(), step);
        self.follow_changed_deck(step, out);
    }

    pub(super) fn undo(&mut self, kind: WorkKind, out: &mut Requests) {
        self.documents.undo(kind);
        self.follow_history(kind, out);
    }

    pub(super) fn redo(&mut self, kind: WorkKind, out: &mut Requests) {
        self.documents.redo(kind);
        self.follow_history(kind, out);
    }

    fn follow_history(&mut self, kind: WorkKind, out: &mut Requests) {
        match kind {
            WorkKind::Game => self.after_game_change(None),
            WorkKind::Deck => {
                let step = self.documents.remembered_deck_step().or(self.mode.deck_step());
                self.follow_changed_deck(step, out);
            }
        }
    }

    /// Shows the Deck tab, with `step` on the canvas.
    pub(super) fn show_deck_editor(
        &mut self,
        step: Option<usize>,
        arrival: Arrival,
        out: &mut Requests,
    ) {
        self.put_step_on_canvas(step, arrival, out);
        self.view.tab = Tab::Deck;
        self.view.dialog = None;
    }

    /// After the deck has changed, disturbs the canvas only if `step` has another game than the one
    /// that is there.
    fn follow_changed_deck(&mut self, step: Option<usize>, out: &mut Requests) {
        let Some(number) = step else { return };
        let wanted = self.documents.deck().and_then(|sheet| sheet.draft.board(number));
        let arrival = match &mut self.mode {
            Mode::EditingDeck { step, written } if wanted.as_ref() == Some(written) => {
                *step = number;
                return;
            }
            Mode::EditingDeck { .. } => Arrival::Revisit,
            _ => Arrival::NewEntry,
        };

        let tab = self.view.tab;
        let dialog = self.view.dialog;
        self.put_step_on_canvas(step, arrival, out);
        self.view.tab = tab;
        self.view.dialog = dialog;
    }

    /// A step past the deck's end stands for its last one.
    fn put_step_on_canvas(&mut self, step: Option<usize>, arrival: Arrival, out: &mut Requests) {
        let Some(sheet) = self.documents.deck() else { return };
        let opening = step.and_then(|step| {
            let number = step.min(sheet.rows.len());
            Some(Opening::deck_step(number, sheet.draft.board(number)?))
        });
        match opening {
            Some(opening) => self.open(opening.arriving(arrival), out),
            None => self.leave_deck_step(out),
        }
    }

    /// The game stays on the canvas, but is no longer the deck's.
    fn leave_deck_step(&mut self, out: &mut Requests) {
        match self.mode {
            Mode::EditingDeck { .. } => {
                self.open(Opening::new(Origin::Visiting, self.documents.content().clone()), out);
            }
            Mode::Starting | Mode::Welcome(_) => {
                self.open(Opening::blank().arriving(Arrival::Revisit), out)
            }
            Mode::Playground | Mode::Lesson(_) | Mode::Exercise(..) => {}
        }
    }
}
