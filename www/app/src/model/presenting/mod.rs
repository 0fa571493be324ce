//! Presenting: the keys of a clicker, and the link on the end screen.
//!
//! `commands/presenting.rs` moves through a presentation, `view/presentation.rs` holds its state,
//! and `canvas/projector.rs` divides the screen between the game and the text.

mod keys;
mod students_link;

pub use keys::{Caret, KeyHolder, presenter_key};
pub use students_link::{DrawQrCode, StudentsLink, StudentsLinkState};
