//! The canvas: its camera, what pointers and keys do on it, and how the game looks there.
//!
//! A pointer event or a key becomes an [`Intent`]. Carrying that out changes the [`CanvasState`],
//! or asks for a command that changes the game or the selection.
//!
//! - `state.rs` holds the state, `intent.rs` the messages, and `part.rs` acts on them.
//! - `camera.rs` maps the game's coordinates to pixels, and `framing.rs` chooses the camera.
//!   `projector.rs` gives the canvas its room while presenting.
//! - `pointer.rs` follows presses and drags, each of which is one of the gestures in `gesture.rs`.
//!   `tap.rs` handles a press that did not become a drag. `hit.rs` finds what is under the pointer,
//!   and `cursor.rs` picks the mouse cursor.
//! - `keys.rs` handles keys, `in_place.rs` the fields that open on the canvas, and `clipboard.rs`
//!   copying and pasting.
//! - `edits.rs` builds the edits that all of these share, and `placement.rs` finds places for
//!   vertices.
//! - `paint/` works out the classes, badges and descriptions that the views draw.

pub mod camera;
pub mod clipboard;
mod cursor;
pub mod edits;
mod framing;
mod gesture;
pub mod hit;
pub mod in_place;
mod intent;
mod keys;
pub mod paint;
mod part;
pub mod placement;
mod pointer;
mod projector;
mod state;
mod tap;

pub use gesture::{EdgeDrag, Gesture, Lifted, Pointer, VertexDrag};
pub use intent::{CanvasMsg, InPlace, Intent};
pub use keys::ZOOM_STEP;
pub use projector::{ProjectorLayout, TextPlace};
pub use state::CanvasState;
