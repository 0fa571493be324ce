//! The pool of web workers. It gives each job an idle worker or a new one, passes the replies to
//! the model, and terminates workers whose job has been cancelled.
//!
//! It uses the browser's workers directly, since gloo's cannot be terminated during a job and do
//! not report failures.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event, MessageEvent, Worker};
use yew::Callback;

use super::release;
use super::worker::WorkerMessage;
use crate::model::Msg;
use crate::model::jobs::JobMsg;
use crate::model::jobs::wire::{JobId, JobReply, JobRequest, Module};

/// How many idle workers are kept for each module.
const MOST_IDLE: usize = 3;
/// A cancelled job may run this long, since finishing is often quicker than starting another
/// worker.
const GRACE_MS: u32 = 250;

#[derive(Clone, Copy, PartialEq, Eq)]
enum WorkerState {
    Idle,
    Running(JobId),
    /// Still running a job whose result is not wanted.
    Cancelled(JobId),
}

/// A web worker, which is terminated when this is dropped.
struct PooledWorker {
    handle: Worker,
    module: Module,
    state: Cell<WorkerState>,
    /// Whether the worker has loaded its module. Until then it would miss a request.
    is_ready: Cell<bool>,
    /// The request to send once the worker is ready.
    unsent_request: RefCell<Option<Array>>,
    _listeners: [EventListener; 2],
}

impl PooledWorker {
    fn is_idle_in(&self, module: Module) -> bool {
        self.module == module && self.state.get() == WorkerState::Idle
    }

    /// The job whose replies are wanted from this worker.
    fn wanted_job(&self) -> Option<JobId> {
        match self.state.get() {
            WorkerState::Running(id) => Some(id),
            WorkerState::Idle | WorkerState::Cancelled(_) => None,
        }
    }
}

impl Drop for PooledWorker {
    fn drop(&mut self) {
        self.handle.terminate();
    }
}

/// Clones share the same workers.
#[derive(Clone)]
pub struct Pool {
    workers: Rc<RefCell<Vec<Rc<PooledWorker>>>>,
    send: Callback<Msg>,
}

impl Pool {
    pub fn new(send: Callback<Msg>) -> Self {
        Self { workers: Rc::default(), send }
    }

    pub fn start(&self, id: JobId, request: &JobRequest) {
        let idle = self.find(|worker| worker.is_idle_in(request.module));
        let Some(worker) = idle.or_else(|| self.spawn(request.module)) else {
            return self.fail(id, "this browser would not start it");
        };

        let bytes = Uint8Array::from(request.bytes.as_slice());
        worker.state.set(WorkerState::Running(id));
        worker.unsent_request.replace(Some(Array::of2(&request.name.into(), &bytes)));
        self.send_request_if_ready(&worker);
    }

    pub fn cancel(&self, id: JobId) {
        let Some(worker) = self.find(|worker| worker.wanted_job() == Some(id)) else { return };
        let was_unsent = worker.unsent_request.take().is_some();
        if was_unsent {
            worker.state.set(WorkerState::Idle);
            return;
        }

        let cancelled = WorkerState::Cancelled(id);
        worker.state.set(cancelled);
        let workers = self.workers.clone();
        let terminate_if_unfinished = move || {
            workers.borrow_mut().retain(|worker| worker.state.get() != cancelled);
        };
        Timeout::new(GRACE_MS, terminate_if_unfinished).forget();
    }

    fn find(&self, is_wanted: impl Fn(&PooledWorker) -> bool) -> Option<Rc<PooledWorker>> {
        self.workers.borrow().iter().find(|worker| is_wanted(worker)).cloned()
    }

    /// Adds a new, idle worker to the pool.
    fn spawn(&self, module: Module) -> Option<Rc<PooledWorker>> {
        let handle = start_worker(module)?;
        let worker = Rc::new_cyclic(|worker| {
            let on_message = self.listener(worker, message_of);
            let on_error = self.listener(worker, crash_of);
            let listeners = [
                EventListener::new(&handle, "message", on_message),
                EventListener::new(&handle, "error", on_error),
            ];
            PooledWorker {
                handle,
                module,
                state: Cell::new(WorkerState::Idle),
                is_ready: Cell::new(false),
                unsent_request: RefCell::new(None),
                _listeners: listeners,
            }
        });
        self.workers.borrow_mut().push(worker.clone());
        Some(worker)
    }

