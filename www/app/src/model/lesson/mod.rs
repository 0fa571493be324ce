//! The Lesson tab: the step, its facts, and the reader's work on its task. What a lesson says is in
//! [`crate::lessons`].

mod exhibition;
mod facts;
mod jobs;
mod links;
mod marking;
mod msg;
mod state;

pub use facts::Facts;
pub use jobs::{FindExhibits, FindFacts, Judge};
pub use links::{abridge_link, built_in, opening_of_link, read_deck, source_of};
pub use msg::LessonMsg;
pub use state::{LessonContext, Study, TaskWork};
