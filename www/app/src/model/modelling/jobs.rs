//! The jobs that read a model. The page itself holds no reader of the language.

use std::rc::Rc;
use std::sync::Arc;

use casement::internal::format::game::writer;
use casement::internal::format::model_file::{self, Recipe};
use casement::internal::format::{Choices, Diagnostic, Imported, prism_language};
use casement::internal::game::Limit;
use casement::internal::solve::Progress;
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::BuiltGame;

/// What a source leaves to choose. It is quick, so that the form is there while the game is built.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OutlineModel(pub Arc<str>);

impl Job for OutlineModel {
    const NAME: &'static str = "outline model";
    const MODULE: Module = Module::Extras;
    type Output = Result<Choices, Diagnostic>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        Ok(model_file::unreadable_line(&self.0)
            .map_or_else(|| prism_language::outline(&self.0), Err))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BuildModel(pub Recipe);

impl Job for BuildModel {
    const NAME: &'static str = "build model";
    const MODULE: Module = Module::Extras;
    type Output = Result<Rc<BuiltGame>, Diagnostic>;

    fn run(self, reporter: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Recipe { source, options } = &self.0;
        let mut report = |progress| reporter.progress(progress);
        let read = prism_language::read_within(source, options, Limit::PageModelEdges, &mut report);
        Ok(read.map(|Imported { mut sketch, notes, initial, .. }| {
            report(Progress { stage: "Writing the game", done: 0, total: 0 });
            sketch.notes = notes;
            let text = writer::write_without(&sketch, &Vec::from_iter(model_file::kept_settings()));
            let states =
                sketch.vertices.iter().take_while(|vertex| !vertex.name.contains('_')).count();
            BuiltGame { sketch, text, states, initial }.into()
        }))
    }
}
