//! Lessons and decks, and what the solver works out for them. `docs/lesson-format.md` gives the
//! format of their texts.

mod catalogue;
mod check;
mod cue;
mod draft;
mod duel;
mod exhibit;
mod facts;
mod families;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod glossary;
mod judge;
mod least;
mod lesson;
mod machine_flaw;
mod machine_table;
mod machines;
mod modifiers;
mod outline;
mod overrun;
mod place;
pub mod practice;
mod progress;
mod query;
mod reader;
#[cfg(test)]
mod reader_tests;
mod region_choice;
mod scenario;
mod sets;
mod step_reader;
#[cfg(test)]
mod table_tests;
#[cfg(test)]
mod tests;
mod text;
mod why;

pub use catalogue::{all, named};
pub use cue::{Cue, Moment};
pub use draft::{DeckDraft, DeckEdit, StepBoard, StepEdit, StepForm, TaskChoice, TaskKind};
pub use duel::Duel;
pub use exhibit::{Exhibit, MachineExhibit, TableExhibit};
pub use facts::{Finding, find, is_given};
pub use families::{Family, Parameter};
pub use glossary::{Entry, glossary};
pub use judge::{Attempt, Verdict};
pub use lesson::{Lesson, LessonSource, LessonStep, PayoffGoal, Task};
pub use machine_table::{MOST_BUILT_STATES, MachineTable};
pub use outline::is_deck;
pub use place::LessonPlace;
pub use progress::LessonProgress;
pub use region_choice::{REGION_WORDS, next_region_words};
pub use text::{Paragraph, Piece};
