//! The Lesson tab. What a lesson says and asks is in [`crate::lessons`], and the reader's state
//! is in [`crate::model::lesson`].
//!
//! `tab` is the frame with its navigation, and `step` is the step inside it. A step has `prose`,
//! whose terms open the `glossary`, and may have `pictures` and an `exercise`. The exercise takes
//! its answer through `inputs`, `tables` or `duel`. A `play` task has its buttons in `playing`, its
//! `token` on the game, and its timeline in `balance`. `departure` says that the game has been
//! changed.

mod balance;
mod departure;
mod duel;
mod exercise;
mod formula;
mod glossary;
mod inputs;
mod pictures;
mod playing;
mod prose;
mod step;
mod step_row;
mod tab;
mod tables;
mod token;

pub use balance::{Balance, balance_figure};
pub use exercise::verdict_view;
pub use formula::typeset;
pub use inputs::vertex_buttons;
pub use pictures::StepPictures;
pub use playing::PlayControls;
pub use prose::{Prose, paragraph};
pub use tab::LessonTab;
pub use token::TaskToken;
