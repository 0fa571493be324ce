//! A model in the PRISM language: the form that asks for its choices, and the building of its game.

mod jobs;
mod msg;
mod state;

pub use jobs::{BuildModel, OutlineModel};
pub use msg::{ModelMsg, is_in_coalition};
pub use state::Modelling;
