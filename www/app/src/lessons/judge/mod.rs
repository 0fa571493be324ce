//! The one judge of answers, for lessons, decks, practice and guesses.
//!
//! There are four ways in:
//!
//! - An [`Attempt`] is a step's task with a [`TaskAnswer`]. A wrong one gets a [`Verdict`] that
//!   explains its first mistake, in words and on the game. `marks`, `regions`, `values`, `least`
//!   and `machine` each judge one kind of task, and `membership` has explanations that they share.
//!   [`Feedback`] says how much they may tell.
//! - A [`Duel`] is a play against the step's machine, which is how a `beat` task is answered.
//!   `plays` has what it shares with `machine`, and a [`WinningPlay`] is a duel that is won.
//! - A [`TaskPlay`] is the play of a `play` task, which goes on until its goals are met.
//!   `shortfall` follows its windows, and `task_play_words` tells of them.
//! - A [`Guess`] is made on any game whose answers are hidden. Its verdict explains nothing, so
//!   that it reveals no more than was guessed.
//!
//! Attempts and guesses differ only in their words. `claim` decides for both whether what is said
//! of a vertex's region or value is true, and which marks are wrong.

mod answer;
mod attempt;
mod claim;
mod duel;
mod feedback;
mod guess;
mod least;
mod machine;
mod machine_table;
mod marks;
mod membership;
mod plays;
mod regions;
mod shortfall;
mod task_play;
mod task_play_words;
#[cfg(test)]
mod tests;
mod values;
mod verdict;
mod winning_play;
#[cfg(test)]
mod winning_play_tests;

pub use answer::TaskAnswer;
pub use attempt::Attempt;
pub use duel::Duel;
pub use feedback::Feedback;
pub use guess::{Claim, Guess, GuessVerdict};
pub use machine_table::{MachineCell, MachineTable};
pub use regions::{REGION_CHOICES, next_region, region_label};
pub use shortfall::{Shortfall, ShortfallState};
pub use task_play::{MOST_TASK_STEPS, TaskPlay, Turn};
pub use task_play_words::{MoveOffer, PlayNews};
pub use verdict::Verdict;
pub use winning_play::{NoWinningPlay, WinningPlay};
