//! A function for each kind of claim. `claim.rs` says what each must establish.

pub mod almost_sure;
pub mod answers;
pub mod best_play;
mod endings;
pub mod examples;
pub mod expectation;
mod guarantees;
pub mod late_window;
pub mod moves;
pub mod sure;
mod walks;
