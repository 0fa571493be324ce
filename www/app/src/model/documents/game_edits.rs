//! Changing the open game by an edit, or by replacing its text or its machines.
//!
//! Each function says what it did to the undo history, or gives `None` if nothing changed.

use std::rc::Rc;

use casement::internal::editor::{Document, Edit, EditError};
use casement::internal::format::model_file::ModelFile;
use casement::internal::game::{Measure, PlayPayoff, Player, Sketch};
use casement::internal::strategy::MachineFile;

use super::content::Content;
use super::open_work::{Commit, Revision};
use super::opening::Origin;
use super::renaming::{guessed_renamings, is_whole, renamed_machines, renamings_by};
use super::state::Documents;
use crate::model::command::Requests;
use crate::model::notice::Notice;

impl Documents {
    /// Edits in a row with the same `merge_key` are one step to undo.
    pub fn edit(
        &mut self,
        edit: &Edit,
        merge_key: Option<&'static str>,
        out: &mut Requests,
    ) -> Result<Option<Commit>, EditError> {
        let before = self.content.document.clone();
        let after = before.apply(edit)?;
        let mut displaced_measure = self.game.revision().displaced_measure;
        let after = keeping_measure(edit, &before, after, &mut displaced_measure);
        if let Some(loss) = hidden_loss(edit, &before, &after) {
            out.notify(Notice::info(loss));
        }
        self.note_deletion(size(&after.parsed().sketch) < size(&before.parsed().sketch));

        let machines = renamed_machines(&self.content.machines, &renamings_by(edit));
        let names_from = if after.parsed().errors.is_empty() {
            None
        } else {
            self.game.revision().names_from.clone()
        };
        let commit = self.commit(Content { document: after, machines }, names_from, merge_key);
        self.game.revision_mut().displaced_measure = displaced_measure;
        Ok(commit)
    }

    /// Changes in a row with the same `merge_key` are one step to undo.
    pub fn set_model(
        &mut self,
        file: &ModelFile,
        merge_key: Option<&'static str>,
    ) -> Option<Commit> {
        self.retype(Document::new(file.write()), merge_key)
    }

    /// Replaces the whole text, and keeps the old one as a version.
    pub fn replace_text(&mut self, document: Document) -> Option<Commit> {
        self.require_game_version();
        self.retype(document, None)
    }

    /// Replaces the text and the machines, and keeps the old ones as a version.
    pub fn replace_content(&mut self, content: Content) -> Option<Commit> {
        self.require_game_version();
        self.commit(content, None, None)
    }

    /// Changes the player's own machine a little, as its editor does.
    pub fn edit_machine(&mut self, player: Player, file: Option<MachineFile>) -> Option<Commit> {
        let others = self.content.machines.iter().filter(|kept| kept.owner() != Some(player));
        let machines = Rc::new(others.cloned().chain(file).collect());
        let content = Content { machines, ..self.content.clone() };
        self.commit(content, self.game.revision().names_from.clone(), None)
    }

    /// Replaces or removes the player's own machine, and keeps the old one as a version.
    pub fn replace_machine(&mut self, player: Player, file: Option<MachineFile>) -> Option<Commit> {
        self.require_game_version();
        self.edit_machine(player, file)
    }

    /// Has the game as it is now kept as a version, if there is room. If it is a step of the deck,
    /// the deck is kept instead.
    pub(super) fn keep_game_version(&mut self) {
        self.game.keep_version();
        self.recent.wants_version = true;
    }

    /// Like [`Self::keep_game_version`], but the change stays unsaved if there is no room.
    pub(super) fn require_game_version(&mut self) {
        self.game.require_version();
        self.recent.wants_version = true;
    }

    /// Keeps a version before a deletion. One version serves for a run of deletions.
    pub(super) fn note_deletion(&mut self, deletes: bool) {
        if deletes && !self.recent.is_deleting {
            self.keep_game_version();
        }
        self.recent.is_deleting = deletes;
    }

    /// Takes a text that did not come from an edit. The machines follow a vertex that was renamed
    /// in it. A name is retyped one place at a time, so that shows only once the game is whole.
    pub(super) fn retype(
        &mut self,
        document: Document,
        merge_key: Option<&'static str>,
    ) -> Option<Commit> {
        let mut machines = self.content.machines.clone();
        // Apart from machines, only the step of a deck refers to the game's vertices.
        if machines.is_empty() && *self.origin() != Origin::Step {
            return self.commit(Content { document, machines }, None, merge_key);
        }

        let named = self.document_before_retyping();
        let mut names_from = None;
        if is_whole(&document) {
            let renamings = guessed_renamings(&named.parsed().sketch, &document.parsed().sketch);
            machines = renamed_machines(&machines, &renamings);
        } else {
            names_from = Some(named.shared_text().clone());
        }
        self.commit(Content { document, machines }, names_from, merge_key)
    }

    /// The text whose names the machines and the deck's step use. While typing has left the game
    /// broken, that is the text from before it broke.
    pub fn document_before_retyping(&self) -> Document {
        match &self.game.revision().names_from {
            Some(text) => Document::new(text.clone()),
            None => self.content.document.clone(),
        }
    }

    fn commit(
        &mut self,
        content: Content,
        names_from: Option<Rc<str>>,
        merge_key: Option<&'static str>,
    ) -> Option<Commit> {
        if content == self.content {
            return None;
        }
        // Wiping the game is a step of its own, so that the game before it can be had again.
        let has_vertices = !content.sketch().vertices.is_empty();
        if self.game.revision().has_vertices && !has_vertices {
            self.game.end_step();
        }

        let revision = Revision {
            has_vertices,
            names_from,
            displaced_measure: self.game.revision().displaced_measure,
            ..Revision::new(self.origin().clone(), content.machines.clone())
        };
        let commit = self.game.commit(content.document.shared_text().clone(), revision, merge_key);
        self.content = content;
        Some(commit)
    }
}

/// An objective that has no expected payoff takes the measure away. This remembers it in
/// `displaced`, and brings the measure back with the next objective that suits it.
fn keeping_measure(
    edit: &Edit,
    before: &Document,
    after: Document,
    displaced: &mut Option<Measure>,
) -> Document {
    let old = &before.parsed().sketch.question;
    let new = &after.parsed().sketch.question;
    if let Edit::SetMeasure(_) = edit {
        *displaced = None;
    }
    if old.objective == new.objective {
        return after;
    }

    if PlayPayoff::of(new.objective).is_none() {
        if old.is_expected() {
            *displaced = Some(Measure::Expected);
        }
        return after;
    }
    match (displaced.take(), edit) {
        (Some(measure), Edit::SetObjective(_)) => {
            after.apply(&Edit::SetMeasure(measure)).unwrap_or(after)
        }
        _ => after,
    }
}

fn size(sketch: &Sketch) -> usize {
    sketch.vertices.len() + sketch.edges.len()
}

/// A notice of what the edit took away, if that would be easy to miss.
fn hidden_loss(edit: &Edit, before: &Document, after: &Document) -> Option<&'static str> {
    if edit.changes_owners() && written_probabilities(after) < written_probabilities(before) {
        return Some(
            "A player’s edges have no probabilities, so these are gone. Undo brings them back.",
        );
    }
    if has_property(before) && !has_property(after) {
        return Some("This question takes the property’s place. Undo brings it back.");
    }
    None
}

fn written_probabilities(document: &Document) -> usize {
    document.parsed().sketch.edges.iter().filter(|edge| edge.probability.is_some()).count()
}

fn has_property(document: &Document) -> bool {
    document.model().is_some_and(|file| file.recipe.options.property.is_some())
}
