//! Strategies: the optimal Mealy machines, the reset, and the check of any machine.
//! `docs/strategies.md` explains them.

mod by_gains;
mod check;
mod construct;
mod decision;
mod editing;
mod error;
mod file;
mod follow;
mod machine;
mod memoryless;
mod move_reason;
mod neutral;
mod phases;
mod play_values;
mod player1;
mod player2;
mod positions;
mod product;
mod recovery;
mod reset;
mod smallest;
mod table;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod unfolded;
mod values;
mod window;

pub use check::{Check, check, exploit};
pub use construct::{coins, coins_suffice, optimal, optimal_machine};
pub use decision::Decision;
pub use error::StrategyError;
pub use file::{MachineError, MachineFile, TransitionFile};
pub use follow::{Follower, Strategy};
pub use machine::{Machine, State, StateId, Transition};
pub use move_reason::{MoveReason, Outlook};
pub use play_values::PlayValues;
pub use reset::{reset, reset_word, without_chance_moves};
pub use smallest::{Effort, Smallest, smallest, smallest_with, unforgiving};
use values::Values;
pub use window::{OpenWindow, WindowStep};
