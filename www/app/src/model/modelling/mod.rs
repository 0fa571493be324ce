//! A model in the PRISM language: the form that asks for its choices, and the building of its game.
//!
//! `msg.rs` turns what is done in the form into a change of the model's file. `state.rs` then has a
//! worker run the two jobs of `jobs.rs`, which find what the source leaves open and build the game.

mod jobs;
mod msg;
mod state;

pub use jobs::{BuildModel, OutlineModel};
pub use msg::{ModellingMsg, is_in_coalition};
pub use state::ModellingState;
