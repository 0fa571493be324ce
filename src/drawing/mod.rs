//! Layout and geometry: one scene that the page, SVG and TikZ all draw.
//!
//! Lengths are in the units of a game's `at` lines, and `y` grows downward. Angles are in degrees:
//! 0 is right, 90 is up.

mod arrow;
mod curve;
mod edited;
mod geometry;
mod layout;
mod legibility;
mod machine;
mod name;
mod notes;
mod obstacles;
mod placement;
mod route;
mod scene;
mod shape;
#[cfg(test)]
mod tests;
mod text;
mod upright;

pub use arrow::{Route, angle_towards, arrowhead, bend_through};
pub use curve::Curve;
pub use geometry::{Rect, rounded};
pub use layout::{positions, tidy};
pub use machine::{ArrowLabel, MachineScene, Ring};
pub use name::{SYMBOLS, TypesetName, subscript_shift, with_symbols};
pub use notes::{NOTE_TEXT_SIZE, note_size};
pub use scene::{BADGE_SIZE, EdgeFigure, Scene, VertexFigure};
pub use shape::{half_height, outline};
pub use text::{
    EdgeLabel, LABEL_SIZE, NameLabel, SUBSCRIPT_SCALE, sans_width, short_number, shortened,
};
pub use upright::{LEGIBLE_ZOOM, Upright, upright};
