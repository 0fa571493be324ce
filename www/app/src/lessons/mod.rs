//! Lessons and decks, and what the solver works out for them. `docs/lesson-format.md` gives the
//! format of their texts.

mod catalogue;
#[path = "reader/check.rs"]
mod check;
#[path = "syntax/cue.rs"]
mod cue;
mod draft;
#[path = "judge/duel.rs"]
mod duel;
#[path = "evaluate/exhibit.rs"]
mod exhibit;
#[path = "evaluate/facts.rs"]
mod facts;
mod families;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod glossary;
#[path = "judge/attempt.rs"]
mod judge;
#[path = "evaluate/least.rs"]
mod least;
mod lesson;
#[path = "judge/machine.rs"]
mod machine_flaw;
#[path = "judge/machine_table.rs"]
mod machine_table;
#[path = "evaluate/step_machine.rs"]
mod machines;
#[path = "evaluate/modifiers.rs"]
mod modifiers;
#[path = "reader/outline.rs"]
mod outline;
#[path = "judge/plays.rs"]
mod overrun;
mod place;
pub mod practice;
mod progress;
#[path = "syntax/words.rs"]
mod query;
#[path = "reader/lesson.rs"]
mod reader;
#[cfg(test)]
#[path = "reader/tests.rs"]
mod reader_tests;
#[path = "judge/regions.rs"]
mod region_choice;
#[path = "evaluate/scenario.rs"]
mod scenario;
#[path = "evaluate/sets.rs"]
mod sets;
#[path = "reader/step.rs"]
mod step_reader;
#[cfg(test)]
#[path = "judge/tests.rs"]
mod table_tests;
#[cfg(test)]
mod tests;
mod text;
#[path = "judge/membership.rs"]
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
