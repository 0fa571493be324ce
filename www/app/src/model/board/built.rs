//! When the open text is a model, the board shows the game that a worker has built from it.

use casement::internal::editor::Document;
use casement::internal::format::game::writer;
use casement::internal::format::model_file::{ModelFile, kept_settings};
use casement::internal::game::{Sketch, VertexId};
use serde::{Deserialize, Serialize};

use crate::model::shared::Shared;

/// What the worker sends.
#[derive(Serialize, Deserialize)]
pub struct BuiltGame {
    pub sketch: Sketch,
    /// As .game text, less the settings that a model's file keeps. So changing one needs no worker.
    pub text: String,
    pub states: usize,
    pub initial: Vec<VertexId>,
}

pub(super) struct Built {
    pub file: ModelFile,
    pub game: Shared<BuiltGame>,
    /// The game with the file's title and question.
    pub document: Document,
}

impl Built {
    pub fn new(file: ModelFile, game: Shared<BuiltGame>) -> Self {
        let question = file.question_for(&game.sketch.question);
        let sketch = Sketch { title: file.title.clone(), question, ..game.sketch.clone() };
        let settings = kept_settings().filter_map(|setting| writer::setting_line(&sketch, setting));
        let text = settings.map(|line| line + "\n").collect::<String>() + &game.text;
        Self { file, game, document: Document::of_written(text, sketch) }
    }
}
