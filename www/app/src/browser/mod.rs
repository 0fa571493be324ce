//! Connects the model to the browser: starts the page, turns the window's events into messages, and
//! runs the effects.
//!
//! - Into the model: `listeners.rs`, with `transfers.rs` for the clipboard and for dropped files.
//! - Out of the model: `runners.rs`, with `local_storage.rs` for storage and `pool.rs` for jobs.
//!   `worker.rs` is what runs at the other end of the pool.
//! - Recovery: `crash.rs` after a panic, `focus.rs` when the focused element is removed, and
//!   `release.rs` when the server has moved on to a new release.

mod clicker;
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

/// Starts the page, or one of its workers. Both run the same wasm module, so that the code they
/// share is downloaded once.
pub fn start() {
    if web_sys::window().is_some() { start_page() } else { worker::serve(PAGE_JOBS) }
}

/// Starts a worker for the jobs that a first visit does not need.
pub fn start_extras() {
    worker::serve(EXTRA_JOBS);
}

fn start_page() {
    let store = store::Store::new(runners::BrowserRunner::new);
    listeners::install(&store);
    focus::install();
    store.send(listeners::resized());
    store.send(listeners::navigated());

    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<shell::App>::with_root_and_props(root, shell::AppProps { store }).render();
    }
}
