//! The Play tab: the play, its strategies, and machines of one's own.
//!
//! The play is kept as a record, in the form that links hold. The session replays that record, and
//! writes every move back to it.

mod jobs;
pub mod machines;
mod mean_line;
mod msg;
mod session;
mod state;

pub use jobs::{BuildStrategy, CheckMachine, FindPlayValues};
pub use machines::MachineEdit;
pub use machines::construction_words;
pub use mean_line::{MeanLine, MeanStep};
pub use msg::PlayMsg;
pub use session::{PlayAction, SPEEDS};
pub use state::{PLAYERS, PlayState};
