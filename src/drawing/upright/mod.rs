//! Showing a game larger on a small canvas, by swapping its axes and drawing its vertices closer
//! together.
//!
//! `view` defines such a transformation, `measure` judges the drawing that it gives, and `search`
//! looks for the best one.

mod measure;
mod search;
#[cfg(test)]
mod tests;
mod view;

pub use search::{LEGIBLE_ZOOM, upright};
pub use view::Upright;
