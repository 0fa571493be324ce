//! The one owner of the model. It runs each message through `update`, has the effects run, and then
//! redraws the views whose slices have changed.

use std::any::Any;
use std::cell::{Cell, Ref, RefCell};
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use yew::prelude::*;
use yew::scheduler::{self, Runnable};

use crate::model::{Effect, Model, Msg, update};

type Watcher = dyn Fn(&Model);

/// Carries out the model's effects. `browser/runners.rs` implements it.
pub trait EffectRunner {
    fn run(&self, effect: Effect);
    /// Called once the views have been drawn again.
    fn after_render(&self);
}

struct Inner {
    model: RefCell<Model>,
    queue: RefCell<VecDeque<Msg>>,
    is_busy: Cell<bool>,
    watchers: RefCell<Vec<Weak<Watcher>>>,
    runners: Box<dyn EffectRunner>,
}

#[derive(Clone)]
pub struct Store(Rc<Inner>);

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Store {
    /// `make_runner` is given the callback through which the outcomes of effects come back.
    pub fn new<R: EffectRunner + 'static>(make_runner: fn(Callback<Msg>) -> R) -> Self {
        Self(Rc::new_cyclic(|inner: &Weak<Inner>| {
            let inner = inner.clone();
            let send = Callback::from(move |msg: Msg| {
                if let Some(inner) = inner.upgrade() {
                    Self(inner).send(msg);
                }
            });
            let (model, queue, is_busy, watchers) = Default::default();
            Inner { model, queue, is_busy, watchers, runners: Box::new(make_runner(send)) }
        }))
    }

    /// The page is up to date when this returns, unless a message is being handled already.
    pub fn send(&self, msg: impl Into<Msg>) {
        self.0.queue.borrow_mut().push_back(msg.into());
        self.work_off();
    }

    /// A callback that sends `msg`, whatever its event.
    pub fn on<Event>(&self, msg: impl Into<Msg>) -> Callback<Event> {
        let (store, msg) = (self.clone(), msg.into());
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

    pub fn with<Event, M: Into<Msg>>(
        &self,
        message: impl Fn(Event) -> M + 'static,
    ) -> Callback<Event> {
        let store = self.clone();
        Callback::from(move |event| store.send(message(event)))
    }

    /// For a handler that must know at once what its event means.
    pub fn ask<T>(&self, question: impl FnOnce(&Model) -> T) -> T {
        question(&self.0.model.borrow())
    }

    fn work_off(&self) {
        let Inner { model, queue, is_busy, runners, .. } = &*self.0;
        if is_busy.replace(true) {
            return;
        }
        let next = || queue.borrow_mut().pop_front();
        while !queue.borrow().is_empty() {
            while let Some(msg) = next() {
                let effects = update(&mut model.borrow_mut(), msg);
                effects.into_iter().for_each(|effect| runners.run(effect));
            }
            let store = self.clone();
            in_one_pass(move || store.notify());
            runners.after_render();
        }
        is_busy.set(false);
    }

    fn notify(&self) {
        self.0.watchers.borrow_mut().retain(|watcher| watcher.strong_count() > 0);
        let watchers: Vec<_> = self.0.watchers.borrow().iter().filter_map(Weak::upgrade).collect();
        let model = self.0.model.borrow();
        watchers.iter().for_each(|watcher| watcher(&model));
    }
}

/// Yew renders as soon as a state is set. Within `changes` it waits for them all, and then draws
/// from the top down.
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

/// What a view draws. It is drawn again only when that changes.
#[hook]
pub fn use_slice<T>(select: fn(&Model) -> T) -> Rc<T>
where
    T: PartialEq + 'static,
{
    let slice = use_any_slice(Box::new(move |model, last| {
        let next = select(model);
        (last.downcast_ref() != Some(&next)).then(|| Rc::new(next) as AnySlice)
    }));
    slice.downcast().unwrap_or_else(|_| unreachable!("a view selects one type"))
}

type AnySlice = Rc<dyn Any>;
/// Given the last slice, it gives the next if that differs.
type Reselect = Box<dyn Fn(&Model, &dyn Any) -> Option<AnySlice>>;

/// It is not generic, so that the site holds one copy of Yew's hooks and not one for each slice.
#[hook]
fn use_any_slice(reselect: Reselect) -> AnySlice {
    let store = use_store();
    let slice =
        use_state(|| store.ask(|model| reselect(model, &())).unwrap_or_else(|| Rc::new(())));
    let (setter, last) = (slice.setter(), RefCell::new((*slice).clone()));
    use_memo((), move |()| {
        let watcher: Rc<Watcher> = Rc::new(move |model| {
            let next = reselect(model, &**last.borrow());
            if let Some(next) = next {
                last.replace(next.clone());
                setter.set(next);
            }
        });
        store.0.watchers.borrow_mut().push(Rc::downgrade(&watcher));
        watcher
    });
    (*slice).clone()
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

/// The view is drawn again whenever `revision` changes.
#[hook]
pub fn use_lent<T>(part: fn(&Model) -> &T, revision: fn(&Model) -> u64) -> Lent<T>
where
    T: 'static,
{
    use_slice(revision);
    Lent { store: use_store(), part }
}
