//! A model in the PRISM language: the form that asks for its choices, and the building of its game.

mod jobs;
mod msg;
mod state;

pub use jobs::{BuildModel, OutlineModel};
pub use msg::{ModellingMsg, is_in_coalition};
pub use state::ModellingState;
