//! The page of the welcome, whose state is in [`crate::model::welcome`].
//!
//! `page` is the frame, with the game and the ways out. `round` is the text beside the game, and
//! `window` and `chance` are the controls of the second and the third round.

mod chance;
mod page;
mod round;
mod window;

pub use page::WelcomePage;
