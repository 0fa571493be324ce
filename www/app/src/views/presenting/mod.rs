//! What the page has only while presenting: the bar of controls, the end screen, and the sizes of
//! the game and the text.

mod bar;
mod end_screen;
mod sizes;

pub use bar::PresentBar;
pub use end_screen::EndScreen;
pub use sizes::{StepFitter, projector_style};
