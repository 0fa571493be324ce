//! Works out facts and cues with the solver, on the game as the reader has it.
//!
//! Each query is answered in a [`Scenario`]: the reader's game and question, after `modifiers` has
//! applied the query's modifiers. `facts` turns a fact into a [`Finding`], and `exhibit` turns a
//! cue into an [`Exhibit`]. Both build on `sets`, `least`, `table` and `machines`, as the judge
//! does. `step_machine` builds the machine of a step's `machine:` line.
//!
//! The reader may have edited the game in any way, so everything here can fail with a [`Cause`].

mod exhibit;
mod facts;
mod least;
mod machines;
mod modifiers;
mod scenario;
mod sets;
mod step_machine;
mod table;

pub use exhibit::{Exhibit, MachineExhibit, TableExhibit};
pub use facts::{Finding, FoundVertex, LeastWinning, find, how_she_wins};
pub use least::{least_payoff, least_window};
pub use scenario::{Cause, Scenario, known_value, path_sentence};
pub use sets::{FoundAttractor, members};
