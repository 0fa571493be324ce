//! How each vertex and edge looks, and how it is described to a screen reader. That is its paint.
//! Where it is drawn is the scene's business, so a drag changes no paint.
//!
//! A [`Painter`] holds all that the paints depend on. `vertices.rs` and `edges.rs` work out one
//! paint each, and `paints.rs` collects them. `notes.rs` places the notes beside edges.

mod class_list;
mod edges;
mod notes;
mod painter;
mod paints;
mod vertices;

pub use edges::{EdgePaint, OverlayPaint};
pub use notes::PlacedNote;
pub use painter::Painter;
pub use paints::Paints;
pub use vertices::{VertexLook, VertexPaint};
