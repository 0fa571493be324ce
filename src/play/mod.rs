//! A token's moves through a game: who makes them, the open window, seeded chance, and what to say
//! of each step. The playground and its lessons are built on this.
//!
//! - `record.rs` holds [`Play`], a list of steps with a cursor. `step.rs` holds one step, and
//!   `tally.rs` what the play has shown up to that step. `replay.rs` rebuilds a play from names.
//! - `setup.rs` names who plays each side, as links and lessons do. `cast.rs` holds the same choice
//!   with the strategies built, and `dice.rs` makes the random moves.
//! - `narration/` puts the step under the cursor into words.
//! - `batch/` runs many plays between two strategies, and judges each exactly.
//! - `window_path.rs` stands apart: it follows one window along a path, for pictures.

mod batch;
mod cast;
mod dice;
mod narration;
mod record;
mod replay;
mod setup;
mod step;
mod tally;
#[cfg(test)]
mod tests;
mod window_path;

pub use batch::{Batch, BatchError, Outcome, run_batch};
pub use cast::{Cast, Controller};
pub use record::{Halt, Memory, Play};
pub use setup::{Role, Setup};
pub use step::PlayStep;
pub use tally::Tally;
pub use window_path::{WindowEnd, WindowPath};
