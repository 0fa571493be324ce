//! The job that reads another tool's files as a .game text, and the choices that steer it.

use std::rc::Rc;

use casement::internal::format::{self, Choices, ImportOptions, Imported, LabelReading};
use casement::internal::game::{Objective, Sketch, number};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};

/// How many errors or problems are listed.
const MOST_ERRORS: usize = 12;

/// A file that was opened or dropped, or a text that was pasted.
#[derive(Debug, Serialize, Deserialize)]
pub struct InputFile {
    /// Empty for pasted text.
    pub name: String,
    pub text: String,
}

/// The files that together describe one game.
pub type InputFiles = Rc<Vec<InputFile>>;

#[derive(Clone, Serialize, Deserialize)]
pub struct Import {
    pub files: InputFiles,
    pub options: ImportOptions,
    /// Replaces the objective that the files suggest.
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

/// A choice that is made in the import dialog.
#[derive(Clone, Debug)]
pub enum ImportChoice {
    /// The label of the target. `None` uses the rewards as payoffs.
    Target(Option<String>),
    /// What Player 1 wants of the target.
    Goal(Objective),
    /// The name of the reward structure.
    Rewards(String),
    /// Adds the player with this number to Player 1's coalition, or removes it.
    ToggleMember(usize),
    /// How to read the labels on a drawing's edges.
    Labels(LabelReading),
}

impl Import {
    pub fn choose(&mut self, choice: ImportChoice) {
        match choice {
            ImportChoice::Target(Some(label)) => self.options.target = Some(vec![label]),
            ImportChoice::Target(None) => {
                self.options.target = None;
                self.objective = None;
            }
            ImportChoice::Goal(objective) => self.objective = Some(objective),
            ImportChoice::Rewards(name) => self.options.rewards = Some(name),
            ImportChoice::ToggleMember(player) => self.toggle_member(player),
            ImportChoice::Labels(reading) => self.options.label_reading = Some(reading),
        }
    }

    fn toggle_member(&mut self, player: usize) {
        let coalition = self.options.coalition.get_or_insert_with(|| vec![0]);
        match coalition.binary_search(&player) {
            Ok(index) => {
                coalition.remove(index);
            }
            Err(index) => coalition.insert(index, player),
        }
    }
}

/// The imported game, or what is wrong with the files.
pub type ImportOutcome = Result<ImportedText, Vec<String>>;

#[derive(Serialize, Deserialize)]
pub struct ImportedText {
    /// The game in the .game format, including its notes.
    pub text: String,
    /// How many vertices and edges the game has, in words.
    pub size: String,
    /// What the import has changed or assumed.
    pub notes: Vec<String>,
    /// What is left to fix on the page.
    pub problems: Vec<String>,
    /// What the files leave to choose.
    pub choices: Choices,
}

impl Job for Import {
    const NAME: &'static str = "import";
    const MODULE: Module = Module::Extras;
    type Output = ImportOutcome;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let files: Vec<_> =
            self.files.iter().map(|file| (file.name.as_str(), file.text.as_str())).collect();
        let outcome = match format::import(&files, &self.options) {
            Ok(imported) => Ok(self.text_of(imported)),
            Err(error) => Err(first_few(error.to_string().lines())),
        };
        Ok(outcome)
    }
}

impl Import {
    fn text_of(&self, imported: Imported) -> ImportedText {
        let Imported { mut sketch, problems, notes, choices, remarks, .. } = imported;
        if let Some(objective) = self.objective {
            sketch.question.objective = objective;
        }
        if sketch.title.is_none() {
            sketch.title = title_of(&self.files);
        }

        let mut text = format::game::write(&sketch);
        // With no objective line, the text gets the same remark as the file, and the fix for it.
        if self.objective.is_none() && remarks.iter().any(|remark| remark.wants_objective) {
            text = without_objective_line(&text);
        }

        let size = size_in_words(&sketch);
        ImportedText { text, size, notes, problems: first_few(&problems), choices }
    }
}

/// The shortest file name, less its extension. A model's reward files add a number to that name.
fn title_of(files: &[InputFile]) -> Option<String> {
    let stems = files.iter().map(|file| format::stem(&file.name));
    let shortest = stems.filter(|stem| !stem.is_empty()).min_by_key(|stem| stem.len())?;
    Some(shortest.replace(char::is_control, " "))
}

fn without_objective_line(text: &str) -> String {
    text.split_inclusive('\n').filter(|line| !line.starts_with("objective:")).collect()
}

fn size_in_words(sketch: &Sketch) -> String {
    let vertices = number::counted(sketch.vertices.len(), "vertex", "vertices");
    let edges = number::counted(sketch.edges.len(), "edge", "edges");
    format!("{vertices} and {edges}")
}

/// The first [`MOST_ERRORS`] errors, and then a line that counts the rest.
fn first_few(errors: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    let mut errors = errors.into_iter();
    let first = errors.by_ref().take(MOST_ERRORS);
    let mut lines: Vec<_> = first.map(|error| error.to_string()).collect();

    let left_out = errors.count();
    if left_out > 0 {
        lines.push(format!("and {} more", number::grouped(left_out)));
    }
    lines
}
