//! All the words of a reason. They are made from checked claims alone, and say no more than those
//! do.
//!
//! `captions.rs` has the words of each kind of claim. The other files have the clauses and phrases
//! that it is made of.

mod captions;
mod endings;
mod examples;
mod headlines;
mod numbers;
mod phrases;
mod summary;

pub use captions::Written;
pub use examples::{example_title, stretch_label};
pub use headlines::headline;
pub use phrases::{Writer, one_lap};
