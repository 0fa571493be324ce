//! What the page does, with no browser in it. `docs/code.md` follows one edit through it.
//!
//! A [`Msg`] goes into [`update`], which changes the [`Model`] and returns [`Effect`]s. Each part
//! of the model has its own messages and `update`, and a `follow` by which it catches up with the
//! board after every message.

pub mod address;
pub mod algorithm;
pub mod answer;
pub mod board;
pub mod canvas;
pub mod content;
pub mod deck;
mod deck_routing;
pub mod effect;
pub mod exchange;
pub mod guess;
mod history;
pub mod introduction;
pub mod jobs;
pub mod key;
pub mod lesson;
pub mod marks;
mod model;
pub mod modelling;
mod msg;
pub mod notice;
pub mod play;
pub mod practice;
pub mod reasons;
pub mod shared;
pub mod shelf;
mod shortcuts;
pub mod storage;
#[cfg(test)]
mod tests;
mod update;
pub mod workers;

pub use effect::Effect;
pub use model::Model;
pub use msg::Msg;
pub use update::update;
