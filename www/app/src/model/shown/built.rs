//! When the open text is a model, the page shows the game that a worker has built from it.
//!
//! The worker sends the graph. The title and the question come from the model's file and are added
//! here, so changing them needs no worker.

use std::cell::OnceCell;

use casement::internal::api::hints::{Hint, ModelFacts};
use casement::internal::editor::Document;
use casement::internal::format::game::writer;
use casement::internal::format::model_file::{ModelFile, kept_settings};
use casement::internal::format::model_game::window_note;
use casement::internal::game::{Sketch, VertexId};
use serde::{Deserialize, Serialize};

use crate::model::shared::Shared;

/// The game of a model, as the worker sends it.
#[derive(Debug, Serialize, Deserialize)]
pub struct BuiltGame {
    pub sketch: Sketch,
    /// The game as .game text, without the settings that a model's file keeps.
    pub text: String,
    pub facts: ModelFacts,
    /// The vertices of the model's initial states.
    pub initial: Vec<VertexId>,
}

/// A built game together with the model's file that it is shown for.
pub(super) struct Built {
    pub file: ModelFile,
    pub game: Shared<BuiltGame>,
    /// The game with the file's title and question.
    pub document: Document,
    standalone: OnceCell<Document>,
}

impl Built {
    pub fn new(file: ModelFile, game: Shared<BuiltGame>) -> Self {
        let sketch = game.sketch_for(&file);
        let document = Document::of_written(game.text_for(&sketch, None), sketch);
        Self { file, game, document, standalone: OnceCell::new() }
    }

    /// The same game for a file that differs only in its title and its question.
    pub fn for_settings_of(self, file: ModelFile) -> Self {
        let sketch = self.game.sketch_for(&file);
        let document = self.document.rewritten(self.game.text_for(&sketch, None), sketch);
        Self { file, game: self.game, document, standalone: OnceCell::new() }
    }

    /// The game as it is written when it leaves the page, where a window counts edges.
    pub fn standalone(&self) -> &Document {
        self.standalone.get_or_init(|| {
            let mut sketch = Sketch { model_states: None, ..self.game.sketch_for(&self.file) };
            let note = window_note(&self.file.recipe.options);
            if let Some(note) = note {
                sketch.notes.insert(0, note.into());
            }
            Document::of_written(self.game.text_for(&sketch, note), sketch)
        })
    }

    /// The other questions to offer. A property is taken to be meant as it is.
    pub fn hints(&self) -> Vec<Hint> {
        if self.file.recipe.options.property.is_some() {
            return Vec::new();
        }
        let mut facts = self.game.facts.clone();
        // Player 2 need not let the play end if he plays chance.
        facts.ends_absorbed &= !self.file.adversarial;
        facts.hints(&self.document.parsed().sketch.question)
    }
}

impl BuiltGame {
    /// How many states the model has.
    pub fn state_count(&self) -> usize {
        self.sketch.model_states.unwrap_or_default()
    }

    /// The game with the title and the question of its model's file.
    fn sketch_for(&self, file: &ModelFile) -> Sketch {
        Sketch {
            title: file.title.clone(),
            question: file.question_for(&self.sketch.question),
            adversarial: file.adversarial,
            ..self.sketch.clone()
        }
    }

    /// The text of that sketch, with a first note if one is given.
    fn text_for(&self, sketch: &Sketch, note: Option<&str>) -> String {
        let mut lines: Vec<String> =
            kept_settings().filter_map(|setting| writer::setting_line(sketch, setting)).collect();
        lines.extend(note.map(writer::note_line));
        format!("{}\n{}", lines.join("\n"), self.text)
    }
}
