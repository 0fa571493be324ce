//! Reads a .lesson text, which may be a stranger's. `docs/lesson-format.md` specifies it.
//!
//! `outline` cuts the text into sections, and `lesson` goes through them and gathers all errors.
//! `step` reads one step, with the help of `keys` and `settings`. `check` then tests that the step
//! fits its game.

mod check;
mod keys;
mod lesson;
pub mod outline;
mod settings;
mod step;
#[cfg(test)]
mod tests;

pub use keys::{StepKey, TaskParagraph, stray_setting};
pub use settings::find_game;
pub use step::StepReader;
