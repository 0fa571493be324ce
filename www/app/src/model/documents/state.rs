//! Which works are open, and going from one to another.

use std::rc::Rc;

use casement::internal::format::model_file::ModelFile;

use super::content::Content;
use super::deck_sheet::DeckSheet;
use super::open_work::{Commit, OpenWork, Revision};
use super::opening::{DeckOpening, Opening, Origin};
use crate::model::shared::Shared;
use crate::model::storage::WorkId;
use crate::model::work::{Work, WorkKind};

/// How many saved works keep their undo history after they are closed.
const MOST_CLOSED: usize = 8;

/// What is remembered from one edit of the open game to the next.
#[derive(Default)]
pub(super) struct RecentEdits {
    /// Whether the last edit took vertices, edges or lines away.
    pub is_deleting: bool,
    /// Whether a change called for a version, and has yet to be written into the deck.
    pub wants_version: bool,
}

pub(super) struct OpenDeck {
    pub work: OpenWork,
    /// What is parsed from the deck's present text.
    sheet: Shared<DeckSheet>,
}

pub struct Documents {
    /// The game or model on the canvas.
    pub(super) game: OpenWork,
    /// What is parsed from the game's present text.
    pub(super) content: Content,
    pub(super) recent: RecentEdits,
    /// The deck that is being written. It stays open while other games are looked at.
    pub(super) deck: Option<OpenDeck>,
    /// Works that were open before, with their histories, the latest last.
    pub(super) closed: Vec<OpenWork>,
    last_id: WorkId,
    pub(super) is_save_timed: bool,
    pub(super) has_asked_to_persist: bool,
}

impl Default for Documents {
    fn default() -> Self {
        let blank = Opening::blank();
        Self {
            game: new_game(WorkId::default(), &blank),
            content: blank.content,
            recent: RecentEdits::default(),
            deck: None,
            closed: Vec::new(),
            last_id: WorkId::default(),
            is_save_timed: false,
            has_asked_to_persist: false,
        }
    }
}

impl Documents {
    /// The open game or model.
    pub fn content(&self) -> &Content {
        &self.content
    }

    /// The open text as a model in the PRISM language, if it is one.
    pub fn prism_model(&self) -> Option<&ModelFile> {
        self.content.document.model()
    }

    /// Where the open game came from.
    pub fn origin(&self) -> &Origin {
        &self.game.revision().origin
    }

    /// The open deck, if there is one.
    pub fn deck(&self) -> Option<&Shared<DeckSheet>> {
        self.deck.as_ref().map(|deck| &deck.sheet)
    }

    /// Whether a deck is open, and has this very text.
    pub fn has_deck_text(&self, text: &str) -> bool {
        self.deck().is_some_and(|sheet| *sheet.text == *text)
    }

    /// How many games and decks have been opened. Views key on it, to start afresh with each.
    pub fn opening_count(&self) -> u32 {
        self.last_id.0
    }

    pub fn id(&self, kind: WorkKind) -> Option<WorkId> {
        Some(self.open(kind)?.id)
    }

    pub fn work(&self, kind: WorkKind) -> Option<Work> {
        Some(self.open(kind)?.work())
    }

    /// The key of the entry in storage that edits go to.
    pub fn key(&self, kind: WorkKind) -> Option<&str> {
        self.open(kind)?.key()
    }

    /// The key of the entry in which a reload would find the work as it is.
    pub fn key_for_reload(&self, kind: WorkKind) -> Option<&str> {
        self.open(kind)?.key_for_reload()
    }

    pub fn can_undo(&self, kind: WorkKind) -> bool {
        self.open(kind).is_some_and(|open| open.history().can_undo())
    }

    pub fn can_redo(&self, kind: WorkKind) -> bool {
        self.open(kind).is_some_and(|open| open.history().can_redo())
    }

    pub fn undo(&mut self, kind: WorkKind) {
        if let Some(open) = self.open_mut(kind) {
            open.undo();
            self.parse_again(kind);
        }
    }

    pub fn redo(&mut self, kind: WorkKind) {
        if let Some(open) = self.open_mut(kind) {
            open.redo();
            self.parse_again(kind);
        }
    }

    /// Makes the next change of the game or the deck a step of its own to undo.
    pub fn end_step(&mut self) {
        for open in self.all_mut() {
            open.end_step();
        }
    }

    /// Has the next save keep the work as it is now, as an earlier version.
    pub fn require_version(&mut self, kind: WorkKind) {
        if let Some(open) = self.open_mut(kind) {
            open.require_version();
        }
    }

    /// Records whether the open game's answers are hidden, which is saved with it.
    pub fn set_hidden(&mut self, hidden: bool) {
        self.game.set_hidden(hidden);
    }

    /// `hidden` says whether the game's answers start hidden.
    pub fn open_game(&mut self, opening: &Opening, hidden: bool) {
        let fresh = new_game(self.next_id(), opening);
        let leaving = std::mem::replace(&mut self.game, fresh);
        self.close(leaving);

        match self.take_closed(opening.key.as_deref(), &opening.content.to_work()) {
            Some(earlier) => {
                self.game = earlier;
                self.parse_again(WorkKind::Game);
            }
            None => self.content = opening.content.clone(),
        }
        self.recent = RecentEdits::default();
        self.game.start_hidden(hidden);
        self.forget_oldest_closed();
    }

