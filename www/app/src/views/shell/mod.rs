//! The page's frame, into which the other views are placed.
//!
//! `page.rs` lays it out. From the top, it has `top_bar.rs`, then `question_bar.rs` with
//! `question.rs` and `status.rs`, and then the canvas. Beside the canvas is `panel.rs`, with the
//! tabs and `notice.rs`. `shortcuts.rs` is the help dialog.

mod notice;
mod page;
mod panel;
mod question;
mod question_bar;
mod shortcuts;
mod status;
mod top_bar;

pub use page::{App, AppProps};
