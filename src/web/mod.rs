//! The page's views, and the runners of its effects: the only code that knows of a browser.

mod algorithm;
mod answer;
mod canvas;
mod deck;
mod dom;
mod exchange;
mod guess;
mod introduction;
mod lessons;
mod listeners;
mod model;
mod play;
mod practice;
mod reasons;
mod runners;
mod shelf;
mod shell;
mod source_editor;
mod store;
mod text_tab;
mod widgets;
mod worker;

use crate::app::workers::{EXTRA_JOBS, PAGE_JOBS};

/// The page and its first workers run one module, so that the code they share is downloaded once.
pub fn start() {
    if web_sys::window().is_some() { start_page() } else { worker::serve(PAGE_JOBS) }
}

/// The module of what a first visit does without.
pub fn start_extras() {
    worker::serve(EXTRA_JOBS);
}

fn start_page() {
    let store = store::Store::new();
    listeners::install(&store);
    store.send(listeners::navigated());
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<shell::App>::with_root_and_props(root, shell::AppProps { store }).render();
    }
}
