//! The Lesson tab: the step, its facts, and the reader's work on its task. What a lesson says is in
//! [`crate::lessons`].
//!
//! A [`Study`] is the state of the step that is being taken, and the page's `Mode` holds it.
//!
//! | file | job |
//! | --- | --- |
//! | `state.rs` | the study, and keeping it up to date |
//! | `msg.rs` | what the reader can do |
//! | `task_work.rs` | the reader's answer, and the play against the step's machine |
//! | `set_question.rs` | the game that the task is judged on, whatever is on the canvas |
//! | `demonstration.rs` | the winning play that answers a `beat` task |
//! | `playing.rs`, `play_marks.rs`, `balance.rs` | a `play` task, its marks and its timeline |
//! | `facts.rs`, `exhibition.rs` | what the solver has found for the text, and for the drawings |
//! | `formulas.rs` | the formulas in the text, as MathML |
//! | `marking.rs` | the marks on the canvas, and the clicks there |
//! | `jobs.rs` | the solving, which runs in a worker |
//! | `links.rs` | links to a step |

mod balance;
mod demonstration;
mod exhibition;
mod facts;
mod formulas;
mod jobs;
mod links;
mod marking;
mod msg;
mod play_marks;
mod playing;
mod set_question;
mod state;
mod task_work;

pub use balance::{BalanceBand, BalanceMove, BalancePlot};
pub use exhibition::Exhibition;
pub use facts::Facts;
pub use formulas::{FormulaState, Formulas, Typeset};
pub use jobs::{FindExhibits, FindFacts, FindWinningPlay, Judge};
pub use links::{
    abridge_link, built_in, errors_in_words, opening_of_link, read_deck, show_answers_in_link,
    source_of,
};
pub use msg::LessonMsg;
pub use play_marks::state_class;
pub use playing::first_task_play;
pub use state::{LessonContext, Study};
pub use task_work::{TaskWork, task_setting, unsolving_edit};
