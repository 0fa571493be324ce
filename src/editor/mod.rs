//! The document, its edits, and undo.
//!
//! The document is the .game text. An edit changes a [`draft`] of its sketch, and [`patch`] then
//! rewrites only the words that differ, so comments, order and spelling stay.

mod clipboard;
mod document;
mod draft;
mod edit;
mod fixes;
mod history;
mod patch;
#[cfg(test)]
mod tests;

pub use clipboard::{copy, fresh_name, paste};
pub use document::Document;
pub use edit::{Edit, EditError};
pub use fixes::fixes;
pub use history::{CommonEnds, History};
