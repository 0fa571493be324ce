//! A job, and the worker's side of running one.

use std::marker::PhantomData;

use casement::internal::solve::Progress;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::wire::{JobProgress, JobReply, Module, pack, unpack};

/// Every job is also listed for its module, in `app/workers.rs`.
pub trait Job: Serialize + DeserializeOwned + PartialEq + Clone + 'static {
    const NAME: &'static str;
    const MODULE: Module;
    type Output: Serialize + DeserializeOwned + 'static;

    fn run(self, reporter: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String>;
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
    pub fn progress(&mut self, Progress { stage, done, total }: Progress) {
        if self.outbox.is_due() {
            self.outbox.send(JobReply::Progress(JobProgress { stage: stage.into(), done, total }));
        }
    }

    /// Offers an unfinished result to show meanwhile.
    pub fn partial(&mut self, output: &Output) {
        if let Some(Ok(bytes)) = self.outbox.is_due().then(|| pack(output)) {
            self.outbox.send(JobReply::Partial(bytes));
        }
    }
}

type Runner = fn(&[u8], &mut dyn Outbox) -> Result<Vec<u8>, String>;

pub struct Handler {
    name: &'static str,
    run: Runner,
}

pub const fn handler<J: Job>() -> Handler {
    Handler {
        name: J::NAME,
        run: |bytes, outbox| {
            pack(&unpack::<J>(bytes)?.run(&mut Reporter { outbox, output: PhantomData })?)
        },
    }
}

/// Runs a job to its end, and gives its last reply.
pub fn run(handlers: &[Handler], name: &str, bytes: &[u8], outbox: &mut dyn Outbox) -> JobReply {
    let handler = handlers
        .iter()
        .find(|handler| handler.name == name)
        .ok_or("the worker has no such job".into());
    handler
        .and_then(|handler| (handler.run)(bytes, outbox))
        .map_or_else(JobReply::Failed, JobReply::Done)
}
