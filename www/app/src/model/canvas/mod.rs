//! The canvas: its camera, what pointers and keys do on it, and how the game looks there.

pub mod camera;
pub mod clipboard;
pub mod edits;
mod gesture;
pub mod hit;
pub mod in_place;
mod intent;
mod keys;
pub mod paint;
mod part;
mod pointer;
mod state;

pub use gesture::{Gesture, Lifted, Pointer, SHORTEST_EDGE, VertexDrag};
pub use intent::{CanvasMsg, InPlace, Intent};
pub use keys::ZOOM_STEP;
pub use state::CanvasState;