    pub fn open_deck(&mut self, opening: &DeckOpening) {
        self.close_deck();
        let work = Work::deck(opening.text.clone());
        let open = self.take_closed(opening.key.as_deref(), &work).unwrap_or_else(|| {
            let revision = Revision::new(opening.origin.clone(), Rc::default());
            OpenWork::new(self.next_id(), work, revision, opening.key.clone()).imported(true)
        });
        self.set_deck(open);
        self.forget_oldest_closed();
    }

    pub fn close_deck(&mut self) {
        if let Some(deck) = self.deck.take() {
            self.close(deck.work);
        }
    }

    /// Makes a closed work, which storage refused, the open one of its kind again.
    pub fn reopen(&mut self, id: WorkId) {
        let Some(index) = self.closed.iter().position(|closed| closed.id == id) else { return };
        let reopened = self.closed.remove(index).resumed();
        match reopened.work().kind {
            WorkKind::Game => {
                let leaving = std::mem::replace(&mut self.game, reopened);
                self.close(leaving);
                self.parse_again(WorkKind::Game);
            }
            WorkKind::Deck => {
                self.close_deck();
                self.set_deck(reopened);
            }
        }
    }

    /// Gives the deck a new text. Undo and Redo will show the steps that are on the canvas before
    /// and after it.
    pub fn change_deck(
        &mut self,
        text: Rc<str>,
        merge_key: Option<&'static str>,
        step_before: Option<usize>,
        step_after: Option<usize>,
    ) {
        let Some(OpenDeck { work, sheet }) = &mut self.deck else { return };
        if sheet.text == text {
            return;
        }
        work.revision_mut().deck_step = step_before;
        let revision = Revision { deck_step: step_after, ..work.revision().clone() };
        work.commit(text, revision, merge_key);
        self.parse_again(WorkKind::Deck);
    }

    /// Like [`Self::change_deck`], for a change that was made to the game of `step` on the canvas.
    /// The deck's history gets a new step only if the game's did.
    pub fn change_deck_from_canvas(&mut self, text: Rc<str>, step: usize, commit: Commit) {
        let Some(deck) = &mut self.deck else { return };
        if commit == Commit::NewStep {
            deck.work.end_step();
        }
        if std::mem::take(&mut self.recent.wants_version) {
            deck.work.require_version();
        }
        self.change_deck(text, Some("canvas"), Some(step), Some(step));
    }

    /// The step that was on the canvas when the deck last had its present text.
    pub fn remembered_deck_step(&self) -> Option<usize> {
        self.deck.as_ref()?.work.revision().deck_step
    }

    pub(super) fn open(&self, kind: WorkKind) -> Option<&OpenWork> {
        match kind {
            WorkKind::Game => Some(&self.game),
            WorkKind::Deck => self.deck.as_ref().map(|deck| &deck.work),
        }
    }

    fn open_mut(&mut self, kind: WorkKind) -> Option<&mut OpenWork> {
        match kind {
            WorkKind::Game => Some(&mut self.game),
            WorkKind::Deck => self.deck.as_mut().map(|deck| &mut deck.work),
        }
    }

    /// The closed works, and then the open ones.
    pub(super) fn all_mut(&mut self) -> impl Iterator<Item = &mut OpenWork> {
        let deck = self.deck.as_mut().map(|deck| &mut deck.work);
        self.closed.iter_mut().chain(deck).chain([&mut self.game])
    }

    fn next_id(&mut self) -> WorkId {
        self.last_id.0 += 1;
        self.last_id
    }

    fn set_deck(&mut self, work: OpenWork) {
        let sheet = Shared::new(DeckSheet::of(work.history().text().clone()));
        self.deck = Some(OpenDeck { work, sheet });
    }

    /// Brings what is parsed up to date with the history's present text.
    fn parse_again(&mut self, kind: WorkKind) {
        match kind {
            WorkKind::Game => {
                let work = self.game.work();
                if work != self.content.to_work() {
                    let document = self.content.document.revised(work.text);
                    self.content = Content { document, machines: work.machines };
                }
                self.recent.is_deleting = false;
            }
            WorkKind::Deck => {
                if let Some(deck) = self.deck.take() {
                    self.set_deck(deck.work);
                }
            }
        }
    }

    /// Keeps a work's history for when it is opened again.
    fn close(&mut self, mut work: OpenWork) {
        if !work.is_to_be_saved() {
            return;
        }
        work.end_step();
        self.closed.push(work);
    }

    /// Drops the oldest history if there are too many. Unsaved work is never dropped.
    fn forget_oldest_closed(&mut self) {
        if self.closed.len() > MOST_CLOSED
            && let Some(oldest) = self.closed.iter().position(|work| !work.has_unsaved_work())
        {
            self.closed.remove(oldest);
        }
    }

    /// The closed work that belongs to this entry of storage, unless another browser tab has
    /// changed the entry meanwhile. `stored` is what the entry holds.
    fn take_closed(&mut self, key: Option<&str>, stored: &Work) -> Option<OpenWork> {
        let key = key?;
        let index = self.closed.iter().rposition(|closed| closed.key() == Some(key))?;
        let earlier = self.closed.remove(index);
        if earlier.has_unsaved_work() || earlier.work() == *stored {
            return Some(earlier.resumed());
        }
        None
    }
}

fn new_game(id: WorkId, opening: &Opening) -> OpenWork {
    let content = &opening.content;
    let revision = Revision {
        has_vertices: !content.sketch().vertices.is_empty(),
        ..Revision::new(opening.origin.clone(), content.machines.clone())
    };
    OpenWork::new(id, content.to_work(), revision, opening.key.clone())
        .imported(opening.is_imported)
}
