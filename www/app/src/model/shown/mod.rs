//! The game on show: all that is derived from the open text.
//!
//! The text is parsed into a sketch, or built into one if it is a model. From the sketch come the
//! [`Drawing`] for the canvas and the [`SolverInput`] for the jobs. [`ShownGame`] keeps them, and
//! makes them again only when their input has changed.

mod built;
mod drawing;
mod layout;
mod notes;
mod solver_input;
mod state;

pub use built::BuiltGame;
pub use drawing::Drawing;
pub use notes::Note;
pub use solver_input::SolverInput;
pub use state::ShownGame;
