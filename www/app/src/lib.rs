//! Casement's playground: the page, and the workers that solve for it. `docs/code.md` follows one
//! edit through it.

#![cfg(feature = "page")]

// Each module imports only from those above it.
mod lessons;

mod model;

mod views;

mod browser;

pub use browser::{start, start_extras};
#[cfg(fuzzing)]
pub use lessons::fuzzing;
