//! The gallery of lessons and examples. What it offers is in [`crate::model::gallery`].
//!
//! `dialog.rs` has a tab for each group. A group starts with its `head.rs`, and then has a
//! `card.rs` for each thing to open.

mod card;
mod dialog;
mod head;

pub use dialog::Gallery;
