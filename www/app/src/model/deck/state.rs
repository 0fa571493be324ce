//! The deck that is being written, and how it and the canvas follow each other.

use std::rc::Rc;

use crate::model::history::History;
use casement::internal::format::machine_lines;

use super::open_deck::{DeckRevision, OpenDeck};
use super::sheet::DeckSheet;
use crate::lessons::{DeckEdit, Paragraph, StepBoard};
use crate::model::board::{Board, DeckPlace, Opening, Origin, Tab};
use crate::model::content::Content;
use crate::model::effect::Effect;
use crate::model::jobs::JobSlot;
use crate::model::lesson::{Facts, FindFacts};
use crate::model::shared::Shared;

/// The canvas and the step, when they last agreed.
struct Agreement {
    content: Content,
    adversarial: bool,
    /// While this stays the same, edits on the canvas are one step to undo.
    undo_depth: usize,
    written: StepBoard,
}

pub struct Authoring {
    pub(super) deck: Option<OpenDeck>,
    /// Decks that were closed before they could be saved.
    pub(super) left: Vec<OpenDeck>,
    pub sheet: Option<Shared<DeckSheet>>,
    /// Whether the tab shows the .lesson text in place of the form.
    pub is_as_text: bool,
    /// The title of the step that the last edit deleted.
    pub deleted: Option<String>,
    /// The solver's answer to the step's task, and the facts behind that and the step's text.
    pub solution: Option<Paragraph>,
    pub facts: Facts,
    pub finding: JobSlot<FindFacts>,
    agreement: Option<Agreement>,
    /// The step that the solution and the facts are of.
    asked: Option<DeckPlace>,
    openings: u32,
}

impl Default for Authoring {
    fn default() -> Self {
        Self {
            deck: None,
            left: Vec::new(),
            sheet: None,
            is_as_text: false,
            deleted: None,
            solution: None,
            facts: Facts::default(),
            finding: JobSlot::new("deck facts"),
            agreement: None,
            asked: None,
            openings: 0,
        }
    }
}

impl Authoring {
    /// The entry of My games that edits go to.
    pub fn key(&self) -> Option<&str> {
        self.deck.as_ref()?.key()
    }

    /// Whether Undo and Redo can, if they are the deck's. They are while the canvas shows one of
    /// its steps.
    pub fn can_travel(&self, board: &Board) -> Option<(bool, bool)> {
        let history = &self.deck.as_ref().filter(|_| board.deck_place().is_some())?.history;
        Some((history.can_undo(), history.can_redo()))
    }

    /// `is_revisit` says that the browser is at the step's address already.
    pub fn open(
        &mut self,
        text: &str,
        key: Option<String>,
        step: usize,
        is_revisit: bool,
        board: &mut Board,
    ) {
        let goes_on = |deck: &OpenDeck| {
            deck.held.as_ref().is_some_and(|held| Some(&held.0) == key.as_ref() && *held.1 == *text)
        };
        if !self.deck.as_ref().is_some_and(goes_on) {
            self.put_away();
            self.openings += 1;
            self.deck = Some(OpenDeck::new(self.openings, text.into(), key));
            self.reread();
        }
        self.show(step, is_revisit, board);
    }

    pub(super) fn put_away(&mut self) {
        self.left.extend(self.deck.take());
        (self.sheet, self.agreement, self.deleted, self.is_as_text) = (None, None, None, false);
    }

    /// Puts a step on the canvas, or the nearest that there is.
    pub(super) fn show(&mut self, step: usize, is_revisit: bool, board: &mut Board) {
        let Some(sheet) = self.sheet.clone() else { return };
        let number = step.min(sheet.rows.len());
        if let Some((written, place)) = sheet.draft.board(number).zip(self.place(number)) {
            let opening = Opening {
                adversarial: written.adversarial,
                ..Opening::new(Origin::Deck(place), content_of(&written))
            };
            if is_revisit {
                board.follow(opening, true)
            } else {
                board.open(opening)
            }
            self.agree(written, board);
        } else {
            leave_the_step(board);
        }
        (board.tab, board.dialog) = (Tab::Deck, None);
    }

    /// Edits in a row under one `merge_key` are one step to undo. `step` is the one to show
    /// afterwards.
    pub(super) fn edit(
        &mut self,
        edit: &DeckEdit,
        merge_key: Option<&'static str>,
        step: Option<usize>,
        board: &mut Board,
    ) {
        if let Some(text) = self.sheet.as_ref().map(|sheet| sheet.draft.text_after(edit)) {
            self.rewrite(text.into(), merge_key, step, board);
        }
    }

    pub(super) fn rewrite(
        &mut self,
        text: Rc<str>,
        merge_key: Option<&'static str>,
        step: Option<usize>,
        board: &mut Board,
    ) {
        self.record(text, merge_key, step, board);
        self.settle(step, board);
    }

    pub(super) fn travel(&mut self, way: fn(&mut History<DeckRevision>), board: &mut Board) {
        let Some(deck) = &mut self.deck else { return };
        way(&mut deck.history);
        let step = deck.history.current().step.or(board.deck_place().map(|place| place.number));
        self.reread();
        self.settle(step, board);
    }

