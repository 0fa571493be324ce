//! The store owns the model, and connects it to the views.
//!
//! A view sends a message with [`Store::send`], or with a callback from [`Store::on`]. The store
//! runs the message through `update`, and has the effects carried out. A view reads the model with
//! [`use_slice`], and is drawn again only when its slice has changed.

use std::any::Any;
use std::cell::{Cell, Ref, RefCell};
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use yew::prelude::*;
use yew::scheduler::{self, Runnable};

use crate::model::{Effect, Model, Msg, update};

/// Called after the model has changed. It belongs to a view, and is dropped with that view.
type Watcher = dyn Fn(&Model);

/// Carries out the model's effects. `browser/runners.rs` implements it.
pub trait EffectRunner {
    fn run(&self, effect: Effect);
    /// Called once the views have been drawn again.
    fn after_render(&self);
}

struct StoreState {
    model: RefCell<Model>,
    /// The messages that have yet to be handled.
    queue: RefCell<VecDeque<Msg>>,
    /// Whether messages are being handled further up the call stack.
    is_busy: Cell<bool>,
    watchers: RefCell<Vec<Weak<Watcher>>>,
    runner: Box<dyn EffectRunner>,
}

/// A handle to the model. Clones share it.
#[derive(Clone)]
pub struct Store(Rc<StoreState>);

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Store {
    /// `make_runner` is given the callback through which the outcomes of effects come back.
    pub fn new<R: EffectRunner + 'static>(make_runner: fn(Callback<Msg>) -> R) -> Self {
        let state = Rc::new_cyclic(|state: &Weak<StoreState>| {
            let state = state.clone();
            let send = Callback::from(move |msg: Msg| {
                if let Some(state) = state.upgrade() {
                    Self(state).send(msg);
                }
            });
            StoreState {
                model: RefCell::default(),
                queue: RefCell::default(),
                is_busy: Cell::new(false),
                watchers: RefCell::default(),
                runner: Box::new(make_runner(send)),
            }
        });
        Self(state)
    }

    /// The page is up to date when this returns, unless a message is being handled already.
    pub fn send(&self, msg: impl Into<Msg>) {
        self.0.queue.borrow_mut().push_back(msg.into());
        self.handle_queue();
    }

    /// A callback that sends `msg`, whatever its event.
    pub fn on<Event>(&self, msg: impl Into<Msg>) -> Callback<Event> {
        let store = self.clone();
        let msg = msg.into();
        Callback::from(move |_| store.send(msg.clone()))
    }

    /// A callback that sends `msg` on a click, but not on the second click of a double click. It is
    /// for a button that makes way for another, as in a list from which it deletes a row.
    pub fn on_single_click(&self, msg: impl Into<Msg>) -> Callback<MouseEvent> {
        let send = self.on(msg);
        Callback::from(move |event: MouseEvent| {
            if event.detail() <= 1 {
                send.emit(());
            }
        })
    }

    /// A callback that sends the message that `message` makes of its event.
    pub fn with<Event, M: Into<Msg>>(
        &self,
        message: impl Fn(Event) -> M + 'static,
    ) -> Callback<Event> {
        let store = self.clone();
        Callback::from(move |event| store.send(message(event)))
    }

    /// Reads the model without watching it, for a handler that must know at once what its event
    /// means.
    pub fn ask<T>(&self, question: impl FnOnce(&Model) -> T) -> T {
        question(&self.0.model.borrow())
    }

    /// Handles messages until none is left. Effects and renders may both add more.
    fn handle_queue(&self) {
        let state = &*self.0;
        if state.is_busy.replace(true) {
            return;
        }
        while !state.queue.borrow().is_empty() {
            while let Some(msg) = self.next_message() {
                let effects = update(&mut state.model.borrow_mut(), msg);
                for effect in effects {
                    state.runner.run(effect);
                }
            }

            let store = self.clone();
            in_one_pass(move || store.notify_watchers());
            state.runner.after_render();
        }
        state.is_busy.set(false);
    }

    fn next_message(&self) -> Option<Msg> {
        self.0.queue.borrow_mut().pop_front()
    }

    /// Calls `watcher` after every change, for as long as the returned handle is kept.
    fn watch(&self, watcher: impl Fn(&Model) + 'static) -> Rc<Watcher> {
        let watcher: Rc<Watcher> = Rc::new(watcher);
        self.0.watchers.borrow_mut().push(Rc::downgrade(&watcher));
        watcher
    }

    fn notify_watchers(&self) {
        self.0.watchers.borrow_mut().retain(|watcher| watcher.strong_count() > 0);
        let watchers: Vec<_> = self.0.watchers.borrow().iter().filter_map(Weak::upgrade).collect();

        let model = self.0.model.borrow();
        for watcher in &watchers {
            watcher(&model);
        }
    }
}

