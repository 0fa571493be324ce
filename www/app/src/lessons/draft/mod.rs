//! A deck that is being written. An edit changes the lines that it is about, and keeps all others,
//! errors too.

mod deck;
mod step;
mod task;
#[cfg(test)]
mod tests;

pub use deck::{DeckDraft, DeckEdit, StepBoard};
pub use step::{StepEdit, StepForm};
pub use task::{TaskChoice, TaskKind};
