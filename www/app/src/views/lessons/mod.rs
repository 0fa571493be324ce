//! The Lesson tab, and its menu. What a lesson says and asks is in [`crate::lessons`].

mod duel;
mod exercise;
mod glossary;
mod menu;
mod pictures;
mod prose;
mod tab;
mod tables;

pub use exercise::{verdict_view, vertex_buttons};
pub use menu::{FirstVisitOffer, LessonMenu};
pub use pictures::StepPictures;
pub use prose::paragraph;
pub use tab::LessonTab;
