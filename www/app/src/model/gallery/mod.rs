//! What the gallery of lessons and examples offers.
//!
//! `contents.rs` lists each group's sections, with a line about everything in them. `card.rs` makes
//! a card of each entry, and `picture.rs` draws its game, or the stand-in that `samples.rs` has for
//! it. `course.rs` says how far the reader has got. Nothing here solves a game.

mod card;
mod contents;
mod course;
mod picture;
mod samples;

pub use card::{Card, Section, sections};
pub use contents::Subject;
pub use course::{CourseProgress, NextInCourse, Standing};
pub use picture::Picture;
