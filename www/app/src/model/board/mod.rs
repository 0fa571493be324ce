//! The open game with its history, and how it is being looked at. Every other part of the model
//! follows it.

mod built;
mod drawing;
mod editing;
mod models;
mod msg;
mod notes;
mod open_game;
mod opening;
mod renaming;
mod sameness;
mod saving;
mod selection;
mod solver_input;
mod state;
mod switching;
mod view;

pub use built::BuiltGame;
pub use drawing::Drawing;
pub use msg::BoardMsg;
pub use notes::Note;
pub use opening::{DeckPlace, Opening, Origin, PlayRecord};
pub use saving::Unsaved;
pub use selection::Selection;
pub use solver_input::SolverInput;
pub use state::{Board, Dialog, Tab, Tool};
