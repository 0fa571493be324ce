//! A job, and the worker's side of running one.

use std::marker::PhantomData;

use casement::internal::solve::Progress;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::wire::{JobProgress, JobReply, Module, pack, unpack};

/// A computation and its input. Every job is also listed for its module, in `model/workers.rs`.
pub trait Job: Serialize + DeserializeOwned + PartialEq + Clone + 'static {
    /// The name by which a worker finds the job's handler.
    const NAME: &'static str;
    const MODULE: Module;
    type Output: Serialize + DeserializeOwned + 'static;

    /// An error is the cause that [`JobReply::Failed`] carries.
    fn run(self, reporter: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String>;

    /// Cuts a large output into pieces. The page unpacks each in a task of its own, and so stays
    /// responsive.
    fn cut(output: Self::Output) -> Vec<Self::Output> {
        vec![output]
    }

    /// Joins two neighbouring pieces. A job that does not cut its output never has two.
    fn join(earlier: Self::Output, _later: Self::Output) -> Self::Output {
        earlier
    }
}

/// Where a running job's reports go.
pub trait Outbox {
    /// Whether enough time has passed for another report.
    fn is_due(&mut self) -> bool;

    fn send(&mut self, reply: JobReply);
}

/// Tells the page how a job is going. It drops reports that come too quickly.
pub struct Reporter<'a, Output> {
    outbox: &'a mut dyn Outbox,
    output: PhantomData<Output>,
}

impl<Output: Serialize> Reporter<'_, Output> {
    pub fn progress(&mut self, Progress { stage, done, total, .. }: Progress) {
        if self.outbox.is_due() {
            self.outbox.send(JobReply::Progress(JobProgress { stage: stage.into(), done, total }));
        }
    }

    /// Offers an unfinished result to show meanwhile.
    pub fn partial(&mut self, output: &Output) {
        if self.outbox.is_due()
            && let Ok(bytes) = pack(output)
        {
            self.outbox.send(JobReply::Partial(bytes));
        }
    }
}

/// Runs a packed job, and returns the last piece of its output, packed.
type RunPacked = fn(&[u8], &mut dyn Outbox) -> Result<Vec<u8>, String>;

/// A type of job with the type erased, so that a worker can hold a list of them.
pub struct Handler {
    name: &'static str,
    run: RunPacked,
}

pub const fn handler<J: Job>() -> Handler {
    Handler { name: J::NAME, run: run_packed::<J> }
}

fn run_packed<J: Job>(bytes: &[u8], outbox: &mut dyn Outbox) -> Result<Vec<u8>, String> {
    let job: J = unpack(bytes)?;
    let output = job.run(&mut Reporter { outbox, output: PhantomData })?;

    let mut pieces = J::cut(output);
    let last = pieces.pop().ok_or("the job gave no result")?;
    for piece in pieces {
        outbox.send(JobReply::Piece(pack(&piece)?));
    }
    pack(&last)
}

/// Runs a job to its end, and returns its last reply.
pub fn run(handlers: &[Handler], name: &str, bytes: &[u8], outbox: &mut dyn Outbox) -> JobReply {
    let Some(handler) = handlers.iter().find(|handler| handler.name == name) else {
        return JobReply::Failed("the worker has no such job".into());
    };
    match (handler.run)(bytes, outbox) {
        Ok(output) => JobReply::Done(output),
        Err(cause) => JobReply::Failed(cause),
    }
}
