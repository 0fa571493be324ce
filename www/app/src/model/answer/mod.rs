//! The answer to the game's question, and the chart by window length.

mod analysis;
mod bars;
mod certificate;
mod jobs;
mod search;
mod state;

pub use analysis::Analysis;
pub use bars::{Bar, Bars};
pub use certificate::class_colour;
pub use jobs::{Chart, Solve};
pub use search::search;
pub use state::{AnswerMsg, AnswerState, AnswerStatus, answer_in_words};
