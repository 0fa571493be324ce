//! The model of the Play tab: a token that moves through the game, the strategies that move it, and
//! an editor for machines of the user's own.
//!
//! The play is kept as a record of vertex names, in the form that links hold (`record.rs`). The
//! session (`session.rs`) replays that record on the open game, carries out each [`PlayAction`]
//! (`action.rs`), and writes every move back to the record.
//!
//! [`PlayState`] is the part that owns the session. `state.rs` has its fields and what views ask of
//! it, `part.rs` handles its messages (`msg.rs`), and `refresh.rs` keeps it in step with the open
//! game and starts its jobs (`jobs.rs`). `machines.rs` holds and edits the user's own machines.
//! `opening_roles.rs` chooses who plays if nothing has said so. `batch.rs` runs many plays at once,
//! and `batch_plot.rs` charts them.

mod action;
mod batch;
mod batch_plot;
mod jobs;
pub mod machines;
mod msg;
mod opening_roles;
mod part;
mod record;
mod refresh;
mod session;
mod state;

pub use action::{EditorPlace, PlayAction, SPEEDS};
pub use batch::Obstacle;
pub use batch_plot::BatchPlot;
pub use jobs::{BATCH_SIZE, BuildStrategy, CheckMachine, FindPlayValues, RunBatch, WantedStrategy};
pub use machines::{MachineEdit, construction_words};
pub use msg::PlayMsg;
pub use record::CURSOR_KEY;
pub use state::{PLAYERS, PlayState, TRAIL_STEPS};
