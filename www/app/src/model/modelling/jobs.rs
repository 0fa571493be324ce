//! The jobs that read a model. The page itself holds no reader of the language.

use std::rc::Rc;
use std::sync::Arc;

use casement::internal::api::hints::ModelFacts;
use casement::internal::format::game::writer;
use casement::internal::format::model_file::{self, Recipe};
use casement::internal::format::{Choices, Diagnostic, Imported, prism_language};
use casement::internal::game::Limit;
use casement::internal::solve::{Progress, ends_absorbed};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::BuiltGame;

/// Finds what a source leaves to choose. This is quick, so the form is there while the game is
/// being built.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OutlineModel {
    pub source: Arc<str>,
}

impl Job for OutlineModel {
    const NAME: &'static str = "outline model";
    const MODULE: Module = Module::Extras;
    type Output = Result<Choices, Diagnostic>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        if let Some(error) = model_file::directive_error(&self.source) {
            return Ok(Err(error));
        }
        Ok(prism_language::outline(&self.source))
    }
}

/// Builds the game of a model whose constants all have values.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BuildModel {
    pub recipe: Recipe,
}

impl Job for BuildModel {
    const NAME: &'static str = "build model";
    const MODULE: Module = Module::Extras;
    type Output = Result<Rc<BuiltGame>, Diagnostic>;

    fn run(self, reporter: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Recipe { source, options } = &self.recipe;
        let mut report = |progress| reporter.progress(progress);
        let read = prism_language::read_within(source, options, Limit::PageModelEdges, &mut report);
        let imported = match read {
            Ok(imported) => imported,
            Err(error) => return Ok(Err(error)),
        };

        report(Progress::new("Writing the game", 0, 0));
        Ok(Ok(Rc::new(built_game(imported))))
    }
}

fn built_game(imported: Imported) -> BuiltGame {
    let Imported { mut sketch, notes, rewards, initial, .. } = imported;
    sketch.notes = notes;

    let kept_settings = Vec::from_iter(model_file::kept_settings());
    let text = writer::write_without(&sketch, &kept_settings);
    let facts = ModelFacts { rewards, ends_absorbed: ends_absorbed(&sketch.to_valid_game()) };
    BuiltGame { sketch, text, facts, initial }
}
