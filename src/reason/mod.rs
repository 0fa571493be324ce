//! Why a verdict holds, as checked claims that can be drawn and replayed. `docs/reasons.md`
//! explains it.
//!
//! A reason is made in three steps:
//!
//! 1. A search through the plays of the optimal machines (`paths.rs`) fills a draft with claims and
//!    example plays. There is a file for each kind of verdict, and none of them writes a word.
//! 2. `draft.rs` puts each claim and example before the checker in `verify/claims/`, and drops what
//!    does not pass.
//! 3. `words/` turns the rest into sentences.

mod almost_sure;
mod best_play;
mod data;
mod draft;
mod endings;
mod expectation;
mod explain;
mod findings;
mod gamble;
mod graph;
mod guarantees;
mod late_window;
mod long_run;
mod losing_loops;
mod lost;
mod node_play;
mod paths;
mod payoffs;
mod play_objective;
mod replay;
mod sure;
#[cfg(test)]
mod tests;
mod verdict;
mod why_not;
mod windows;
mod words;

pub use best_play::{BestPlay, OptimalMove};
pub use data::{Caption, ClaimKind, Reason};
pub use explain::explain;
pub use late_window::one_step_too_long;
pub use replay::replayed_vertices;
pub use why_not::why_not;
pub use words::{example_title, headline, one_lap, stretch_label};

pub use crate::verify::claims::{EdgeEnds, ExamplePlay, Stretch, StretchKind, When};
