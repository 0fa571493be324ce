//! The model: vertices, edges, exact numbers, the question, and validation.
//!
//! A [`Sketch`] is a game as someone wrote or drew it, finished or not. Validating it gives a
//! [`Game`].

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
mod problem;
mod question;
mod sentence;
mod sketch;
#[cfg(test)]
pub mod testing;
mod vertex;

pub use graph::{Edge, Game, Owner, Player, player_label};
pub use limits::Limit;
pub use measure::{MEASURES, Measure, measure_for_keyword};
pub use model_words::{ModelState, ModelWords, ModelWordsBuilder, Valuation, VariableValue};
pub use notation::{Notation, TypedNumber};
pub use number::Number;
pub use numerals::Numerals;
pub use objective::{
    Method, OBJECTIVES, Objective, ObjectiveKind, ObjectiveWords, PlayPayoff, Settling,
    objective_for_keyword, paper_name,
};
pub use problem::{Problem, meant_fraction};
pub use question::Question;
pub use sentence::{Folded, Phrase, Sentence, plain_list, sentence};
pub use sketch::{Point, Sketch, SketchEdge, SketchVertex};
pub use vertex::VertexId;
