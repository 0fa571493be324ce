//! When the open text is a model, the page shows the game that a worker has built from it.
//!
//! The worker sends the graph. The title and the question come from the model's file and are added
//! here, so changing them needs no worker.

use std::cell::OnceCell;

use casement::internal::editor::Document;
use casement::internal::format::game::writer;
use casement::internal::format::model_file::{ModelFile, kept_settings};
use casement::internal::format::model_game::{WindowUnit, window_note};
use casement::internal::game::{Sketch, VertexId};
use serde::{Deserialize, Serialize};

use crate::model::shared::Shared;

/// The game of a model, as the worker sends it.
#[derive(Debug, Serialize, Deserialize)]
pub struct BuiltGame {
    pub sketch: Sketch,
    /// The game as .game text, without the settings that a model's file keeps.
    pub text: String,
    /// How many states the model has.
    pub states: usize,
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
        let document = game.document(&file, WindowUnit::Steps);
        Self { file, game, document, standalone: OnceCell::new() }
    }

    /// The game as it is written when it leaves the page, where a window counts edges.
    pub fn standalone(&self) -> &Document {
        self.standalone.get_or_init(|| self.game.document(&self.file, WindowUnit::Edges))
    }
}

impl BuiltGame {
    /// The game with the title and the question of its model's file.
    fn document(&self, file: &ModelFile, unit: WindowUnit) -> Document {
        let mut sketch = Sketch {
            title: file.title.clone(),
            question: file.question_for(&self.sketch.question),
            adversarial: file.adversarial,
            ..self.sketch.clone()
        };

        let mut lines: Vec<String> =
            kept_settings().filter_map(|setting| writer::setting_line(&sketch, setting)).collect();
        if let Some(note) = window_note(&file.recipe.options, unit) {
            sketch.notes.insert(0, note.into());
            lines.push(writer::note_line(note));
        }

        let text = format!("{}\n{}", lines.join("\n"), self.text);
        Document::of_written(text, sketch)
    }
}
