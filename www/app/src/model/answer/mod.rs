//! The answer to the game's question, and the model of the Answer and Certificate tabs.
//!
//! - `analysis.rs` holds the answer. It is part of the shared state, which every part can read.
//! - `state.rs` is the tabs' own part. It decides when to compute the chart of values by window
//!   length, and marks the certificate's classes on the canvas through `certificate.rs`.
//! - `jobs.rs` has the two computations: the answer and the chart.
//! - `window_bars.rs` makes the chart's bars, and `bars.rs` lays out any chart of bars.
//! - `words.rs` puts an answer into words, and `search.rs` filters the table of vertices.

mod analysis;
mod bars;
mod certificate;
mod jobs;
mod search;
mod sections;
mod state;
mod window_bars;
mod words;

pub use analysis::{Analysis, Fractions};
pub use bars::{Bar, BarChange, BarChart, BarValue};
pub use certificate::class_colour;
pub use jobs::{Chart, Solve};
pub use search::search;
pub use sections::Section;
pub use state::{AnswerMsg, AnswerState};
pub use words::{AnswerStatus, answer_in_words};
