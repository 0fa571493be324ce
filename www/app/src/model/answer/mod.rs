//! The answer to the board's question, and the chart by window length.

mod bars;
mod certificate;
mod jobs;
mod search;
mod state;

pub use bars::{Bar, Bars};
pub use certificate::class_colour;
pub use jobs::{Chart, Solve};
pub use search::search;
pub use state::{AnswerMsg, AnswerStatus, Answers, answer_in_words};
