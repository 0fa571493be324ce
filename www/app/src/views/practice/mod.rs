//! The ways into practice and on through it, and the dialog for a sheet. An exercise itself is
//! shown as a lesson.

mod controls;
mod sheet;

pub use controls::{LevelChoice, PracticeLinks, PracticeMenu, PracticeWait};
pub use sheet::SheetDialog;
