//! What runs inside a web worker: it takes one job at a time from the page, and reports back.

use gloo::events::EventListener;
use js_sys::{Array, Date, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent};

use crate::model::jobs::wire::{JobProgress, JobReply};
use crate::model::jobs::{self, Handler, Outbox};

const REPORT_EVERY_MS: f64 = 150.0;

/// What a worker sends to the page. It is posted as an array whose first item is its kind.
pub enum WorkerMessage {
    /// The worker has loaded, and listens for requests.
    Ready,
    Reply(JobReply),
    /// The worker cannot be used any more, for this reason.
    Crashed(String),
}

impl WorkerMessage {
    fn to_js(&self) -> Array {
        let bytes = |kind: &str, bytes: &[u8]| Array::of2(&kind.into(), &Uint8Array::from(bytes));
        match self {
            Self::Ready => Array::of1(&"ready".into()),
            Self::Reply(JobReply::Progress(JobProgress { stage, done, total })) => {
                Array::of4(&"progress".into(), &stage.into(), &(*done).into(), &(*total).into())
            }
            Self::Reply(JobReply::Partial(output)) => bytes("partial", output),
            Self::Reply(JobReply::Piece(output)) => bytes("piece", output),
            Self::Reply(JobReply::Done(output)) => bytes("done", output),
            Self::Reply(JobReply::Failed(cause)) => Array::of2(&"failed".into(), &cause.into()),
            Self::Crashed(cause) => Array::of2(&"crashed".into(), &cause.into()),
        }
    }

    pub fn from_js(message: JsValue) -> Self {
        let parts = message.unchecked_into::<Array>();
        let text = |index| parts.get(index).as_string().unwrap_or_default();
        let count = |index| parts.get(index).as_f64().unwrap_or_default() as usize;
        let bytes = || parts.get(1).unchecked_into::<Uint8Array>().to_vec();
        match text(0).as_str() {
            "ready" => Self::Ready,
            "progress" => {
                let progress = JobProgress { stage: text(1), done: count(2), total: count(3) };
                Self::Reply(JobReply::Progress(progress))
            }
            "partial" => Self::Reply(JobReply::Partial(bytes())),
            "piece" => Self::Reply(JobReply::Piece(bytes())),
            "done" => Self::Reply(JobReply::Done(bytes())),
            "failed" => Self::Reply(JobReply::Failed(text(1))),
            _ => Self::Crashed(text(1)),
        }
    }
}

/// Runs the page's requests for as long as the worker lives.
pub fn serve(handlers: &'static [Handler]) {
    std::panic::set_hook(Box::new(|info| {
        console_error_panic_hook::hook(info);
        post(&WorkerMessage::Crashed(format!("it met a fault in Casement ({info})")));
    }));
    EventListener::new(&scope(), "message", move |event| run_request(handlers, event)).forget();
    post(&WorkerMessage::Ready);
}

/// A request is an array of the job's name and its bytes.
fn run_request(handlers: &[Handler], event: &Event) {
    let request = event.unchecked_ref::<MessageEvent>().data().unchecked_into::<Array>();
    let name = request.get(0).as_string().unwrap_or_default();
    let bytes = request.get(1).unchecked_into::<Uint8Array>().to_vec();

    let mut outbox = PageOutbox { last_report_ms: Date::now() };
    let reply = jobs::run(handlers, &name, &bytes, &mut outbox);
    post(&WorkerMessage::Reply(reply));
}

/// Posts a running job's reports to the page.
struct PageOutbox {
    last_report_ms: f64,
}

impl Outbox for PageOutbox {
    fn is_due(&mut self) -> bool {
        let now = Date::now();
        let is_due = now - self.last_report_ms >= REPORT_EVERY_MS;
        if is_due {
            self.last_report_ms = now;
        }
        is_due
    }

    fn send(&mut self, reply: JobReply) {
        post(&WorkerMessage::Reply(reply));
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(message: &WorkerMessage) {
    if let Err(error) = scope().post_message(&message.to_js()) {
        // This reaches the page as the worker's error event.
        wasm_bindgen::throw_val(error);
    }
}
