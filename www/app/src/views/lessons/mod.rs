//! The Lesson tab. What a lesson says and asks is in [`crate::lessons`], and the reader's state
//! is in [`crate::model::lesson`].
//!
//! `tab` is the frame with its navigation, and `step` is the step inside it. A step has `prose`,
//! whose terms open the `glossary`, and may have `pictures` and an `exercise`. The exercise takes
//! its answer through `inputs`, `tables` or `duel`.

mod duel;
mod exercise;
mod glossary;
mod inputs;
mod pictures;
mod prose;
mod step;
mod tab;
mod tables;

pub use exercise::verdict_view;
pub use inputs::vertex_buttons;
pub use pictures::StepPictures;
pub use prose::paragraph;
pub use tab::LessonTab;
