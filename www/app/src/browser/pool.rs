//! Lends each job a worker, and ends those whose work is no longer wanted.
//!
//! gloo's workers cannot be ended in mid-job and report no failure, so these are the browser's own.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event, MessageEvent, Worker};
use yew::Callback;

use super::release;
use super::worker::WorkerNews;
use crate::model::Msg;
use crate::model::jobs::JobMsg;
use crate::model::jobs::wire::{JobId, JobReply, JobRequest, Module};

/// Of each module.
const MOST_IDLE: usize = 3;
/// A cancelled job may run this long, since finishing is often quicker than starting another
/// worker.
const GRACE_MS: u32 = 250;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Duty {
    Idle,
    Running(JobId),
    Cancelled(JobId),
}

struct Thread {
    worker: Worker,
    module: Module,
    duty: Cell<Duty>,
    /// A worker that is still loading would miss its request.
    is_ready: Cell<bool>,
    waiting: RefCell<Option<Array>>,
    _events: [EventListener; 2],
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

struct Threads {
    all: RefCell<Vec<Rc<Thread>>>,
    send: Callback<Msg>,
}

#[derive(Clone)]
pub struct Pool(Rc<Threads>);

impl Pool {
    pub fn new(send: Callback<Msg>) -> Self {
        Self(Rc::new(Threads { all: RefCell::default(), send }))
    }

    pub fn start(&self, id: JobId, request: &JobRequest) {
        let idle =
            self.find(|thread| thread.module == request.module && thread.duty.get() == Duty::Idle);
        let Some(thread) = idle.or_else(|| self.spawn(request.module)) else {
            return self.fail(id, "this browser would not start it");
        };
        thread.duty.set(Duty::Running(id));
        thread.waiting.replace(Some(Array::of2(
            &request.name.into(),
            &Uint8Array::from(request.bytes.as_slice()),
        )));
        self.hand_over(&thread);
    }

    pub fn cancel(&self, id: JobId) {
        let Some(thread) = self.find(|thread| thread.duty.get() == Duty::Running(id)) else {
            return;
        };
        if thread.waiting.take().is_some() {
            return thread.duty.set(Duty::Idle);
        }
        thread.duty.set(Duty::Cancelled(id));
        let pool = self.clone();
        let end = move || {
            pool.0.all.borrow_mut().retain(|thread| thread.duty.get() != Duty::Cancelled(id))
        };
        Timeout::new(GRACE_MS, end).forget();
    }

    fn find(&self, is_wanted: impl Fn(&Thread) -> bool) -> Option<Rc<Thread>> {
        self.0.all.borrow().iter().find(|thread| is_wanted(thread)).cloned()
    }

    fn spawn(&self, module: Module) -> Option<Rc<Thread>> {
        let worker = start_worker(module)?;
        let thread = Rc::new_cyclic(|thread: &Weak<Thread>| {
            let on = |name, news: fn(&Event) -> WorkerNews| {
                let (pool, thread) = (self.clone(), thread.clone());
                EventListener::new(&worker, name, move |event| {
                    thread.upgrade().iter().for_each(|thread| pool.receive(thread, news(event)));
                })
            };
            let _events = [
                on("message", |event| {
                    WorkerNews::from_js(event.unchecked_ref::<MessageEvent>().data())
                }),
                on("error", |event| WorkerNews::Crashed(cause_of(event))),
            ];
            let (is_ready, waiting) = Default::default();
            Thread { worker, module, duty: Cell::new(Duty::Idle), is_ready, waiting, _events }
        });
        self.0.all.borrow_mut().push(thread.clone());
        Some(thread)
    }

    fn hand_over(&self, thread: &Rc<Thread>) {
        let request = thread.waiting.borrow_mut().take_if(|_| thread.is_ready.get());
        if request.is_some_and(|request| thread.worker.post_message(&request).is_err()) {
            self.receive(thread, WorkerNews::Crashed("the game could not be sent to it".into()));
        }
    }

    fn receive(&self, thread: &Rc<Thread>, news: WorkerNews) {
        let wanted = if let Duty::Running(id) = thread.duty.get() { Some(id) } else { None };
        match news {
            WorkerNews::Ready => {
                thread.is_ready.set(true);
                self.hand_over(thread);
            }
            WorkerNews::Reply(reply) => {
                if matches!(reply, JobReply::Done(_) | JobReply::Failed(_)) {
                    self.release(thread);
                }
                if let Some(id) = wanted {
                    self.0.send.emit(Msg::Job(id, JobMsg::Reply(reply)));
                }
            }
            WorkerNews::Crashed(cause) => {
                self.dismiss(thread);
                if !thread.is_ready.get()
                    && let Some(script) = script_of(thread.module)
                {
                    release::reload_if_outdated(script);
                }
                let cause = if thread.is_ready.get() { &cause } else { "it could not be loaded" };
                wanted.into_iter().for_each(|id| self.fail(id, cause));
            }
        }
    }

    fn release(&self, thread: &Rc<Thread>) {
        let is_spare =
            |other: &&Rc<Thread>| other.module == thread.module && other.duty.get() == Duty::Idle;
        if self.0.all.borrow().iter().filter(is_spare).count() >= MOST_IDLE {
            self.dismiss(thread);
        }
        thread.duty.set(Duty::Idle);
    }

    fn dismiss(&self, thread: &Rc<Thread>) {
        self.0.all.borrow_mut().retain(|other| !Rc::ptr_eq(other, thread));
    }

    fn fail(&self, id: JobId, cause: &str) {
        self.0.send.emit(Msg::Job(
            id,
            JobMsg::Reply(JobReply::Failed(format!("the solver stopped because {cause}"))),
        ));
    }
}

/// The page's own module is handed over compiled, so that it starts quickly. The other's script
/// finds its own.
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

fn cause_of(event: &Event) -> String {
    let message = event.dyn_ref::<ErrorEvent>().map(ErrorEvent::message).unwrap_or_default();
    // A panic reports itself first, so a bare trap is a failed allocation.
    if message.contains("unreachable") {
        "it ran out of memory".into()
    } else {
        format!("it failed ({message})")
    }
}
