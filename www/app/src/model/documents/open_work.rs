//! One game, model or deck in one browser tab: its undo history, and what storage has of it.
//!
//! The history holds this work alone, so Undo can never reach another. The history also ends with
//! the tab, so before a step that would lose much, the work is queued to be saved as an earlier
//! version.

use std::rc::Rc;

use casement::internal::editor::History;
use casement::internal::game::Measure;
use casement::internal::strategy::MachineFile;

use super::opening::Origin;
use crate::model::storage::{
    MOST_VERSIONS, SaveError, SaveOutcome, SaveRequest, StoredCopy, WorkId,
};
use crate::model::work::{Work, WorkKind};

/// What a state of the undo history holds beside its text.
#[derive(Clone, Debug)]
pub struct Revision {
    pub origin: Origin,
    pub machines: Rc<Vec<MachineFile>>,
    /// For a game: whether the text declares any vertex.
    pub has_vertices: bool,
    /// For a game whose text is being retyped: the last whole text, whose names the machines use.
    pub names_from: Option<Rc<str>>,
    /// For a game: the measure that gave way to an objective that it does not suit.
    pub displaced_measure: Option<Measure>,
    /// For a deck: the step that was on the canvas.
    pub deck_step: Option<usize>,
}

impl Revision {
    pub fn new(origin: Origin, machines: Rc<Vec<MachineFile>>) -> Self {
        Self {
            origin,
            machines,
            has_vertices: false,
            names_from: None,
            displaced_measure: None,
            deck_step: None,
        }
    }
}

/// What a change did to the undo history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commit {
    NewStep,
    JoinedLastStep,
}

/// Work that storage has refused. It lasts as long as the browser tab.
#[derive(Clone, Debug, PartialEq)]
pub struct UnsavedWork {
    pub id: WorkId,
    pub work: Work,
    pub title: String,
    pub error: SaveError,
    pub is_open: bool,
}

struct FailedSave {
    work: Work,
    title: String,
    error: SaveError,
}

pub struct OpenWork {
    pub id: WorkId,
    kind: WorkKind,
    history: History<Revision>,
    stored: Option<StoredCopy>,
    /// Whether the first save is to be skipped if storage has the same work already.
    is_imported: bool,
    /// Whether the work has been changed since it was last opened.
    is_touched: bool,
    /// Earlier versions that the next save is to keep, the oldest first.
    versions: Vec<Work>,
    /// Whether the next save must fail if there is no room for `versions`.
    needs_versions: bool,
    /// Whether the answers are hidden. It is saved with the work, but is no edit.
    hidden: bool,
    has_unsaved_hiding: bool,
    is_being_saved: bool,
    failure: Option<FailedSave>,
}

impl OpenWork {
    /// `key` names the entry in storage that holds this very work.
    pub fn new(id: WorkId, work: Work, revision: Revision, key: Option<String>) -> Self {
        Self {
            id,
            kind: work.kind,
            history: History::new(work.text.clone(), revision),
            stored: key.map(|key| StoredCopy { key, work }),
            is_imported: false,
            is_touched: false,
            versions: Vec::new(),
            needs_versions: false,
            hidden: false,
            has_unsaved_hiding: false,
            is_being_saved: false,
            failure: None,
        }
    }

    pub fn imported(self, is_imported: bool) -> Self {
        Self { is_imported, ..self }
    }

    /// Makes it the open one again, with its history.
    pub fn resumed(mut self) -> Self {
        self.is_touched = false;
        self.history.extra_mut().origin = Origin::Own;
        self
    }

    pub fn work(&self) -> Work {
        let machines = self.revision().machines.clone();
        Work { kind: self.kind, text: self.history.text().clone(), machines }
    }

    pub fn history(&self) -> &History<Revision> {
        &self.history
    }

    pub fn revision(&self) -> &Revision {
        self.history.extra()
    }

    pub fn revision_mut(&mut self) -> &mut Revision {
        self.history.extra_mut()
    }

    /// The key of the entry in storage that edits go to.
    pub fn key(&self) -> Option<&str> {
        self.stored.as_ref().map(|stored| stored.key.as_str())
    }

    /// The key of the entry in which a reload would find the work as it is.
    pub fn key_for_reload(&self) -> Option<&str> {
        if self.revision().origin != Origin::Own || self.failure.is_some() {
            return None;
        }
        self.key()
    }

    /// Adds a state to the history. Changes in a row with the same `merge_key` are one step to
    /// undo. An edited example or link becomes the user's own.
    pub fn commit(
        &mut self,
        text: Rc<str>,
        mut revision: Revision,
        merge_key: Option<&'static str>,
    ) -> Commit {
        if !self.is_touched {
            self.keep_version();
        }
        self.is_touched = true;
        self.is_imported = false;
        // Someone who goes on after a refusal needs their present work saved more than a version.
        if self.failure.is_some() {
            self.needs_versions = false;
        }
        if revision.origin != Origin::Step {
            revision.origin = Origin::Own;
        }

        let joins = self.history.would_merge(merge_key);
        self.history.push(text, revision, merge_key);
        if joins { Commit::JoinedLastStep } else { Commit::NewStep }
    }

