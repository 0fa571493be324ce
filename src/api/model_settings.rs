//! The choices that a model's file carries, and the options that take their place.

use crate::format::model_file::{self, EDGES_PER_STEP, ModelFile, Recipe};
use crate::format::{Diagnostic, ImportOptions, prism_language};
use crate::game::{Objective, Question, Sketch};

/// How to read a model in the PRISM language.
pub struct Chosen {
    file: ModelFile,
    pub options: ImportOptions,
    /// Whether an option sets the target or the property, so that the file's objective is beside
    /// the point.
    is_asked_anew: bool,
}

impl Chosen {
    /// `objective` is the one given beside the options.
    pub fn new(
        text: &str,
        given: &ImportOptions,
        objective: Option<Objective>,
    ) -> Result<Self, Diagnostic> {
        model_file::unreadable_line(text).map_or(Ok(()), Err)?;
        let mut file = ModelFile::read(text);
        let is_asked_anew = given.target.is_some() || given.property.is_some();
        let saved = &mut file.recipe.options;
        saved.target.take_if(|_| is_asked_anew);
        saved.property.take_if(|_| is_asked_anew || objective.is_some());
        saved.property = saved.property.take().or_else(|| given.property.clone());
        saved.constants.retain(|(name, _)| given.constants.iter().all(|(other, _)| other != name));
        let saved = file.recipe.options_in_force(&prism_language::outline(text)?);
        let sides = if given.has_coalition() { given } else { &saved };
        let options = ImportOptions {
            coalition: sides.coalition.clone(),
            coalition_names: sides.coalition_names.clone(),
            rewards: given.rewards.clone().or(saved.rewards.clone()),
            target: given.target.clone().or(saved.target.clone()),
            constants: [saved.constants.as_slice(), &given.constants].concat(),
            property: saved.property.clone(),
            ..given.clone()
        };
        // The builder takes a target to be for reaching, and may stop there only if that is so.
        let of_file =
            (!is_asked_anew && options.property.is_none()).then_some(file.question.objective);
        let start_only = given.start_only
            && objective.or(of_file).is_none_or(|objective| objective == Objective::Reach);
        Ok(Self { file, options: ImportOptions { start_only, ..options }, is_asked_anew })
    }

    /// Gives the built game the file's title and question.
    pub fn pose(&self, sketch: &mut Sketch) {
        let posed = self.file.question_for(&sketch.question);
        let Question { window, threshold, threshold_notation, .. } = posed.clone();
        sketch.question = if self.is_asked_anew {
            Question { window, threshold, threshold_notation, ..sketch.question.clone() }
        } else {
            posed
        };
        sketch.title.clone_from(&self.file.title);
        sketch.adversarial = self.file.adversarial;
    }

    /// The model's file with these choices and this question, unless its window ends within a step.
    pub fn file_asking(&self, question: &Question) -> Option<String> {
        let recipe =
            Recipe { source: self.file.recipe.source.clone(), options: self.options.clone() };
        let file = ModelFile { recipe, question: question.clone(), ..self.file.clone() };
        question.window.is_multiple_of(EDGES_PER_STEP).then(|| file.write())
    }
}
