//! How the open game is being looked at: the tab, the tool, the selection, the dialog and the
//! notice, and whether the answers are hidden. None of it is part of the game.

mod group;
mod selection;
mod state;
mod tab;

pub use group::Group;
pub use selection::Selection;
pub use state::{Dialog, Tool, View};
pub use tab::Tab;
