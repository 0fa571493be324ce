//! Restores the keyboard focus when a key press removes the element that had it.
//!
//! The browser would move the focus to the page's body, where the canvas gets no keys and a screen
//! reader starts again at the top. It goes to the nearest ancestor that is left instead.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, FocusOptions, HtmlElement};

use crate::views::dom;

/// Listens for as long as the page lives.
pub fn install() {
    // Enter presses a button when it goes down, and the space bar when it comes up.
    for name in ["keydown", "keyup"] {
        let options = EventListenerOptions::run_in_capture_phase();
        EventListener::new_with_options(&window(), name, options, |_| watch_focus()).forget();
    }
}

/// Notes where the focus is, and checks on it once the key has been handled.
fn watch_focus() {
    let focused = document().active_element();
    let ancestry: Vec<Element> =
        std::iter::successors(focused, |element| element.parent_element()).collect();
    Timeout::new(0, move || restore_focus(&ancestry)).forget();
}

/// `ancestry` is the element that had the focus before the key press, and then its ancestors.
fn restore_focus(ancestry: &[Element]) {
    let was_removed = ancestry.first().is_some_and(|focused| !focused.is_connected());
    let is_on_body = document().active_element().is_none_or(|active| active == *body());
    if !was_removed || !is_on_body {
        return;
    }

    let Some(survivor) = ancestry.iter().find(|element| element.is_connected()) else { return };
    if matches!(survivor.closest(".canvas"), Ok(Some(_))) {
        return dom::focus(dom::CANVAS);
    }
    let Some(survivor) = survivor.dyn_ref::<HtmlElement>() else { return };
    if !survivor.has_attribute("tabindex") {
        survivor.set_tab_index(-1);
        let _ = survivor.set_attribute("data-holds-focus", "");
    }
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = survivor.focus_with_options(&options);
}