    /// A listener that turns the worker's events into messages by `read`, and acts on them.
    fn listener(
        &self,
        worker: &Weak<PooledWorker>,
        read: fn(&Event) -> WorkerMessage,
    ) -> impl Fn(&Event) + use<> {
        let pool = self.clone();
        let worker = worker.clone();
        move |event| {
            if let Some(worker) = worker.upgrade() {
                pool.receive(&worker, read(event));
            }
        }
    }

    fn send_request_if_ready(&self, worker: &Rc<PooledWorker>) {
        if !worker.is_ready.get() {
            return;
        }
        let Some(request) = worker.unsent_request.take() else { return };
        if worker.handle.post_message(&request).is_err() {
            self.on_crash(worker, "the game could not be sent to it");
        }
    }

    fn receive(&self, worker: &Rc<PooledWorker>, message: WorkerMessage) {
        match message {
            WorkerMessage::Ready => {
                worker.is_ready.set(true);
                self.send_request_if_ready(worker);
            }
            WorkerMessage::Reply(reply) => self.on_reply(worker, reply),
            WorkerMessage::Crashed(cause) if worker.is_ready.get() => self.on_crash(worker, &cause),
            WorkerMessage::Crashed(_) => {
                if let Some(script) = script_of(worker.module) {
                    release::reload_if_outdated(script);
                }
                self.on_crash(worker, "it could not be loaded");
            }
        }
    }

    fn on_reply(&self, worker: &Rc<PooledWorker>, reply: JobReply) {
        let wanted_job = worker.wanted_job();
        if matches!(reply, JobReply::Done(_) | JobReply::Failed(_)) {
            self.make_idle(worker);
        }
        if let Some(id) = wanted_job {
            self.send.emit(Msg::Job(id, JobMsg::Reply(reply)));
        }
    }

    fn on_crash(&self, worker: &Rc<PooledWorker>, cause: &str) {
        self.remove(worker);
        if let Some(id) = worker.wanted_job() {
            self.fail(id, cause);
        }
    }

    /// Keeps a worker for the next job, unless its module has enough idle workers.
    fn make_idle(&self, worker: &Rc<PooledWorker>) {
        let idle_count =
            self.workers.borrow().iter().filter(|other| other.is_idle_in(worker.module)).count();
        if idle_count >= MOST_IDLE {
            self.remove(worker);
        }
        worker.state.set(WorkerState::Idle);
    }

    fn remove(&self, worker: &Rc<PooledWorker>) {
        self.workers.borrow_mut().retain(|other| !Rc::ptr_eq(other, worker));
    }

    fn fail(&self, id: JobId, cause: &str) {
        let reply = JobReply::Failed(format!("the solver stopped because {cause}"));
        self.send.emit(Msg::Job(id, JobMsg::Reply(reply)));
    }
}

/// The page's own module is passed to the worker already compiled, so that it starts quickly. The
/// script of the extras fetches its module itself.
fn start_worker(module: Module) -> Option<Worker> {
    let compiled = match module {
        Module::Page => wasm_bindgen::module(),
        Module::Extras => JsValue::UNDEFINED,
    };
    let script = script_of(module)?;
    let worker = Worker::new("start-worker.js").ok()?;
    worker.post_message(&Array::of2(&script.into(), &compiled)).ok()?;
    Some(worker)
}

/// The address of the module's script, as the page's HTML gives it.
fn script_of(module: Module) -> Option<String> {
    let (selector, attribute) = match module {
        Module::Page => ("link[rel=modulepreload]", "href"),
        Module::Extras => ("meta[name=casement-extras]", "content"),
    };
    gloo::utils::document().query_selector(selector).ok()??.get_attribute(attribute)
}

/// Reads a worker's `message` event.
fn message_of(event: &Event) -> WorkerMessage {
    WorkerMessage::from_js(event.unchecked_ref::<MessageEvent>().data())
}

/// Reads a worker's `error` event.
fn crash_of(event: &Event) -> WorkerMessage {
    let message = event.dyn_ref::<ErrorEvent>().map(ErrorEvent::message).unwrap_or_default();
    // A panic reports itself first, so a bare trap is a failed allocation.
    let cause = if message.contains("unreachable") {
        "it ran out of memory".into()
    } else {
        format!("it failed ({message})")
    };
    WorkerMessage::Crashed(cause)
}
