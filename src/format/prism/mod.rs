//! PRISM's and Storm's explicit files. `docs/importing.md` says how a model becomes a game.

mod companions;
mod labels;
mod read;
mod rewards;
mod section;
mod states;
#[cfg(test)]
mod tests;
mod transitions;
mod writer;

pub use companions::{Companions, companions};
pub use read::read;
pub use section::{is_explicit, is_side_file};
pub use writer::{write, write_files};
