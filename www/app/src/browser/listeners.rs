//! The window's own events, as messages: keys, the clipboard, dropped files, history and storage.

use casement::internal::game::Point;
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use super::{clicker, transfers};
use crate::model::Msg;
use crate::model::canvas::CanvasMsg;
use crate::model::key::{Key, KeyPlace, KeyPress};
use crate::views::dom::{CANVAS, FIELDS, is_composing, is_within};
use crate::views::store::Store;

/// Listens for as long as the page lives.
pub fn install(store: &Store) {
    intercept_clicker(store);
    take_over(store, "keydown", key_down);
    observe(store, "keyup", key_up);
    observe(store, "blur", |_| Some(CanvasMsg::HoldSpace(false).into()));

    // Safari enables Copy and Cut outside a selection of text only if these two are cancelled.
    take_over(store, "beforecopy", transfers::can_copy);
    take_over(store, "beforecut", transfers::can_copy);
    take_over(store, "copy", transfers::copy);
    take_over(store, "cut", transfers::cut);
    take_over(store, "paste", transfers::paste);
    take_over(store, "dragover", transfers::can_drop);
    take_over(store, "drop", transfers::drop);

    observe(store, "popstate", |_| Some(navigated()));
    observe(store, "resize", |_| Some(resized()));
    observe(store, "storage", |_| Some(Msg::StorageChanged));
    observe(store, "pagehide", |_| Some(Msg::Leaving));
    observe(store, "visibilitychange", |_| Some(Msg::Leaving));
    // Cancelling this event makes the browser ask before it leaves.
    take_over(store, "beforeunload", |store, _| {
        store.send(Msg::AboutToUnload);
        store.ask(|model| model.has_unsaved_work())
    });
}

/// The message for the address that the browser is at.
pub fn navigated() -> Msg {
    let address = window().location().href().unwrap_or_default();
    let (page, fragment) = address.split_once('#').unwrap_or((&address, ""));
    let state = window().history().and_then(|history| history.state());
    let key = state.ok().and_then(|state| state.as_string());
    Msg::Navigated { page: page.into(), fragment: fragment.into(), key }
}

/// The message for the size that the window has.
pub fn resized() -> Msg {
    // Unlike the window's own, the root element's size does not change with a pinch.
    let root = document_element();
    Msg::Resized(Point::new(root.client_width().into(), root.client_height().into()))
}

/// Sends a message for an event, and leaves the browser to act on the event too.
fn observe(store: &Store, name: &'static str, message: fn(&Event) -> Option<Msg>) {
    let store = store.clone();
    let listener = move |event: &Event| {
        if let Some(msg) = message(event) {
            store.send(msg);
        }
    };
    EventListener::new(&window(), name, listener).forget();
}

/// `handle` returns whether it has dealt with the event, so that the browser must not.
fn take_over(store: &Store, name: &'static str, handle: fn(&Store, &Event) -> bool) {
    let store = store.clone();
    let listener = move |event: &Event| {
        if !event.default_prevented() && handle(&store, event) {
            event.prevent_default();
        }
    };
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), name, options, listener).forget();
}

/// Listens in the capture phase, which comes before the handlers of the page's controls.
fn intercept_clicker(store: &Store) {
    let store = store.clone();
    let listener = move |event: &Event| {
        if let Some(key) = key_of(event)
            && clicker::take_key(&store, event.unchecked_ref(), &key)
        {
            event.prevent_default();
            event.stop_propagation();
        }
    };
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(&window(), "keydown", options, listener).forget();
}

/// `None` for a key that belongs to an input method.
fn key_of(event: &Event) -> Option<Key> {
    let press = event.dyn_ref::<KeyboardEvent>()?;
    if is_composing(press) {
        return None;
    }
    Some(Key::of(KeyPress {
        key: press.key(),
        code: press.code(),
        shift: press.shift_key(),
        alt: press.alt_key(),
        ctrl: press.ctrl_key(),
        meta: press.meta_key(),
        alt_graph: press.get_modifier_state("AltGraph"),
    }))
}

fn key_down(store: &Store, event: &Event) -> bool {
    let Some(key) = key_of(event) else { return false };
    let place = place_of(event);
    let Some(msg) = store.ask(|model| model.shortcut(&key, place)) else { return false };
    store.send(msg);
    true
}

fn key_up(event: &Event) -> Option<Msg> {
    let is_space = event.dyn_ref::<KeyboardEvent>()?.key() == " ";
    is_space.then(|| CanvasMsg::HoldSpace(false).into())
}

fn place_of(event: &Event) -> KeyPlace {
    if is_within(event, CANVAS) {
        KeyPlace::Canvas
    } else if is_within(event, ".source.of-game, .title") {
        KeyPlace::Document
    } else if is_within(event, FIELDS) {
        KeyPlace::Field
    } else {
        KeyPlace::Elsewhere
    }
}
