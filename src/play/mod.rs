//! A token's moves through a game: who makes them, the open window, seeded chance, and what to say
//! of each step.

mod cast;
mod dice;
mod narration;
mod record;
mod running_mean;
mod setup;
mod tally;
#[cfg(test)]
mod tests;
mod window_path;

pub use cast::{Cast, Controller};
pub use record::{Halt, Memory, Play, PlayStep};
pub use setup::{Role, Setup};
pub use tally::Tally;
pub use window_path::{WindowEnd, WindowPath};
