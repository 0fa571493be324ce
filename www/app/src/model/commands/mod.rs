//! The one place where the shared state changes: the documents, the mode and the view.
//!
//! `dispatch.rs` has the function that carries out each command. The other files hold the commands
//! that take several steps, and the messages from the browser that lead to such steps.

mod decks;
mod dispatch;
mod drafts;
mod editing;
mod incoming;
mod linked_view;
mod navigation;
mod opening;
mod presenting;
mod progress;
mod sharing;
mod storage;
mod viewing;
