//! The open document, its edits, and undo.
//!
//! The [`Document`] is the .game text. An [`Edit`] changes a `draft` of its sketch, and `patch`
//! then rewrites only the words that differ, so comments, order and spelling stay. [`History`]
//! keeps the earlier texts for undo. In a large game, `head` lets a change of the settings leave
//! the rest of the text unread.
//!
//! `clipboard` and `fixes` make edits for pasting and for a game's problems, and `naming` finds
//! free names for new vertices.

mod clipboard;
mod document;
mod draft;
mod edit;
mod fixes;
mod head;
mod history;
mod naming;
mod patch;
#[cfg(test)]
mod tests;

pub use clipboard::{copy, paste};
pub use document::Document;
pub use edit::{Edit, EditError};
pub use fixes::fixes;
pub use history::{CommonEnds, History};
pub use naming::fresh_name;
