//! The optimal moves, and the reason that is on show. Both come from jobs, after the answer's
//! colours.

mod jobs;
mod marks;
mod plot;
mod replay;
mod state;

pub use jobs::{FindBestMoves, FindReason, Topic};
pub use marks::{EdgeRole, WINDOW_GLOWS, claim_tone, move_marks, reason_marks};
pub use plot::Plot;
pub use replay::Replay;
pub use state::{ReasonMsg, ReasonState};
