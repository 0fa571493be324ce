//! Keeps the game on show built from its model.
//!
//! The source is outlined first. Once every open constant has a value, the game is built, and a
//! command puts it on the canvas.

use casement::internal::format::model_file::Recipe;
use casement::internal::format::{Choices, Diagnostic, ImportOptions};
use casement::internal::game::plain_list;

use super::jobs::{BuildModel, OutlineModel};
use super::msg::ModellingMsg;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::Opening;
use crate::model::jobs::{AnySlot, JobPhase, JobSlot, JobStatus};
use crate::model::part::Part;
use crate::model::shared::Shared;

pub struct ModellingState {
    outline: JobSlot<OutlineModel>,
    build: JobSlot<BuildModel>,
    /// What the form offers. It is kept while the source is read again, or has an error.
    pub choices: Choices,
    /// The open constants that have no value yet.
    pub missing: Vec<String>,
}

impl Default for ModellingState {
    fn default() -> Self {
        Self {
            outline: JobSlot::new("outline model"),
            build: JobSlot::new("build model"),
            choices: Choices::default(),
            missing: Vec::new(),
        }
    }
}

impl Part for ModellingState {
    type Msg = ModellingMsg;

    fn update(&mut self, msg: ModellingMsg, context: &Context, out: &mut Requests) {
        msg.apply(&self.choices, context, out);
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let recipe = context.documents.prism_model().map(|file| &file.recipe);
        self.refresh_outline(recipe, out);
        self.refresh_build(recipe, out);
        self.show_built_game(context, out);
    }

    fn game_opened(&mut self, _: &Opening) {
        self.choices = Choices::default();
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.outline, &mut self.build]
    }
}

impl ModellingState {
    /// What is wrong with the source, or with what was chosen.
    pub fn error(&self) -> Option<&Diagnostic> {
        match &**self.outline.done()? {
            Err(error) => Some(error),
            Ok(_) => self.build.done()?.as_ref().err(),
        }
    }

    /// The status of the job that the game is waiting for, if any.
    pub fn status(&self) -> Option<JobStatus> {
        let is_awaited =
            |status: &JobStatus| !matches!(status.phase, JobPhase::Idle | JobPhase::Done);
        [self.outline.status(), self.build.status()].into_iter().find(is_awaited)
    }

    /// Why there is no game yet, in a sentence.
    pub fn obstacle(&self) -> String {
        if let Some(error) = self.error() {
            return match error.line {
                0 => "The model could not be built.".into(),
                line => format!("The model has an error at line {line}."),
            };
        }
        if !self.missing.is_empty() {
            let each = if self.missing.len() > 1 { "each of " } else { "" };
            return format!("Give {each}{} a value.", plain_list(&self.missing));
        }
        match self.status().map(|status| status.phase) {
            Some(JobPhase::Stopped | JobPhase::Failed(_)) => "The model was not built.".into(),
            _ => "The model is being built.".into(),
        }
    }

    fn refresh_outline(&mut self, recipe: Option<&Recipe>, out: &mut Requests) {
        let job = recipe.map(|recipe| OutlineModel { source: recipe.source.clone() });
        self.outline.want(job, &mut out.effects);
    }

    /// Takes over the outline's choices, and builds the game if no constant lacks a value.
    fn refresh_build(&mut self, recipe: Option<&Recipe>, out: &mut Requests) {
        self.missing.clear();
        let mut job = None;
        if let Some(recipe) = recipe
            && let Some(outline) = self.outline.done()
            && let Ok(choices) = &**outline
        {
            self.choices.clone_from(choices);
            let options = recipe.options_in_force(choices);
            self.missing = missing_constants(choices, &options);
            if self.missing.is_empty() {
                let recipe = Recipe { source: recipe.source.clone(), options };
                job = Some(BuildModel { recipe });
            }
        }
        self.build.want(job, &mut out.effects);
    }

    fn show_built_game(&self, context: &Context, out: &mut Requests) {
        if let Some(outcome) = self.build.done()
            && let Ok(game) = &**outcome
            && context.game.is_unbuilt_model()
        {
            out.command(Command::ShowBuiltGame(Shared(game.clone())));
        }
    }
}

/// The names of the open constants to which `options` gives no value.
fn missing_constants(choices: &Choices, options: &ImportOptions) -> Vec<String> {
    let has_value = |name: &String| options.constants.iter().any(|(given, _)| given == name);
    let open_names = choices.constants.iter().map(|constant| &constant.name);
    open_names.filter(|name| !has_value(name)).cloned().collect()
}
