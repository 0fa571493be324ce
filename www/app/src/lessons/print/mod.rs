//! Handouts and slides.
//!
//! A [`PrintedLesson`] is a lesson with all its facts and drawings worked out. Each `step` is
//! worked out twice, on the `board` as it opens and as it is once answered. Its words become the
//! blocks of `text`, and what it draws becomes a `scene`, with its `marks`. `task` puts
//! a task in a form for paper.
//!
//! - `beamer` writes the lesson as slides, which `layout` arranges.
//! - A lesson also gives a [`Handout`], with or without its key, as a sheet of practice does.
//!   `html` and `latex` write a handout.
//!
//! `latex_text` makes users' text safe for both LaTeX writers. Whatever cannot be shown as it was
//! written goes into the [`Notes`], and nothing here fails for that.
//!
//! Only the jobs of the module `extras` may call into this folder.

mod beamer;
mod board;
mod handout;
mod html;
mod latex;
mod latex_text;
mod layout;
mod lesson;
mod marks;
mod notes;
mod scene;
mod step;
mod task;
#[cfg(test)]
mod tests;
mod text;

pub use beamer::beamer;
pub use handout::Handout;
pub(super) use handout::{CONVENTIONS, HandoutItem};
pub use html::html;
pub use latex::latex;
pub use lesson::PrintedLesson;
pub use notes::Notes;
pub(super) use step::PrintedStep;
