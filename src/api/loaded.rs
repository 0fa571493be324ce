//! A game that has been read, with the question to ask of it.

#[cfg(feature = "cli")]
use super::model_settings::ModelSettings;
use crate::game::{Game, Question, Sketch, VertexId};

/// A valid game, both as written and as the solver takes it.
pub struct Loaded {
    /// The game as written, with the user's options applied to its question.
    pub sketch: Sketch,
    pub game: Game,
    /// Whether Player 2 is to play chance. Only `into_played` gives him its vertices.
    pub adversarial: bool,
    /// What was changed or assumed while reading, in whole sentences.
    pub notes: Vec<String>,
    /// A model's initial states.
    #[cfg(any(feature = "cli", feature = "module"))]
    pub initial: Vec<VertexId>,
    /// How a model in the PRISM language was read.
    #[cfg(feature = "cli")]
    pub(super) model_settings: Option<ModelSettings>,
}

impl Loaded {
    pub fn question(&self) -> &Question {
        &self.sketch.question
    }

    /// The start, which is the first vertex unless another is named.
    pub fn start(&self) -> VertexId {
        self.sketch.start.unwrap_or_default()
    }

    /// A model's source with all that was chosen, which is far shorter than its game.
    #[cfg(feature = "cli")]
    pub fn model_text(&self) -> Option<String> {
        self.model_settings.as_ref()?.write_with_question(self.question())
    }

    /// Gives chance's vertices to Player 2, if that was asked for.
    #[cfg(any(feature = "cli", feature = "module"))]
    pub fn into_played(mut self) -> Self {
        if self.adversarial {
            self.game = self.game.adversarial();
            self.sketch.give_chance_to_player2();
        }
        self
    }
}
