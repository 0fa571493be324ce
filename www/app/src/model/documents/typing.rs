//! Text that is typed or pasted. It is either an edit of the open game, or another game. Another
//! game opens apart, and the open one stays as it was.

use casement::internal::editor::Document;
use casement::internal::format::model_file::{self, ModelFile};
use casement::internal::format::{self, Format};

use super::open_work::Commit;
use super::opening::{Opening, Origin};
use super::sameness::{brings_lines, keeps_most_lines, keeps_most_of, takes_lines};
use super::state::Documents;
use crate::model::command::{Command, Requests};
use crate::model::notice::Notice;
use crate::model::view::Tab;
use crate::model::work::WorkKind;

/// Keys in a row are one step to undo.
const TYPING: Option<&str> = Some("typing");

impl Documents {
    /// The Text tab now holds `text`.
    pub fn type_text(&mut self, text: &str, out: &mut Requests) -> Option<Commit> {
        let is_model = format::detect("", text) == Ok(Format::PrismLanguage);
        match self.prism_model().cloned() {
            Some(file) => self.type_over_model(file, text, is_model, out),
            None if is_model => self.type_new_model(text, out),
            None => self.type_over_game(text, out),
        }
    }

    /// A whole game was pasted, over the open one or beside it.
    pub fn paste_game(&mut self, text: &str, out: &mut Requests) -> Option<Commit> {
        let opening = Opening::of_text(text);
        if opening.content == self.content {
            return None;
        }
        // A step that has been wiped is waiting for its new game.
        if *self.origin() == Origin::Step && !self.game.revision().has_vertices {
            out.command(Command::Fit);
            return self.replace_content(opening.content);
        }
        if opening.content.machines.is_empty() && self.is_open_game(&opening.content.document) {
            out.command(Command::Fit);
            return self.replace_text(opening.content.document);
        }
        self.open_instead(opening, out);
        None
    }

    /// Whether a pasted text is the open game, changed. Games that are drawn have the same names
    /// for their vertices, so only a title shows that. The game of a step needs none, since a paste
    /// there is meant for the step.
    fn is_open_game(&self, pasted: &Document) -> bool {
        let Some(old) = self.last_with_vertices() else { return false };
        let old = &old.parsed().sketch;
        let new = &pasted.parsed().sketch;
        let is_identified = new.title.is_some() || *self.origin() == Origin::Step;
        is_identified && old.title == new.title && keeps_most_of(old, new)
    }

    fn type_over_game(&mut self, text: &str, out: &mut Requests) -> Option<Commit> {
        let old = self.content.document.clone();
        let new = old.revised(text);
        if brings_lines(old.text(), text) {
            let is_unlike =
                |last: Document| !keeps_most_of(&last.parsed().sketch, &new.parsed().sketch);
            let is_saved = self.game.key().is_some();
            if is_saved && is_game(&new) && self.last_with_vertices().is_some_and(is_unlike) {
                self.open_instead(Opening::of_text(text), out);
                return None;
            }
            self.keep_game_version();
        }
        self.note_deletion(takes_lines(old.text(), text));
        self.retype(new, TYPING)
    }

    /// The Text tab shows a model's source without the `//casement` lines that hold its choices.
    fn type_over_model(
        &mut self,
        mut file: ModelFile,
        source: &str,
        is_model: bool,
        out: &mut Requests,
    ) -> Option<Commit> {
        let old_source = file.recipe.source.clone();
        let is_pasted = brings_lines(&old_source, source);
        if is_pasted && !keeps_most_lines(&old_source, source) {
            if is_model {
                return self.type_new_model(source, out);
            }
            let opening = Opening::of_text(source);
            if is_game(&opening.content.document) {
                out.open(opening);
                return None;
            }
            self.require_game_version();
        }
        if is_pasted && model_file::has_directives(source) {
            // A saved model brings choices of its own, which take the place of the present ones.
            return self.replace_content(Opening::of_model("", source).content);
        }

        self.note_deletion(takes_lines(&old_source, source));
        file.recipe.source = source.into();
        self.set_model(&file, TYPING)
    }

    /// The text has just become a model. It takes the place only of a text that never was a game.
    fn type_new_model(&mut self, source: &str, out: &mut Requests) -> Option<Commit> {
        if self.prism_model().is_none() && self.last_with_vertices().is_none() {
            return self.set_model(&ModelFile::read(source), TYPING);
        }
        self.open_instead(Opening::of_model("", source), out);
        out.command(Command::ShowTab(Tab::Text));
        None
    }

    /// The game as it is, or as it was before it was wiped to make room for another.
    fn last_with_vertices(&self) -> Option<Document> {
        if self.game.revision().has_vertices {
            return Some(self.content.document.clone());
        }
        let text = self.game.history().newest_text_where(|revision| revision.has_vertices)?;
        Some(Document::new(text))
    }

    /// Opens another game where a person meant to put it in place of this one. If they wiped this
    /// one first, that is undone.
    fn open_instead(&mut self, opening: Opening, out: &mut Requests) {
        let has_own_notice = opening.notice.is_some();
        out.open(opening);
        if self.last_with_vertices().is_none() {
            return;
        }

        while !self.game.revision().has_vertices {
            self.undo(WorkKind::Game);
        }
        if !has_own_notice && self.game.is_to_be_saved() {
            let text =
                format!("This is a new game. “{}” is still in My games.", self.content.title());
            let notice = Notice::with_way_back(text);
            out.command(Command::NotifyIfSaved { work: self.game.work(), notice });
        }
    }
}

fn is_game(document: &Document) -> bool {
    let parsed = document.parsed();
    parsed.errors.is_empty() && !parsed.sketch.vertices.is_empty()
}
