//! Keeps the game on show built from its model.

use casement::internal::format::model_file::Recipe;
use casement::internal::format::{Choices, Diagnostic};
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
    /// They stay while the source is read again, or has an error.
    pub choices: Choices,
    /// The open constants that have no value yet.
    pub missing: Vec<String>,
}

impl Default for ModellingState {
    fn default() -> Self {
        let (outline, build) = (JobSlot::new("outline model"), JobSlot::new("build model"));
        Self { outline, build, choices: Choices::default(), missing: Vec::new() }
    }
}

impl ModellingState {
    /// What is wrong with the source, or with what was chosen.
    pub fn error(&self) -> Option<&Diagnostic> {
        self.outline.done()?.as_ref().err().or_else(|| self.build.done()?.as_ref().err())
    }

    /// Of the job that the game is waiting for, if any.
    pub fn status(&self) -> Option<JobStatus> {
        let is_awaited =
            |status: &JobStatus| !matches!(status.phase, JobPhase::Idle | JobPhase::Done);
        [self.outline.status(), self.build.status()].into_iter().find(is_awaited)
    }

    /// Why there is no game yet, in a sentence.
    pub fn obstacle(&self) -> String {
        match self.error() {
            Some(Diagnostic { line: 0, .. }) => "The model could not be built.".into(),
            Some(Diagnostic { line, .. }) => format!("The model has an error at line {line}."),
            None if !self.missing.is_empty() => {
                let each = if self.missing.len() > 1 { "each of " } else { "" };
                format!("Give {each}{} a value.", plain_list(&self.missing))
            }
            None if self
                .status()
                .is_some_and(|status| !matches!(status.phase, JobPhase::Running(_))) =>
            {
                "The model was not built.".into()
            }
            None => "The model is being built.".into(),
        }
    }
}

impl Part for ModellingState {
    type Msg = ModellingMsg;

    fn update(&mut self, msg: ModellingMsg, context: &Context, out: &mut Requests) {
        msg.apply(&self.choices, context, out);
    }

    fn game_opened(&mut self, _: &Opening) {
        self.choices = Choices::default();
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let recipe = context.documents.model().map(|file| &file.recipe);
        self.outline
            .want(recipe.map(|recipe| OutlineModel(recipe.source.clone())), &mut out.effects);
        let outline = self.outline.done().and_then(|outline| outline.as_ref().ok());
        let wanted = recipe.zip(outline).map(|(recipe, choices)| {
            self.choices.clone_from(choices);
            Recipe { source: recipe.source.clone(), options: recipe.options_in_force(choices) }
        });
        self.missing.clear();
        if let Some(Recipe { options, .. }) = &wanted {
            let open = self.choices.constants.iter().map(|open| &open.name);
            self.missing.extend(
                open.filter(|name| options.constants.iter().all(|(given, _)| given != *name))
                    .cloned(),
            );
        }
        self.build
            .want(wanted.filter(|_| self.missing.is_empty()).map(BuildModel), &mut out.effects);
        if let Some(Ok(game)) =
            self.build.done().map(|outcome| &**outcome).filter(|_| context.game.is_unbuilt_model())
        {
            out.command(Command::ShowBuiltGame(Shared(game.clone())));
        }
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.outline, &mut self.build]
    }
}
