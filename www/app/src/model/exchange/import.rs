//! The job that reads another tool's files as a .game text.

use std::rc::Rc;

use casement::internal::format::{self, Choices, ImportOptions};
use casement::internal::game::{Objective, number};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};

/// Each file's name and text. Pasted text has no name.
pub type Files = Rc<Vec<(String, String)>>;

const MOST_ERRORS: usize = 12;

#[derive(Clone, Serialize, Deserialize)]
pub struct Import {
    pub files: Files,
    pub options: ImportOptions,
    /// In place of the one that the files suggest.
    pub objective: Option<Objective>,
}

/// The files may be very large, so they are compared by identity.
impl PartialEq for Import {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.files, &other.files)
            && self.options == other.options
            && self.objective == other.objective
    }
}

#[derive(Serialize, Deserialize)]
pub struct ImportedText {
    /// In the .game format, notes and all.
    pub text: String,
    /// Its vertices and edges, in words.
    pub size: String,
    pub notes: Vec<String>,
    /// What is left to fix on the page.
    pub problems: Vec<String>,
    pub choices: Choices,
}

impl Job for Import {
    const NAME: &'static str = "import";
    const MODULE: Module = Module::Extras;
    /// Or what is wrong with the files.
    type Output = Result<ImportedText, Vec<String>>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let files: Vec<_> =
            self.files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
        let imported = format::import(&files, &self.options)
            .map_err(|error| first_few(error.to_string().lines()));
        Ok(imported.map(
            |format::Imported { mut sketch, problems, notes, choices, remarks, .. }| {
                sketch.question.objective = self.objective.unwrap_or(sketch.question.objective);
                sketch.title = sketch.title.or_else(|| title_of(&files));
                let vertices = number::counted(sketch.vertices.len(), "vertex", "vertices");
                let size = format!(
                    "{vertices} and {}",
                    number::counted(sketch.edges.len(), "edge", "edges")
                );
                let mut text = format::game::write(&sketch);
                // Without its line, the text gets the same remark as the file, and the fix for it.
                if self.objective.is_none() && remarks.iter().any(|remark| remark.wants_objective) {
                    text = text
                        .split_inclusive('\n')
                        .filter(|line| !line.starts_with("objective:"))
                        .collect();
                }
                ImportedText { text, size, notes, problems: first_few(&problems), choices }
            },
        ))
    }
}

/// The shortest name, less its extension: a model's reward files add a number to it.
fn title_of(files: &[(&str, &str)]) -> Option<String> {
    let stems = files.iter().map(|(name, _)| format::stem(name));
    stems
        .filter(|stem| !stem.is_empty())
        .min_by_key(|stem| stem.len())
        .map(|stem| stem.replace(char::is_control, " "))
}

fn first_few(all: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    let mut all = all.into_iter();
    let mut few: Vec<_> = all.by_ref().take(MOST_ERRORS).map(|error| error.to_string()).collect();
    few.extend(
        Some(all.count())
            .filter(|&more| more > 0)
            .map(|more| format!("and {} more", number::grouped(more))),
    );
    few
}
