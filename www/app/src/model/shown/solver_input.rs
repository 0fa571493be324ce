//! The input of every job that solves or explains: a valid game with its question.

use std::rc::Rc;

use casement::internal::editor::Document;
use casement::internal::format::game::{Parsed, parse};
use casement::internal::game::{Game, Question, Sketch};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// A game and its question, cheap to clone. Two inputs are equal when they have the same answer and
/// the same words about it, whatever their layout, title or comments.
#[derive(Clone)]
pub struct SolverInput(Rc<SolverInputData>);

struct SolverInputData {
    game: Rc<Game>,
    question: Question,
    /// The text that the game was read from, which is what a worker is sent.
    document: Document,
}

impl SolverInput {
    /// Returns `None` if the text has errors, or is not a valid game.
    pub fn of(document: &Document) -> Option<Self> {
        let Parsed { sketch, errors, problems, .. } = document.parsed();
        if !errors.is_empty() || !problems.is_empty() || sketch.vertices.is_empty() {
            return None;
        }
        let mut game = sketch.to_valid_game();
        if sketch.adversarial {
            game = game.into_adversarial();
        }
        Some(Self::with_game(document, Rc::new(game)))
    }

    /// The same as [`Self::of`], but quicker if the document is known to have this input's game.
    pub fn revised(&self, document: &Document) -> Option<Self> {
        let old = &self.0.document.parsed().sketch;
        let new = &document.parsed().sketch;
        let has_same_game = document.shares_graph_with(&self.0.document)
            && new.adversarial == old.adversarial
            && new.question.payoffs == old.question.payoffs;
        if has_same_game {
            Some(Self::with_game(document, self.0.game.clone()))
        } else {
            Self::of(document)
        }
    }

    fn with_game(document: &Document, game: Rc<Game>) -> Self {
        let question = document.parsed().sketch.question.clone();
        Self(Rc::new(SolverInputData { game, question, document: document.clone() }))
    }

    /// Whether the two have equal games, whose numbers are written alike.
    pub fn has_game_of(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0.game, &other.0.game) || self.game().is_written_like(other.game())
    }

    /// The game to solve. If Player 2 plays chance, it has no chance vertices.
    pub fn game(&self) -> &Game {
        &self.0.game
    }

    pub fn question(&self) -> &Question {
        &self.0.question
    }
}

impl PartialEq for SolverInput {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || (self.question() == other.question() && self.has_game_of(other))
    }
}

/// An input goes to the worker as text, which is much quicker to send than a graph of objects.
/// The text cannot say that its game is a model's, so that goes beside it.
impl Serialize for SolverInput {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let document = &self.0.document;
        (document.text(), document.parsed().sketch.model_states).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for SolverInput {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (text, model_states) = <(String, Option<usize>)>::deserialize(deserializer)?;
        let sketch = Sketch { model_states, ..parse(&text).sketch };
        Self::of(&Document::of_written(text, sketch))
            .ok_or_else(|| de::Error::custom("the worker could not read the game"))
    }
}
