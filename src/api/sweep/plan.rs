//! What a sweep is to ask, and the order of its rows.
//!
//! The rows run through the files, then the constants in the order given, then the windows, and
//! then the thresholds, which change fastest. So the rows of one model are consecutive.

use crate::api::input::Input;
use crate::api::overrides::Overrides;
use crate::api::{Error, IntoError};
use crate::format::diagnostic::excerpt;
use crate::format::range::NumberRange;
use crate::game::{EDGES_PER_STEP, Limit, Number, TypedNumber};
use crate::solve::Depth;

/// A file of a sweep. One that cannot be opened still gets its rows, with the error.
pub struct SweepFile {
    /// The name in the rows.
    pub name: String,
    /// Its content, or why it could not be opened.
    pub input: Result<Input, Error>,
}

/// The options of a sweep. Its ranges are still texts, so that every caller gets the same errors.
#[derive(Clone, Debug)]
pub struct SweepPlan {
    /// What all rows share. Each of its constants may be a range.
    pub overrides: Overrides,
    /// A range of windows, in edges.
    pub windows: Option<String>,
    /// A range of windows, in a model's steps.
    pub steps: Option<String>,
    /// A range of thresholds.
    pub thresholds: Option<String>,
    /// The vertex that the rows are about. The default is the start.
    pub vertex: Option<String>,
    /// Whether the rows have the values, or their bounds, or only the regions.
    pub shown: Depth,
    /// A number to compare each value with.
    pub bound: Option<Number>,
}

impl Default for SweepPlan {
    fn default() -> Self {
        Self {
            overrides: Overrides::default(),
            windows: None,
            steps: None,
            thresholds: None,
            vertex: None,
            shown: Depth::Values,
            bound: None,
        }
    }
}

/// The values that a plan's ranges stand for. `None` keeps a file's own setting.
pub(super) struct Combinations {
    /// The name and the values of each constant.
    constants: Vec<(String, Vec<String>)>,
    /// In edges.
    pub windows: Vec<Option<u32>>,
    pub thresholds: Vec<Option<TypedNumber>>,
}

impl SweepPlan {
    /// Refuses a bad range, or too many rows for so many files.
    #[cfg(feature = "module")]
    pub fn check(&self, file_count: usize) -> Result<(), Error> {
        self.combinations(file_count).map(drop)
    }

    /// Reads the ranges, and refuses too many rows before any work is done.
    pub(super) fn combinations(&self, file_count: usize) -> Result<Combinations, Error> {
        let mut constants = Vec::new();
        for (name, text) in &self.overrides.import.constants {
            if constants.iter().any(|(known, _)| known == name) {
                let name = excerpt(name);
                return Err(Error::input(format!(
                    "the constant {name} is given twice; leave one out"
                )));
            }
            constants.push((name.clone(), constant_values(name, text)?));
        }
        let thresholds = match &self.thresholds {
            Some(text) => range("the threshold", text)?.numbers().map(Some).collect(),
            None => vec![None],
        };
        let combinations = Combinations { constants, windows: self.window_lengths()?, thresholds };

        let per_file = combinations.models_per_file().saturating_mul(combinations.rows_per_model());
        if let Err(limit) = Limit::SweepRows.check(per_file.saturating_mul(file_count)) {
            return Err(Error::limit(format!(
                "this is {limit}; use shorter ranges or larger steps"
            )));
        }
        self.overrides_for(&combinations, 0).check_conflicts()?;
        Ok(combinations)
    }

    fn window_lengths(&self) -> Result<Vec<Option<u32>>, Error> {
        let (what, text, edges_per_unit) = match (&self.steps, &self.windows) {
            (Some(text), _) => ("the steps", text, EDGES_PER_STEP),
            (None, Some(text)) => ("the window", text, 1),
            (None, None) => return Ok(vec![None]),
        };
        let lengths = range(what, text)?
            .windows()
            .map_err(|error| Error::input(format!("{what}: {error}")))?;

        let mut windows = Vec::new();
        for length in lengths {
            let window = length * edges_per_unit;
            Limit::Window.check(window as usize).map_err(IntoError::into_error)?;
            windows.push(Some(window));
        }
        Ok(windows)
    }

    /// The options with which a file's model of this index is read. They ask its first question.
    pub(super) fn overrides_for(&self, combinations: &Combinations, model: usize) -> Overrides {
        let mut overrides = self.overrides.clone();
        overrides.import.constants = combinations.constants_of(model);
        overrides.threshold.clone_from(&combinations.thresholds[0]);
        if let Some(window) = combinations.windows[0] {
            overrides.window = self.windows.is_some().then_some(window);
            overrides.steps = self.steps.is_some().then_some(window / EDGES_PER_STEP);
        }
        overrides
    }
}

impl Combinations {
    pub fn models_per_file(&self) -> usize {
        self.constants.iter().map(|(_, values)| values.len()).fold(1, usize::saturating_mul)
    }

    pub fn rows_per_model(&self) -> usize {
        self.windows.len().saturating_mul(self.thresholds.len())
    }

    /// The constants of a file's model with this index. The last constant changes fastest.
    pub fn constants_of(&self, model: usize) -> Vec<(String, String)> {
        let mut chosen = Vec::new();
        let mut rest = model;
        for (name, values) in self.constants.iter().rev() {
            chosen.push((name.clone(), values[rest % values.len()].clone()));
            rest /= values.len();
        }
        chosen.reverse();
        chosen
    }
}

fn range(what: &str, text: &str) -> Result<NumberRange, Error> {
    NumberRange::parse(text).map_err(|error| Error::input(format!("{what}: {error}")))
}

/// A single value is left for the model to read, since it may be `true` or `false`.
fn constant_values(name: &str, text: &str) -> Result<Vec<String>, Error> {
    if !text.contains(':') {
        return Ok(vec![text.into()]);
    }
    let range = range(&format!("the constant {name}"), text)?;
    Ok(range.numbers().map(|number| number.written()).collect())
}
