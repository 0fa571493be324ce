//! The generator of each topic: what its games must be like, and the words of its exercises.
//!
//! Most topics ask the same thing of every vertex, and only fill in a `per_vertex::PerVertexDrill`.
//! `least_window`, `beat` and `build` run searches of their own.

mod attractors;
mod beat;
mod build;
mod dispatch;
mod least_window;
mod payoffs;
mod per_vertex;
mod winning;

pub use dispatch::generate;
