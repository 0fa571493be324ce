//! The views of practice: `controls` starts an exercise and leads to the next, and `sheet` is the
//! dialog for printing some. An exercise itself is shown as a lesson.

mod controls;
mod sheet;

pub use controls::{LevelChoice, PracticeLinks, PracticeWait, begin_sheet, start_practice};
pub use sheet::SheetDialog;