    pub fn follow(&mut self, board: &mut Board, effects: &mut Vec<Effect>) {
        let tried = board.lesson_place().filter(|place| self.holds(&place.lesson.text));
        match tried.map(|place| place.number) {
            _ if board.tab != Tab::Deck => {}
            _ if self.deck.is_none() => {
                board.tab = if board.lesson_place().is_some() { Tab::Lesson } else { Tab::Answer }
            }
            Some(number) => self.show(number, false, board),
            None => {}
        }
        self.take_canvas_edits(board);
        self.left.retain(OpenDeck::has_unsaved_work);
        self.left.iter_mut().chain(&mut self.deck).for_each(|deck| deck.save(effects));
        if let Some(place) = board.deck_place().and_then(|place| self.place(place.number)) {
            board.move_within_deck(place);
        }
        self.ask(board, effects);
    }

    pub fn holds(&self, text: &str) -> bool {
        self.deck.as_ref().is_some_and(|deck| **deck.text() == *text)
    }

    fn record(
        &mut self,
        text: Rc<str>,
        merge_key: Option<&'static str>,
        step: Option<usize>,
        board: &Board,
    ) {
        let Some(deck) = self.deck.as_mut().filter(|deck| *deck.text() != text) else { return };
        deck.history.replace(DeckRevision {
            text: deck.text().clone(),
            step: board.deck_place().map(|place| place.number),
        });
        deck.history.push(DeckRevision { text, step }, merge_key);
        deck.is_own = true;
        self.reread();
    }

    fn reread(&mut self) {
        self.sheet = self.deck.as_ref().map(|deck| Shared::new(DeckSheet::of(deck.text().clone())));
        self.deleted = None;
    }

    /// After the deck has changed, disturbs the canvas only if the step to show has another game.
    fn settle(&mut self, step: Option<usize>, board: &mut Board) {
        let Some((number, sheet)) = step.zip(self.sheet.clone()) else { return };
        let is_same = board.deck_place().is_some()
            && self
                .agreement
                .as_ref()
                .is_some_and(|agreed| Some(&agreed.written) == sheet.draft.board(number).as_ref());
        match self.place(number).filter(|_| is_same) {
            Some(place) => board.move_within_deck(place),
            None => {
                let (tab, dialog, is_on_a_step) =
                    (board.tab, board.dialog, board.deck_place().is_some());
                self.show(number, is_on_a_step, board);
                (board.tab, board.dialog) = (tab, dialog);
            }
        }
    }

    fn take_canvas_edits(&mut self, board: &Board) {
        let (Some(place), Some(agreed), Some(sheet)) =
            (board.deck_place(), &self.agreement, &self.sheet)
        else {
            return;
        };
        if agreed.content == *board.content() && agreed.adversarial == board.adversarial {
            return;
        }
        let text = sheet.draft.text_after(&DeckEdit::Board(place.number, on_canvas(board)));
        if let Some(deck) = &mut self.deck
            && (agreed.undo_depth != board.undo_depth() || agreed.adversarial != board.adversarial)
        {
            deck.history.seal();
        }
        self.record(text.into(), Some("canvas"), Some(place.number), board);
        if let Some(written) = self.sheet.as_ref().and_then(|sheet| sheet.draft.board(place.number))
        {
            self.agree(written, board);
        }
    }

    fn agree(&mut self, written: StepBoard, board: &Board) {
        let (content, adversarial, undo_depth) =
            (board.content().clone(), board.adversarial, board.undo_depth());
        self.agreement = Some(Agreement { content, adversarial, undo_depth, written });
    }

    fn place(&self, number: usize) -> Option<DeckPlace> {
        let deck = self.deck.as_ref()?;
        let key = deck.key().filter(|_| deck.failure.is_none()).map(String::from);
        Some(DeckPlace { text: deck.text().clone(), number, key })
    }

    /// Has the solver try the step, so that its author is the first to learn of a task without an
    /// answer.
    fn ask(&mut self, board: &Board, effects: &mut Vec<Effect>) {
        let place = board.deck_place().filter(|_| board.tab == Tab::Deck && !board.hidden);
        if place != self.asked.as_ref() {
            self.asked = place.cloned();
            let step = place
                .zip(self.sheet.as_ref())
                .and_then(|(place, sheet)| sheet.draft.step(place.number));
            self.solution = step.as_ref().and_then(|step| step.exercise.as_ref()?.task.solution());
            let mut queries = step.as_ref().map(|step| step.facts()).unwrap_or_default();
            queries.extend(self.solution.iter().flat_map(Paragraph::queries).cloned());
            let input = board.input.clone().filter(|_| !queries.is_empty());
            let machine = step.and_then(|step| step.machine_file());
            self.finding
                .want(input.map(|input| FindFacts(input, machine, queries.clone())), effects);
            self.facts.queries = Rc::new(queries);
        }
        self.facts.findings = self.finding.done().cloned();
    }
}

pub(super) fn on_canvas(board: &Board) -> StepBoard {
    let file = machine_lines::attach(&board.standalone_text(), &board.content().machines);
    StepBoard { file, adversarial: board.adversarial }
}

/// The game stays on the canvas, and is no longer the deck's.
pub(super) fn leave_the_step(board: &mut Board) {
    if board.deck_place().is_some() {
        board.open(Opening {
            adversarial: board.adversarial,
            ..Opening::new(Origin::Visiting, board.content().clone())
        });
    } else if board.openings == 0 {
        board.follow(Opening::blank(), true);
    }
}

fn content_of(written: &StepBoard) -> Content {
    let machine_lines::Detached { text, machines, .. } = machine_lines::detach(&written.file);
    Content::new(text, machines)
}
