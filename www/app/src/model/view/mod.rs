//! How the open game is being looked at: the tab, the tool, the selection, the dialog and the
//! notice, whether the answers are hidden, unfinished answers to tasks, and the size of the screen.
//! None of it is part of the game.

mod drafts;
mod group;
mod linked;
mod presentation;
mod screen;
mod selection;
mod state;
mod tab;

pub use drafts::TaskDraft;
pub use group::Group;
pub use linked::{LinkedAlgorithm, LinkedReason, LinkedView};
pub use presentation::Presentation;
pub use screen::{Screen, SheetHeight};
pub use selection::Selection;
pub use state::{Dialog, Tool, View};
pub use tab::Tab;
