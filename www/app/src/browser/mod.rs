//! Connects the model to the browser: starts the page, turns the window's events into messages, and
//! runs the effects.

mod crash;
mod focus;
mod listeners;
mod local_storage;
mod pool;
mod release;
mod runners;
mod transfers;
mod worker;

use crate::model::workers::{EXTRA_JOBS, PAGE_JOBS};
use crate::views::{shell, store};

/// The page and its first workers run one module, so that the code they share is downloaded once.
pub fn start() {
    if web_sys::window().is_some() { start_page() } else { worker::serve(PAGE_JOBS) }
}

/// The module of what a first visit does without.
pub fn start_extras() {
    worker::serve(EXTRA_JOBS);
}

fn start_page() {
    let store = store::Store::new(runners::Runners::new);
    listeners::install(&store);
    focus::install();
    store.send(listeners::navigated());
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<shell::App>::with_root_and_props(root, shell::AppProps { store }).render();
    }
}