/// Runs `changes`, and then draws once, from the top down. Otherwise Yew would draw as soon as each
/// state is set.
pub fn in_one_pass(changes: impl FnOnce() + 'static) {
    struct Changes(Box<dyn FnOnce()>);

    impl Runnable for Changes {
        fn run(self: Box<Self>) {
            self.0();
        }
    }
    scheduler::push(Box::new(Changes(Box::new(changes))));
}

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the app provides the store")
}

/// The part of the model that `select` picks. The view is drawn again only when that changes.
#[hook]
pub fn use_slice<T>(select: fn(&Model) -> T) -> Rc<T>
where
    T: PartialEq + 'static,
{
    let slice = use_any_slice(Box::new(Selector(select)));
    slice.downcast().expect("a selector gives values of its own type")
}

/// A function that picks a slice, without the slice's type.
trait AnySelector {
    fn select(&self, model: &Model) -> Rc<dyn Any>;

    /// The model's slice, unless it equals `latest`.
    fn select_if_changed(&self, model: &Model, latest: &dyn Any) -> Option<Rc<dyn Any>>;
}

struct Selector<T>(fn(&Model) -> T);

impl<T: PartialEq + 'static> AnySelector for Selector<T> {
    fn select(&self, model: &Model) -> Rc<dyn Any> {
        Rc::new(self.0(model))
    }

    fn select_if_changed(&self, model: &Model, latest: &dyn Any) -> Option<Rc<dyn Any>> {
        let next = self.0(model);
        if latest.downcast_ref() == Some(&next) { None } else { Some(Rc::new(next)) }
    }
}

/// The work of [`use_slice`]. It is not generic, so the page holds its hooks' code only once.
#[hook]
fn use_any_slice(selector: Box<dyn AnySelector>) -> Rc<dyn Any> {
    let store = use_store();
    let slice = use_state(|| store.ask(|model| selector.select(model)));

    // The watcher is made on the first render, and the memo keeps it until the view is removed.
    let setter = slice.setter();
    let latest = RefCell::new(Rc::clone(&slice));
    use_memo((), move |()| {
        store.watch(move |model| {
            let changed = selector.select_if_changed(model, &**latest.borrow());
            if let Some(next) = changed {
                latest.replace(next.clone());
                setter.set(next);
            }
        })
    });

    Rc::clone(&slice)
}

/// A part of the model that is too large to copy, lent for the length of one render.
pub struct Lent<T> {
    store: Store,
    part: fn(&Model) -> &T,
}

impl<T> Lent<T> {
    pub fn get(&self) -> Ref<'_, T> {
        Ref::map(self.store.0.model.borrow(), self.part)
    }
}

/// Borrows `part` of the model. The view is drawn again whenever `revision` changes.
#[hook]
pub fn use_lent<T>(part: fn(&Model) -> &T, revision: fn(&Model) -> u64) -> Lent<T>
where
    T: 'static,
{
    use_slice(revision);
    Lent { store: use_store(), part }
}