    /// Makes the next change a step of its own.
    pub fn end_step(&mut self) {
        self.history.end_step();
    }

    /// The newest state is kept as a version, since the next edit or a reload ends its Redo.
    pub fn undo(&mut self) {
        if self.history.can_undo() && !self.history.can_redo() {
            self.require_version();
        }
        self.history.undo();
    }

    pub fn redo(&mut self) {
        self.history.redo();
    }

    /// Has the next save keep the present state as an earlier version, if there is room.
    pub fn keep_version(&mut self) {
        if !self.is_to_be_saved() {
            return;
        }
        let work = self.work();
        self.versions.retain(|version| *version != work);
        if self.versions.len() == MOST_VERSIONS {
            self.versions.remove(0);
        }
        self.versions.push(work);
    }

    /// Like [`Self::keep_version`], but if there is no room for it, what follows stays unsaved.
    pub fn require_version(&mut self) {
        self.keep_version();
        self.needs_versions = !self.versions.is_empty();
    }

    /// Records whether the answers were hidden when the work was opened.
    pub fn start_hidden(&mut self, hidden: bool) {
        self.hidden = hidden;
    }

    pub fn set_hidden(&mut self, hidden: bool) {
        self.has_unsaved_hiding |= self.hidden != hidden;
        self.hidden = hidden;
    }

    /// Whether it is the user's own, or was so before an undo.
    pub fn is_to_be_saved(&self) -> bool {
        self.stored.is_some() || self.revision().origin == Origin::Own
    }

    /// Whether it is to be saved, and storage does not have it as it is.
    pub fn has_unsaved_work(&self) -> bool {
        match &self.stored {
            Some(stored) => stored.work != self.work(),
            None => self.is_to_be_saved(),
        }
    }

    /// Whether there is something to save that has not just been refused.
    pub fn is_due(&self) -> bool {
        let has_extras = self.has_unsaved_hiding || !self.versions.is_empty();
        let is_changed = self.has_unsaved_work() || (has_extras && self.stored.is_some());
        let was_refused = self.failure.as_ref().is_some_and(|failure| failure.work == self.work());
        is_changed && !was_refused && !self.is_being_saved
    }

    /// Lets work that storage refused be tried again.
    pub fn can_retry(&self) -> bool {
        self.failure.is_some() && !self.is_being_saved
    }

    pub fn begin_save(&mut self) -> SaveRequest {
        self.is_being_saved = true;
        self.has_unsaved_hiding = false;
        SaveRequest {
            id: self.id,
            work: self.work(),
            stored: self.stored.clone(),
            hidden: self.hidden,
            versions: self.versions.clone(),
            needs_versions: self.needs_versions,
            unless_present: self.is_imported,
        }
    }

    /// `known_title` spares parsing a large text again, just to name it in a refusal.
    pub fn end_save(
        &mut self,
        request: SaveRequest,
        outcome: Result<SaveOutcome, SaveError>,
        known_title: Option<String>,
    ) {
        self.is_being_saved = false;
        self.failure = None;
        let key = match outcome {
            Ok(SaveOutcome::Saved(key) | SaveOutcome::SavedAsCopy(key)) => key,
            Ok(SaveOutcome::AlreadyPresent(key)) => match self.kind {
                // A deck needs a key, or a reload would leave the editor.
                WorkKind::Deck => key,
                // A file is a game apart: its edits must not change the game that is saved.
                WorkKind::Game => {
                    self.revision_mut().origin = Origin::Visiting;
                    return;
                }
            },
            Err(error) => {
                let title = known_title.unwrap_or_else(|| request.work.title());
                self.failure = Some(FailedSave { work: request.work, title, error });
                return;
            }
        };
        self.versions.retain(|version| !request.versions.contains(version));
        self.needs_versions &= !self.versions.is_empty();
        self.stored = Some(StoredCopy { key, work: request.work });
    }

    /// The work, if storage refused it and still does not have it.
    pub fn unsaved(&self, is_open: bool) -> Option<UnsavedWork> {
        let failure = self.failure.as_ref()?;
        if !self.has_unsaved_work() {
            return None;
        }
        let title = failure.title.clone();
        Some(UnsavedWork { id: self.id, work: self.work(), title, error: failure.error, is_open })
    }

    /// Forgets a refusal once storage has the work after all, as it may after an undo.
    pub fn forget_stale_failure(&mut self) {
        if !self.has_unsaved_work() {
            self.failure = None;
        }
    }
}
