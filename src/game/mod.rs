//! The model that every other folder works on: games, exact numbers, and the question asked.
//!
//! A [`Sketch`] is a game as someone wrote or drew it, finished or not. Validating it gives a
//! [`Game`], which the solver takes together with a [`Question`].
//!
//! - The graph: `vertex` and `player` define its parts, and `graph` the valid game. `forced`
//!   derives games in which a move is forced.
//! - The sketch: `sketch` holds it, `probabilities` fills in the probabilities left unwritten,
//!   `problem` finds what is wrong, and `validation` builds the game. `neighbourhood` cuts out a
//!   part that is small enough to draw.
//! - The question: `question` combines an `objective` with a `measure`. `objective_words` has the
//!   phrases that describe each objective, and `payoff_kind` tells gains from costs.
//! - Numbers: `number` formats them, `notation` records how they were typed, and `numerals` shows a
//!   game's numbers in that form. `precision` rounds bounds on a value to decimals.
//! - Text: `sentence` builds explanations. `model_words` holds an imported model's states and
//!   actions, and `descriptions` and `routes` use them to describe vertices and walks. `clock`
//!   counts a model's steps.
//! - `limits` lists every limit on input and work.

mod clock;
mod descriptions;
mod forced;
mod graph;
pub mod limits;
mod measure;
mod model_words;
mod neighbourhood;
mod notation;
pub mod number;
mod numerals;
mod objective;
mod objective_words;
mod payoff_kind;
mod player;
mod precision;
mod probabilities;
mod problem;
mod question;
mod routes;
mod sentence;
mod sketch;
#[cfg(test)]
pub mod testing;
mod validation;
mod vertex;

pub use clock::Clock;
pub use descriptions::PlaceNoun;
pub use graph::{EDGES_PER_STEP, Edge, Game};
pub use limits::Limit;
pub use measure::{MEASURES, Measure, MeasureMismatch, measure_for_keyword};
pub use model_words::{ModelState, ModelWords, ModelWordsBuilder, Valuation, VariableValue};
pub use notation::{Notation, TypedNumber};
pub use number::Number;
pub use numerals::Numerals;
pub use objective::{
    Method, OBJECTIVES, Objective, ObjectiveKind, PlayPayoff, Settling, objective_for_keyword,
    paper_name,
};
pub use objective_words::ObjectiveWords;
pub use payoff_kind::{PayoffKind, PayoffWords};
pub use player::{Owner, Player, player_label};
pub use precision::{Bounds, Precision};
pub use probabilities::meant_fraction;
pub use problem::Problem;
pub use question::Question;
pub(crate) use sentence::plain_alternatives;
pub use sentence::{Folded, Phrase, Sentence, plain_list, sentence};
pub use sketch::{Point, Sketch, SketchEdge, SketchVertex};
pub use vertex::VertexId;
