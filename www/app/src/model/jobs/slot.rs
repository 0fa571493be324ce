//! The page's side of a job.
//!
//! A slot only ever holds the state of the job that is wanted now. Each run has its own id, and a
//! reply with any other id is ignored, so a late result is never shown.

use std::sync::atomic::{AtomicU32, Ordering};

use super::job::Job;
use super::wire::{JobId, JobProgress, JobReply, JobRequest, pack, unpack};
use crate::model::effect::Effect;
use crate::model::shared::Shared;

/// Runs are numbered across all slots, so that a late reply cannot match a slot that was made after
/// its own was dropped.
static NEXT_RUN: AtomicU32 = AtomicU32::new(1);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum JobPhase {
    /// No job is wanted.
    Idle,
    /// There is progress only once the job has run for a while.
    Running(Option<JobProgress>),
    Done,
    Failed(String),
    /// The user has stopped the job.
    Stopped,
}

/// What a view needs to show a job's progress, and to stop it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JobStatus {
    pub id: JobId,
    pub phase: JobPhase,
}

/// A worker's reply, or what the user asks of a job.
#[derive(Clone, Debug)]
pub enum JobMsg {
    Reply(JobReply),
    Stop,
    Retry,
}

/// The place for one job at a time, with its progress and its result.
pub struct JobSlot<J: Job> {
    id: JobId,
    job: Option<J>,
    phase: JobPhase,
    /// The result. While the job runs, this is the latest partial result.
    output: Option<Shared<J::Output>>,
    /// The pieces of the result that have arrived, joined.
    pieces: Option<J::Output>,
}

impl<J: Job> JobSlot<J> {
    /// `name` must differ from that of every other slot.
    pub fn new(name: &'static str) -> Self {
        Self {
            id: JobId { slot: name, run: 0 },
            job: None,
            phase: JobPhase::Idle,
            output: None,
            pieces: None,
        }
    }

    /// Starts `job`, unless it is the one here already. Whatever ran before is cancelled, and its
    /// result never seen.
    pub fn want(&mut self, job: Option<J>, effects: &mut Vec<Effect>) {
        self.want_at_once(job, |_| None, effects);
    }

    /// Like [`Self::want`], but first lets `inline` try the job on the page's thread. A worker gets
    /// the job only if `inline` returns `None`.
    pub fn want_at_once(
        &mut self,
        job: Option<J>,
        inline: impl FnOnce(&J) -> Option<Result<J::Output, String>>,
        effects: &mut Vec<Effect>,
    ) {
        if self.job == job {
            return;
        }
        self.end_run(JobPhase::Idle, effects);
        self.job = job;
        match self.job.as_ref().and_then(inline) {
            Some(outcome) => self.finish(outcome),
            None => self.start(effects),
        }
    }

    pub fn job(&self) -> Option<&J> {
        self.job.as_ref()
    }

    /// The result, once the job has finished.
    pub fn done(&self) -> Option<&Shared<J::Output>> {
        if self.phase == JobPhase::Done { self.output.as_ref() } else { None }
    }

    /// The result, or as much of it as the job has offered.
    pub fn so_far(&self) -> Option<&Shared<J::Output>> {
        self.output.as_ref()
    }

    pub fn status(&self) -> JobStatus {
        JobStatus { id: self.id, phase: self.phase.clone() }
    }

    pub fn is_running(&self) -> bool {
        matches!(self.phase, JobPhase::Running(_))
    }

    fn start(&mut self, effects: &mut Vec<Effect>) {
        let Some(job) = &self.job else { return };
        match pack(job) {
            Ok(bytes) => {
                self.phase = JobPhase::Running(None);
                let request = JobRequest { module: J::MODULE, name: J::NAME, bytes };
                effects.push(Effect::StartJob(self.id, request));
            }
            Err(cause) => self.finish(Err(cause)),
        }
    }

    /// Cancels the current run, and takes a new id so that replies to that run are ignored.
    fn end_run(&mut self, next_phase: JobPhase, effects: &mut Vec<Effect>) {
        if self.is_running() {
            effects.push(Effect::CancelJob(self.id));
        }
        self.id.run = NEXT_RUN.fetch_add(1, Ordering::Relaxed);
        self.phase = next_phase;
        self.pieces = None;
        self.output = None;
    }

    fn receive(&mut self, reply: &JobReply) {
        match reply {
            JobReply::Progress(progress) => self.phase = JobPhase::Running(Some(progress.clone())),
            JobReply::Partial(bytes) => self.output = unpack(bytes).ok().map(Shared::new),
            JobReply::Piece(bytes) => match self.with_piece(bytes) {
                Ok(joined) => self.pieces = Some(joined),
                Err(cause) => self.finish(Err(cause)),
            },
            JobReply::Done(bytes) => {
                let outcome = self.with_piece(bytes);
                self.finish(outcome);
            }
            JobReply::Failed(cause) => self.finish(Err(cause.clone())),
        }
    }

    /// Takes the pieces so far, and joins one more to them.
    fn with_piece(&mut self, bytes: &[u8]) -> Result<J::Output, String> {
        let piece = unpack(bytes)?;
        Ok(match self.pieces.take() {
            Some(earlier) => J::join(earlier, piece),
            None => piece,
        })
    }

    fn finish(&mut self, outcome: Result<J::Output, String>) {
        match outcome {
            Ok(output) => {
                self.phase = JobPhase::Done;
                self.output = Some(Shared::new(output));
            }
            Err(cause) => {
                self.phase = JobPhase::Failed(cause);
                self.output = None;
            }
        }
    }
}

/// A slot, whatever its job.
pub trait AnySlot {
    /// Does nothing unless `id` is this slot's present run.
    fn update(&mut self, id: JobId, msg: &JobMsg, effects: &mut Vec<Effect>);

    /// Stops the job, for a slot that is about to be dropped.
    fn cancel(&mut self, effects: &mut Vec<Effect>);
}

impl<J: Job> AnySlot for JobSlot<J> {
    fn cancel(&mut self, effects: &mut Vec<Effect>) {
        self.want(None, effects);
    }

    fn update(&mut self, id: JobId, msg: &JobMsg, effects: &mut Vec<Effect>) {
        if id != self.id {
            return;
        }
        match msg {
            JobMsg::Retry => {
                self.end_run(JobPhase::Idle, effects);
                self.start(effects);
            }
            JobMsg::Stop if self.is_running() => self.end_run(JobPhase::Stopped, effects),
            JobMsg::Reply(reply) if self.is_running() => self.receive(reply),
            JobMsg::Stop | JobMsg::Reply(_) => {}
        }
    }
}
