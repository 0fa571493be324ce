//! The dialog for printing: a preview of the handout or its key, and the files to save.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::Window;
use yew::prelude::*;

use super::sheet_form::sheet_form;
use crate::lessons::practice::SheetPlan;
use crate::model::jobs::JobStatus;
use crate::model::printing::PrintMsg;
use crate::views::exchange::notes;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Modal, job_status};

#[derive(PartialEq)]
struct PrintDialogSlice {
    /// Absent for a lesson or a deck.
    plan: Option<SheetPlan>,
    shows_key: bool,
    status: JobStatus,
    /// The handout or its key as an HTML page, once it is made.
    page: Option<AttrValue>,
    notes: Vec<String>,
}

impl PrintDialogSlice {
    fn document_name(&self) -> &'static str {
        match self.plan {
            _ if self.shows_key => "key",
            Some(_) => "sheet",
            None => "handout",
        }
    }
}

#[component]
pub fn PrintDialog() -> Html {
    let store = use_store();
    let frame = use_node_ref();
    let loaded_page = use_state(|| None::<AttrValue>);
    let slice = use_slice(|model| {
        let printing = &model.parts.printing;
        PrintDialogSlice {
            plan: printing.plan().cloned(),
            shows_key: printing.shows_key,
            status: printing.making.status(),
            page: printing.printable().map(|printable| printable.html.clone().into()),
            notes: printing.making.done().map(|made| made.notes.clone()).unwrap_or_default(),
        }
    });

    // Until the frame has loaded the page, it would print an empty one.
    let can_print = slice.page.is_some() && *loaded_page == slice.page;
    use_effect_with(slice.page.clone().filter(|_| can_print), {
        let frame = frame.clone();
        move |_| {
            // After a click on the preview, keys go to the frame's own window.
            let windows = [Some(window()), window_of(&frame)];
            let listeners =
                windows.map(|window| Some(take_print_key(&window?, frame.clone(), can_print)));
            move || drop(listeners)
        }
    });
    let onload = {
        let page = slice.page.clone();
        Callback::from(move |_| loaded_page.set(page.clone()))
    };
    let (title, form) = match &slice.plan {
        Some(plan) => ("A sheet of exercises", sheet_form(&store, plan)),
        None => ("Slides and handout", slides_form(&store, &slice)),
    };

    html! {
        <Modal {title} wide=true onclose={store.on(PrintMsg::Close)}>
            <div class="sheet">
                <div class="sheet-form">{form}</div>
                <div class="sheet-view">
                    {actions(&store, &slice, frame.clone(), can_print)}
                    {preview(&slice, frame, onload)}
                    {notes("Notes", &slice.notes)}
                </div>
            </div>
        </Modal>
    }
}

fn slides_form(store: &Store, slice: &PrintDialogSlice) -> Html {
    let about = "A Beamer file for pdflatex, with a frame for each step. The answers are on a \
                 second overlay.";
    let onclick = store.on(PrintMsg::SaveSlides);
    html! { <>
        <button class="primary" disabled={slice.page.is_none()} {onclick}>
            {"Save the slides"}
        </button>
        <p class="quiet">{about}</p>
    </> }
}

/// The buttons above the preview.
fn actions(store: &Store, slice: &PrintDialogSlice, frame: NodeRef, can_print: bool) -> Html {
    let show_button = |label: &'static str, is_key: bool| {
        let is_shown = (is_key == slice.shows_key).to_string();
        let onclick = store.on(PrintMsg::ShowKey(is_key));
        html! { <button aria-pressed={is_shown} {onclick}>{label}</button> }
    };
    let without_key = if slice.plan.is_some() { "Sheet" } else { "Handout" };

    html! {
        <div class="exchange-actions">
            <div class="levels" role="group" aria-label="What is shown">
                {show_button(without_key, false)}
                {show_button("Key", true)}
            </div>
            <button disabled={slice.page.is_none()} onclick={store.on(PrintMsg::SaveLatex)}>
                {"Save as LaTeX"}
            </button>
            <button class="primary" disabled={!can_print} onclick={move |_| print(&frame)}>
                {format!("Print the {}", slice.document_name())}
            </button>
        </div>
    }
}

fn preview(slice: &PrintDialogSlice, frame: NodeRef, onload: Callback<Event>) -> Html {
    let document_name = slice.document_name();
    html! {
        <div class="sheet-paper">
            if let Some(page) = &slice.page {
                <iframe
                    key={document_name}
                    ref={frame}
                    title={format!("The {document_name}")}
                    sandbox="allow-same-origin allow-modals"
                    srcdoc={page}
                    {onload}
                />
            } else if slice.plan.as_ref().is_some_and(|plan| plan.topics.is_empty()) {
                <p role="status">{"Choose at least one topic."}</p>
            } else {
                {job_status(&slice.status)}
            }
        </div>
    }
}

/// Has Ctrl+P and Cmd+P print the page in the frame. The browser would print the dialog itself.
fn take_print_key(window: &Window, frame: NodeRef, can_print: bool) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(window, "keydown", options, move |event| {
        let press: &KeyboardEvent = event.unchecked_ref();
        if (press.ctrl_key() || press.meta_key()) && !press.alt_key() && is_letter_p(press) {
            event.prevent_default();
            if can_print {
                print(&frame);
            }
        }
    })
}

/// On a keyboard without Latin letters, a shortcut goes by the key's place.
fn is_letter_p(press: &KeyboardEvent) -> bool {
    let key = press.key();
    if key.is_ascii() { key == "p" || key == "P" } else { press.code() == "KeyP" }
}

/// Opens the browser's dialog for printing the page in the frame.
fn print(frame: &NodeRef) {
    if let Some(window) = window_of(frame) {
        let _ = window.print();
    }
}

fn window_of(frame: &NodeRef) -> Option<Window> {
    let window = js_sys::Reflect::get(frame.get()?.as_ref(), &"contentWindow".into()).ok()?;
    (!window.is_null()).then(|| window.unchecked_into())
}
