//! Changing the open game.

use std::rc::Rc;

use crate::model::history::History;
use casement::internal::editor::{Document, Edit};
use casement::internal::format::model_file::ModelFile;
use casement::internal::format::{self, Format};
use casement::internal::game::{Player, Sketch};
use casement::internal::strategy::MachineFile;

use super::open_game::Revision;
use super::opening::Opening;
use super::sameness::{brings_lines, keeps_most_lines, keeps_most_of, takes_lines};
use super::selection::Selection;
use super::state::{Board, Tab};
use crate::model::content::Content;
use crate::model::notice::{Notice, as_sentence};

const TYPING: Option<&str> = Some("typing");

impl Board {
    /// Consecutive edits under one key are one step to undo. `selection` takes effect if the edit
    /// does.
    pub fn edit(&mut self, edit: Edit, key: Option<&'static str>, selection: Option<Selection>) {
        let document = match self.content().document.apply(&self.drawing.edit_of_text(edit.clone()))
        {
            Ok(document) => document,
            Err(error) => return self.tell(Notice::info(as_sentence(error))),
        };
        if let Some(selection) = selection {
            self.selection = selection;
        }
        if edit.changes_owners()
            && written_probabilities(&document) < written_probabilities(self.document())
        {
            self.tell(Notice::info(
                "A player’s edges have no probabilities, so these are gone. Undo brings them back.",
            ));
        }
        let has_property = |model: Option<&ModelFile>| {
            model.is_some_and(|file| file.recipe.options.property.is_some())
        };
        if has_property(self.model()) && !has_property(document.model()) {
            self.tell(Notice::info(
                "This question takes the property’s place. Undo brings it back.",
            ));
        }
        let parts = |sketch: &Sketch| sketch.vertices.len() + sketch.edges.len();
        self.note_deletion(parts(&document.parsed().sketch) < parts(self.content().sketch()));
        let mut revision = self.game.history.current().edited();
        if let Edit::Rename { from, to } = &edit {
            revision.rename_in_machines(from, to);
        }
        if document.parsed().errors.is_empty() {
            revision.names_from = document.clone();
        }
        revision.content.document = document;
        self.commit(revision, key);
    }

    /// The Text tab has this text now.
    pub fn type_text(&mut self, text: String) {
        let is_model = format::detect("", &text) == Ok(Format::PrismLanguage);
        match self.model() {
            Some(file) => return self.type_source(file.clone(), text, is_model),
            None if is_model => return self.type_model(&text),
            None => {}
        }
        let document = Document::new(text);
        if brings_lines(self.document().text(), document.text()) {
            let is_game = document.parsed().errors.is_empty()
                && !document.parsed().sketch.vertices.is_empty();
            let is_another =
                |old: &Content| is_game && !keeps_most_of(old.sketch(), &document.parsed().sketch);
            if self.key().is_some() && self.last_with_vertices().is_some_and(is_another) {
                return self.open_instead(Opening::of_text(document.text()));
            }
            self.game.keeps_version = true;
        }
        self.note_deletion(takes_lines(self.document().text(), document.text()));
        self.retype(document, TYPING);
    }

    /// Undo ends with the tab, so what is deleted is kept as a version. One serves for a run of
    /// deletions.
    fn note_deletion(&mut self, deletes: bool) {
        let was_deleting = std::mem::replace(&mut self.game.is_deleting, deletes);
        self.game.keeps_version |= deletes && !was_deleting;
    }

    /// Consecutive changes under one key are one step to undo.
    pub fn set_model(&mut self, file: &ModelFile, key: Option<&'static str>) {
        self.retype(Document::new(file.write()), key);
    }

