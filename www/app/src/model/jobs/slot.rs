//! The page's side of a job. A slot only ever holds the state of the job that is wanted now.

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
    /// Nothing is asked.
    Idle,
    /// There is progress only once the job has run for a while.
    Running(Option<JobProgress>),
    Done,
    Failed(String),
    Stopped,
}

/// What a view needs to show a job's progress, and to stop it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JobStatus {
    pub id: JobId,
    pub phase: JobPhase,
}

#[derive(Clone, Debug)]
pub enum JobMsg {
    Reply(JobReply),
    Stop,
    Retry,
}

pub struct JobSlot<J: Job> {
    id: JobId,
    job: Option<J>,
    phase: JobPhase,
    /// Unfinished while the job runs.
    output: Option<Shared<J::Output>>,
}

impl<J: Job> JobSlot<J> {
    /// No two slots have one name.
    pub fn new(name: &'static str) -> Self {
        Self { id: JobId { slot: name, run: 0 }, job: None, phase: JobPhase::Idle, output: None }
    }

    /// Starts `job`, unless it is the one here already. Whatever ran before is cancelled, and its
    /// result never seen.
    pub fn want(&mut self, job: Option<J>, effects: &mut Vec<Effect>) {
        self.want_at_once(job, |_| None, effects);
    }

    /// The same, but a worker gets the job only if `inline` gives it up.
    pub fn want_at_once(
        &mut self,
        job: Option<J>,
        inline: impl FnOnce(&J) -> Option<Result<J::Output, String>>,
        effects: &mut Vec<Effect>,
    ) {
        if self.job == job {
            return;
        }
        self.end(JobPhase::Idle, effects);
        self.job = job;
        match self.job.as_ref().and_then(inline) {
            Some(outcome) => self.finish(outcome),
            None => self.start(effects),
        }
    }

    pub fn job(&self) -> Option<&J> {
        self.job.as_ref()
    }

    pub fn done(&self) -> Option<&Shared<J::Output>> {
        self.output.as_ref().filter(|_| self.phase == JobPhase::Done)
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
        match self.job.as_ref().map(pack) {
            Some(Ok(bytes)) => {
                self.phase = JobPhase::Running(None);
                effects.push(Effect::StartJob(
                    self.id,
                    JobRequest { module: J::MODULE, name: J::NAME, bytes },
                ));
            }
            Some(Err(cause)) => self.finish(Err(cause)),
            None => {}
        }
    }

    /// Replies to the run that ends here no longer match the id.
    fn end(&mut self, phase: JobPhase, effects: &mut Vec<Effect>) {
        if self.is_running() {
            effects.push(Effect::CancelJob(self.id));
        }
        self.id.run = NEXT_RUN.fetch_add(1, Ordering::Relaxed);
        (self.phase, self.output) = (phase, None);
    }

    fn finish(&mut self, outcome: Result<J::Output, String>) {
        (self.phase, self.output) = match outcome {
            Ok(output) => (JobPhase::Done, Some(Shared::new(output))),
            Err(cause) => (JobPhase::Failed(cause), None),
        };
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
        match msg {
            _ if id != self.id => {}
            JobMsg::Retry => {
                self.end(JobPhase::Idle, effects);
                self.start(effects);
            }
            _ if !self.is_running() => {}
            JobMsg::Stop => self.end(JobPhase::Stopped, effects),
            JobMsg::Reply(JobReply::Progress(progress)) => {
                self.phase = JobPhase::Running(Some(progress.clone()))
            }
            JobMsg::Reply(JobReply::Partial(bytes)) => {
                self.output = unpack(bytes).ok().map(Shared::new)
            }
            JobMsg::Reply(JobReply::Done(bytes)) => self.finish(unpack(bytes)),
            JobMsg::Reply(JobReply::Failed(cause)) => self.finish(Err(cause.clone())),
        }
    }
}
