//! The answer to a `beat` task: a winning play, along which the token moves by itself.

use super::jobs::FindWinningPlay;
use super::playing::BEAT_MS;
use crate::model::command::Requests;
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::JobSlot;

pub struct Demonstration {
    pub finding: JobSlot<FindWinningPlay>,
    /// How many moves the token has made, while a winning play is wanted.
    moves_made: Option<usize>,
    is_timer_set: bool,
}

/// The part of the winning play that is shown so far.
#[derive(Clone, Copy)]
pub(super) struct ShownPart<'a> {
    /// All the choices of the play. There are none until it has been found.
    pub choices: &'a [String],
    pub moves: usize,
}

impl Demonstration {
    pub(super) fn new() -> Self {
        Self { finding: JobSlot::new("winning play"), moves_made: None, is_timer_set: false }
    }

    /// Shows the play from its start.
    pub(super) fn start(&mut self) {
        self.moves_made = Some(0);
        self.is_timer_set = false;
    }

    /// Why there is no winning play to show, if one is wanted in vain.
    pub fn obstacle(&self) -> Option<&String> {
        Result::as_ref(self.finding.done()?).err()
    }

    /// `None` while the reader has the token.
    pub(super) fn shown_part(&self) -> Option<ShownPart<'_>> {
        let choices = match self.finding.done().map(|found| &**found) {
            Some(Ok(choices)) => &choices[..],
            Some(Err(_)) => return None,
            None => &[],
        };
        Some(ShownPart { choices, moves: self.moves_made? })
    }

    /// Has the play found while it is wanted. It ends if `job` is for another game, or for none.
    pub(super) fn find(&mut self, job: Option<FindWinningPlay>, out: &mut Requests) {
        if self.finding.job().is_some_and(|before| Some(before) != job.as_ref()) {
            self.moves_made = None;
        }
        self.finding.want(self.moves_made.and(job), &mut out.effects);
    }

    /// Has the next move made after a pause, once the play is found.
    pub(super) fn move_on(&mut self, out: &mut Requests) {
        if self.finding.done().is_some() && self.shown_part().is_some() && !self.is_timer_set {
            self.is_timer_set = true;
            out.effect(Effect::SetTimer(Timer::TaskBeat, BEAT_MS));
        }
    }

    pub(super) fn on_beat(&mut self) {
        if std::mem::take(&mut self.is_timer_set)
            && let Some(moves) = &mut self.moves_made
        {
            *moves += 1;
        }
    }
}
