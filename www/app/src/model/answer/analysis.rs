//! The answer to the game's question, kept up to date as the game changes.
//!
//! If the exact values take long, proved bounds come first. The exact values of a game that is
//! drawn whole then follow by themselves, and those of a larger one when they are asked for.
//!
//! The solution is a private field, so that no view can show it while answers are hidden.

use casement::internal::solve::Solution;

use super::jobs::Solve;
use crate::model::command::Requests;
use crate::model::jobs::{AnySlot, JobPhase, JobSlot, JobStatus};
use crate::model::shared::Shared;
use crate::model::shown::ShownGame;
use crate::model::view::View;

/// The jobs that solve the open game, and their results.
pub struct Analysis {
    /// Finds the exact values, or else bounds.
    first: JobSlot<Solve>,
    /// Finds the exact values after bounds.
    fractions: JobSlot<Solve>,
    is_hidden: bool,
}

/// How the exact values stand, while bounds are shown in their place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fractions {
    NotAsked,
    /// They are being found, or that was stopped or has failed.
    Asked(JobStatus),
}

impl Default for Analysis {
    fn default() -> Self {
        let first = JobSlot::new("solve");
        Self { first, fractions: JobSlot::new("fractions"), is_hidden: false }
    }
}

impl Analysis {
    /// The answer, unless it is hidden or not there yet.
    pub fn shown(&self) -> Option<Shared<Solution>> {
        if self.is_hidden { None } else { self.solution().cloned() }
    }

    /// Lets `judge` see the answer even while it is hidden, in order to check a guess.
    pub fn consult<T>(&self, judge: impl FnOnce(&Solution) -> T) -> Option<T> {
        self.solution().map(|solution| judge(solution))
    }

    /// The status of the job that gives the first answer.
    pub fn status(&self) -> JobStatus {
        self.first.status()
    }

    /// `None` unless the answer has bounds in place of exact values.
    pub fn fractions(&self) -> Option<Fractions> {
        if !self.solution()?.has_only_bounds() {
            return None;
        }
        let status = self.fractions.status();
        let is_asked = status.phase != JobPhase::Idle;
        Some(if is_asked { Fractions::Asked(status) } else { Fractions::NotAsked })
    }

    /// Whether the answer is there, and has all the exact values that it will get.
    pub fn is_final(&self) -> bool {
        match self.fractions() {
            None => self.solution().is_some(),
            Some(Fractions::Asked(status)) => matches!(status.phase, JobPhase::Failed(_)),
            Some(Fractions::NotAsked) => false,
        }
    }

    /// Starts to find the exact values, if the answer has only bounds.
    pub fn ask_for_fractions(&mut self, out: &mut Requests) {
        if self.fractions() == Some(Fractions::NotAsked) {
            let job = self.first.job().map(Solve::exact_values);
            self.fractions.want(job, &mut out.effects);
        }
    }

    /// Solves a small game at once, and gives a larger one to a worker.
    pub fn refresh(&mut self, game: &ShownGame, view: &View, out: &mut Requests) {
        let job = game.input.clone().map(Solve::first_answer);
        if self.first.job() != job.as_ref() {
            self.fractions.want(None, &mut out.effects);
        }
        self.first.want_at_once(job, Solve::try_inline, &mut out.effects);
        if !game.drawing.is_partial() {
            self.ask_for_fractions(out);
        }
        self.is_hidden = view.hidden;
    }

    pub fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.first, &mut self.fractions]
    }

    fn solution(&self) -> Option<&Shared<Solution>> {
        self.fractions.done().or(self.first.done())
    }
}
