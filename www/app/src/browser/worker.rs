//! The worker's side: runs one job at a time, and reports back.

use gloo::events::EventListener;
use js_sys::{Array, Date, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::model::jobs::wire::{JobProgress, JobReply};
use crate::model::jobs::{self, Handler, Outbox};

const REPORT_EVERY_MS: f64 = 150.0;

/// It crosses as an array whose first item is its kind.
pub enum WorkerNews {
    Ready,
    Reply(JobReply),
    /// The worker is of no more use.
    Crashed(String),
}

impl WorkerNews {
    fn to_js(&self) -> Array {
        let bytes = |kind: &str, bytes: &[u8]| Array::of2(&kind.into(), &Uint8Array::from(bytes));
        match self {
            Self::Ready => Array::of1(&"ready".into()),
            Self::Reply(JobReply::Progress(JobProgress { stage, done, total })) => {
                Array::of4(&"progress".into(), &stage.into(), &(*done).into(), &(*total).into())
            }
            Self::Reply(JobReply::Partial(output)) => bytes("partial", output),
            Self::Reply(JobReply::Done(output)) => bytes("done", output),
            Self::Reply(JobReply::Failed(cause)) => Array::of2(&"failed".into(), &cause.into()),
            Self::Crashed(cause) => Array::of2(&"crashed".into(), &cause.into()),
        }
    }

    pub fn from_js(message: JsValue) -> Self {
        let parts = message.unchecked_into::<Array>();
        let text = |at| parts.get(at).as_string().unwrap_or_default();
        let count = |at| parts.get(at).as_f64().unwrap_or_default() as usize;
        let bytes = || parts.get(1).unchecked_into::<Uint8Array>().to_vec();
        match text(0).as_str() {
            "ready" => Self::Ready,
            "progress" => Self::Reply(JobReply::Progress(JobProgress {
                stage: text(1),
                done: count(2),
                total: count(3),
            })),
            "partial" => Self::Reply(JobReply::Partial(bytes())),
            "done" => Self::Reply(JobReply::Done(bytes())),
            "failed" => Self::Reply(JobReply::Failed(text(1))),
            _ => Self::Crashed(text(1)),
        }
    }
}

/// A request is the job's name and its bytes.
pub fn serve(handlers: &'static [Handler]) {
    std::panic::set_hook(Box::new(|info| {
        console_error_panic_hook::hook(info);
        post(&WorkerNews::Crashed(format!("it met a fault in Casement ({info})")));
    }));
    EventListener::new(&scope(), "message", move |event| {
        let request = event.unchecked_ref::<MessageEvent>().data().unchecked_into::<Array>();
        let (name, bytes) = (
            request.get(0).as_string().unwrap_or_default(),
            request.get(1).unchecked_into::<Uint8Array>(),
        );
        post(&WorkerNews::Reply(jobs::run(
            handlers,
            &name,
            &bytes.to_vec(),
            &mut ToPage { last: Date::now() },
        )));
    })
    .forget();
    post(&WorkerNews::Ready);
}

struct ToPage {
    last: f64,
}

impl Outbox for ToPage {
    fn is_due(&mut self) -> bool {
        let now = Date::now();
        let is_due = now - self.last >= REPORT_EVERY_MS;
        if is_due {
            self.last = now;
        }
        is_due
    }

    fn send(&mut self, reply: JobReply) {
        post(&WorkerNews::Reply(reply));
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(news: &WorkerNews) {
    if let Err(error) = scope().post_message(&news.to_js()) {
        // This reaches the page as the worker's error event.
        wasm_bindgen::throw_val(error);
    }
}
