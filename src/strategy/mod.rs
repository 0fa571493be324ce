//! Strategies: building optimal ones, checking any machine, and following a strategy along a play.
//! `docs/strategies.md` explains the methods. "She" is Player 1, and "he" is Player 2.
//!
//! Most strategies are Mealy machines, which read each vertex of a play and choose the move at
//! their player's vertices.
//!
//! - **Machines.** `machine.rs` has the type, and `explore.rs` builds one from a transition
//!   function. `file.rs` is the JSON form, which `validate.rs` turns back into a machine, and
//!   `editing.rs` has the edits that a user can make.
//! - **Constructions.** `construct.rs` picks the construction for an objective. Each starts from
//!   the game's values (`values.rs`), and plays in the neutral game (`neutral.rs`). `player1.rs`
//!   and `player2.rs` are the paper's constructions for windows, with `table.rs` and `reset.rs`.
//!   `memoryless.rs`, `by_gains.rs`, `unfolded.rs` and `phases.rs` cover the other objectives.
//! - **Checking.** `check.rs` solves the product of a game and a machine (`product.rs`).
//!   `smallest/` searches for an optimal machine with the fewest states.
//! - **Reading.** `rules.rs` picks the transitions that a reader needs, and `induced.rs` builds the
//!   model that a machine leaves for other tools.
//! - **Playing.** `follow.rs` runs a strategy of any kind, and gives a [`Decision`] at each vertex.
//!   `recovery.rs` keeps a machine optimal after a move that was not its own.
//! - **Positions.** Under `direct` and `good-window` the open window (`window.rs`) matters as well
//!   as the vertex. `unfolding.rs` solves the game of such positions, which `positions.rs` and
//!   `play_values.rs` present to the search and to the play.

mod by_gains;
mod check;
mod construct;
mod decision;
mod editing;
mod error;
mod explore;
mod file;
mod follow;
#[cfg(feature = "cli")]
mod induced;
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
#[cfg(feature = "cli")]
mod rules;
mod smallest;
mod table;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod unfolded;
mod unfolding;
mod validate;
mod values;
mod window;

#[cfg(any(feature = "cli", feature = "module"))]
pub use check::check_from;
pub use check::{Check, check, exploit};
pub use construct::{coins, coins_suffice, optimal, optimal_machine};
pub use decision::{Decision, IncomingStep};
pub use error::{MachineError, StrategyError};
pub use file::{MachineFile, TransitionFile};
pub use follow::{Follower, Strategy};
#[cfg(feature = "cli")]
pub use induced::{InducedBranch, InducedModel, InducedState};
pub use machine::{Machine, State, StateId, Transition};
pub use move_reason::{MoveReason, Outlook};
pub use play_values::PlayValues;
pub use reset::{reset, reset_word, without_chance_moves};
#[cfg(feature = "cli")]
pub use rules::{Importance, Rule, Rules, rules};
pub use smallest::{
    Effort, MachineSearch, Smallest, after_every_history_for_values, search_from, smallest,
    smallest_after_every_history, smallest_for_values,
};
#[cfg(feature = "cli")]
pub use smallest::{smallest_from_states, smallest_with};
pub use values::Values;
pub use window::{OpenWindow, WindowStep};