    /// Another model or a whole game that comes at a stroke opens apart, and this model stays as it
    /// was.
    fn type_source(&mut self, mut file: ModelFile, source: String, is_model: bool) {
        if brings_lines(&file.recipe.source, &source)
            && !keeps_most_lines(&file.recipe.source, &source)
        {
            if is_model {
                return self.type_model(&source);
            }
            let opening = Opening::of_text(&source);
            if opening.content.document.parsed().errors.is_empty()
                && !opening.content.sketch().vertices.is_empty()
            {
                return self.open(opening);
            }
            self.game.keeps_version = true;
        }
        self.note_deletion(takes_lines(&file.recipe.source, &source));
        file.recipe.source = source.into();
        self.set_model(&file, TYPING);
    }

    /// A text has just become a model. It takes the place only of one that never was a game.
    fn type_model(&mut self, source: &str) {
        if self.model().is_none() && self.last_with_vertices().is_none() {
            return self.set_model(&ModelFile::read(source), TYPING);
        }
        self.open_instead(Opening::of_model("", source));
        self.tab = Tab::Text;
    }

    /// A whole text that was pasted over the game, or beside it.
    pub fn take_whole(&mut self, opening: Opening) {
        let new = opening.content.sketch();
        let is_same =
            |old: &Content| old.sketch().title == new.title && keeps_most_of(old.sketch(), new);
        if self.last_with_vertices().is_some_and(is_same) && opening.content.machines.is_empty() {
            self.replace_text(opening.content.document);
        } else {
            self.open_instead(opening);
        }
    }

    /// As one step that can be undone.
    pub fn replace_text(&mut self, document: Document) {
        self.game.keeps_version = true;
        self.retype(document, None);
        self.fits += 1;
    }

    pub fn replace_content(&mut self, content: Content) {
        self.game.keeps_version = true;
        let origin = self.game.history.current().edited().origin;
        self.commit(Revision { origin, names_from: content.document.clone(), content }, None);
        self.fits += 1;
    }

    /// Replaces or removes the player's own machine.
    pub fn set_machine(&mut self, player: Player, file: Option<MachineFile>) {
        let mut revision = self.game.history.current().edited();
        let others =
            revision.content.machines.iter().filter(|kept| kept.owner() != Some(player)).cloned();
        revision.content.machines = Rc::new(others.chain(file).collect());
        self.commit(revision, None);
    }

    pub(super) fn travel(&mut self, step: fn(&mut History<Revision>)) {
        step(&mut self.game.history);
        self.game.is_deleting = false;
        self.refresh(false);
    }

    /// The game as it is, or as it was before it was wiped to make room for another.
    fn last_with_vertices(&self) -> Option<&Content> {
        self.game
            .history
            .past()
            .map(|revision| &revision.content)
            .find(|content| !content.sketch().vertices.is_empty())
    }

    /// Opens another game where a person meant to put it in place of this one, which stays as it
    /// was.
    fn open_instead(&mut self, mut opening: Opening) {
        if self.last_with_vertices().is_some() {
            while self.sketch().vertices.is_empty() {
                self.game.history.undo();
            }
            let is_saved = self.key().is_some() || self.game.has_unsaved_work();
            let told =
                format!("This is a new game. “{}” is still in My games.", self.content().title());
            opening.notice = opening.notice.or(is_saved.then(|| Notice::parting(told)));
        }
        self.open(opening);
    }

    fn retype(&mut self, document: Document, key: Option<&'static str>) {
        let mut revision = self.game.history.current().edited();
        revision.retype(document);
        self.commit(revision, key);
    }

    fn commit(&mut self, revision: Revision, key: Option<&'static str>) {
        if revision.content == *self.content() {
            return;
        }
        // A wipe is a step of its own, so that the game before it can always be had again.
        let wipes = revision.content.sketch().vertices.is_empty()
            && !self.content().sketch().vertices.is_empty();
        if wipes {
            self.game.history.seal();
        }
        self.game.history.push(revision, key);
        self.game.is_file = false;
        self.refresh(false);
    }
}

fn written_probabilities(document: &Document) -> usize {
    document.parsed().sketch.edges.iter().filter(|edge| edge.probability.is_some()).count()
}
