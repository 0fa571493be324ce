//! The board, when its text is a model in the PRISM language.

use std::rc::Rc;

use casement::internal::format::model_file::EDGES_PER_STEP;
use casement::internal::format::model_game::WindowUnit;

use super::built::{Built, BuiltGame};
use super::selection::Selection;
use super::state::Board;
use crate::model::shared::Shared;

impl Board {
    pub fn built_game(&self) -> Option<&Shared<BuiltGame>> {
        self.built.as_ref().map(|built| &built.game)
    }

    /// A window is shown in steps, and kept in edges.
    pub fn edges_per_step(&self) -> u32 {
        if self.model().is_some() { EDGES_PER_STEP } else { 1 }
    }

    /// The game's text, to stand apart from any model. There its window counts edges, and its note
    /// must say so.
    pub fn standalone_text(&self) -> String {
        match &self.built {
            Some(built) => built.game.document(&built.file, WindowUnit::Edges).text().into(),
            None => self.document().text().into(),
        }
    }

    /// The game must be that of the open model as it is now.
    pub fn take_built(&mut self, game: Shared<BuiltGame>) {
        // In another build the same names are other states.
        self.selection = Selection::default();
        let before = self.built_words.replace(game.sketch.words.clone());
        if !self.play.vertices.is_empty()
            && before.is_some_and(|before| before != game.sketch.words)
        {
            self.play = Rc::default();
        }
        self.built = self.model().map(|file| Built::new(file.clone(), game));
        self.refresh(true);
        self.fits += 1;
    }
}
