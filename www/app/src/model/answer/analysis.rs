//! The answer to the game's question, kept up to date as the game changes.
//!
//! The solution is a private field, so that no view can show it while answers are hidden.

use casement::internal::solve::Solution;

use super::jobs::Solve;
use crate::model::command::Requests;
use crate::model::jobs::{AnySlot, JobSlot, JobStatus};
use crate::model::shared::Shared;
use crate::model::shown::ShownGame;
use crate::model::view::View;

/// The job that solves the open game, and its result.
pub struct Analysis {
    solve: JobSlot<Solve>,
    is_hidden: bool,
}

impl Default for Analysis {
    fn default() -> Self {
        Self { solve: JobSlot::new("solve"), is_hidden: false }
    }
}

impl Analysis {
    /// The answer, unless it is hidden or not there yet.
    pub fn shown(&self) -> Option<Shared<Solution>> {
        if self.is_hidden { None } else { self.solve.done().cloned() }
    }

    /// Lets `judge` see the answer even while it is hidden, in order to check a guess.
    pub fn consult<T>(&self, judge: impl FnOnce(&Solution) -> T) -> Option<T> {
        self.solve.done().map(|solution| judge(solution))
    }

    pub fn status(&self) -> JobStatus {
        self.solve.status()
    }

    /// Solves a small game at once, and gives a larger one to a worker.
    pub fn refresh(&mut self, game: &ShownGame, view: &View, out: &mut Requests) {
        let job = game.input.clone().map(|input| Solve { input });
        self.solve.want_at_once(job, Solve::try_inline, &mut out.effects);
        self.is_hidden = view.hidden;
    }

    pub fn job_slot(&mut self) -> &mut dyn AnySlot {
        &mut self.solve
    }
}
