//! The optimal moves, and the reason that explains the selected vertex, edge or chart bar.
//!
//! Both are found by jobs (`jobs.rs`), which start only after the answer has coloured the game.
//! `state.rs` is the part that decides what to explain and when. The other files present a reason:
//! `brief.rs` picks the claims that show at first, `marks.rs` draws them on the canvas, and
//! `replay.rs` hands an example play to the Play tab.

mod brief;
mod jobs;
mod marks;
mod replay;
mod state;

pub use brief::FoldedReason;
pub use jobs::{BestMoves, FindBestMoves, FindReason, Topic};
pub use marks::{band_class, claim_class, legend_strokes, move_marks, reason_marks};
pub use replay::Replay;
pub use state::{ReasonMsg, ReasonState};
