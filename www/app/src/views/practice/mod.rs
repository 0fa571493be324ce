//! The views of practice: `controls` starts an exercise and leads to the next. An exercise itself
//! is shown as a lesson.

mod controls;

pub use controls::{LevelChoice, PracticeLinks, PracticeWait, begin_sheet, start_practice};
