//! Lessons, decks and practice exercises, and the one judge of answers.
//!
//! All three are written as .lesson texts, whose format `docs/lesson-format.md` gives. Nothing here
//! knows of the page. A text passes through these folders:
//!
//! - `reader` turns the text into a [`Lesson`], which is a list of [`LessonStep`]s.
//! - `syntax` has the types of the facts, cues, tasks and machines in a step, and their parsers.
//!   Each is parsed once, while the text is read.
//! - `formula` checks the TeX in a text, and writes it as MathML or as LaTeX.
//! - `evaluate` has the solver work out a fact or a cue, on the game as the reader has it.
//! - `judge` decides whether an answer to a task, or a guess at hidden answers, is right.
//!   `later_tasks` says what a step must not give away.
//! - `task_check` warns an author of a task that is impossible or already solved.
//!
//! Two folders write .lesson texts: `draft` applies the edits of the deck editor, and `practice`
//! generates exercises. The built-in lessons are in `texts`, and `catalogue` lists them.
//! `print` turns a lesson into slides and a handout.

mod catalogue;
mod draft;
mod evaluate;
mod families;
pub mod formula;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod glossary;
mod judge;
mod later_tasks;
mod lesson;
mod moral;
#[cfg(test)]
#[path = "../../../../src/format/tikz/testing.rs"]
pub mod pdflatex;
mod place;
pub mod practice;
pub mod print;
mod progress;
mod progress_key;
mod qr;
mod reader;
mod step;
mod syntax;
mod task_check;
#[cfg(test)]
mod tests;
mod text;

pub use catalogue::{WELCOME, all, named, welcome};
pub use draft::{
    DeckDraft, DeckEdit, Renaming, StepBoard, StepEdit, StepForm, TaskChoice, TaskKind,
};
pub use evaluate::{
    Exhibit, Finding, FoundVertex, LeastWinning, MachineExhibit, TableExhibit, find,
};
pub use families::{Family, Parameter};
pub use glossary::{GlossaryEntry, glossary};
pub use judge::{
    Attempt, Claim, Duel, Feedback, Guess, GuessVerdict, MachineCell, MachineTable, MoveOffer,
    PlayNews, REGION_CHOICES, Shortfall, ShortfallState, TaskAnswer, TaskPlay, Turn, Verdict,
    WinningPlay, next_region, region_label,
};
pub use lesson::{Lesson, LessonSource};
pub use place::LessonPlace;
pub use progress::LessonProgress;
pub use progress_key::{ProgressKey, StepId};
pub use qr::{MOST_QR_BYTES, qr_svg};
#[cfg(test)]
pub use step::StepGame;
pub use step::{Exercise, LessonStep};
pub use syntax::{
    CueQuery, Fact, MOST_BUILT_STATES, MOST_WINDOWS, Moment, PayoffGoal, PlayGoal, Task,
};
pub use task_check::{TaskWarning, check_task};
pub use text::{Paragraph, Piece};
