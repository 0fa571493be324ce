//! Copy, cut, paste, and drag and drop. Each handler returns whether it has dealt with its event.

use gloo::file::{File, FileList};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, HtmlTextAreaElement};

use crate::model::canvas::clipboard;
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::exchange::{Incoming, PastePlace};
use crate::views::dom::{FIELDS, is_within};
use crate::views::files::open_files;
use crate::views::store::Store;

pub fn can_copy(store: &Store, _: &Event) -> bool {
    selected_vertices(store, clipboard::copied).is_some()
}

pub fn copy(store: &Store, event: &Event) -> bool {
    let Some(text) = selected_vertices(store, clipboard::copied) else { return false };
    let is_copied = put_on_clipboard(event, &text);
    if is_copied {
        store.send(Command::info("Copied."));
    }
    is_copied
}

pub fn cut(store: &Store, event: &Event) -> bool {
    let Some(text) = selected_vertices(store, clipboard::cut) else { return false };
    let is_copied = put_on_clipboard(event, &text);
    if is_copied {
        let deletion = store.ask(|model| model.view.selection.deletion());
        store.send(Command::Edit(deletion));
    }
    is_copied
}

pub fn paste(store: &Store, event: &Event) -> bool {
    let is_for_field = is_within(event, FIELDS) && !is_within(event, ".source.of-game");
    if is_for_field || store.ask(|model| model.view.embed) {
        return false;
    }
    let Some(transfer) = clipboard_of(event) else { return false };
    // Word processors put a picture of the copied text beside it.
    take_in(store, event, &transfer, |file| !file.raw_mime_type().starts_with("image/"))
}

pub fn can_drop(store: &Store, event: &Event) -> bool {
    dragged(store, event).is_some()
}

pub fn drop(store: &Store, event: &Event) -> bool {
    let Some(transfer) = dragged(store, event) else { return false };
    take_in(store, event, &transfer, |_| true);
    // Whatever it was, the browser must not leave the page to show it.
    true
}

/// The selected vertices as text. There is none unless the canvas has the focus, since words may be
/// selected elsewhere on the page.
fn selected_vertices(store: &Store, as_text: fn(&Context) -> Option<String>) -> Option<String> {
    let active = document().active_element()?;
    let is_on_canvas = matches!(active.closest(".canvas"), Ok(Some(_)));
    if !is_on_canvas || active.matches(FIELDS) != Ok(false) {
        return None;
    }
    store.ask(|model| as_text(&model.context()))
}

fn clipboard_of(event: &Event) -> Option<DataTransfer> {
    event.dyn_ref::<ClipboardEvent>()?.clipboard_data()
}

fn put_on_clipboard(event: &Event, text: &str) -> bool {
    clipboard_of(event).is_some_and(|clipboard| clipboard.set_data("text/plain", text).is_ok())
}

/// Files may be dropped anywhere, and text anywhere but in a field, which has its own use for it.
fn dragged(store: &Store, event: &Event) -> Option<DataTransfer> {
    if store.ask(|model| model.view.embed) {
        return None;
    }
    let transfer = event.dyn_ref::<DragEvent>()?.data_transfer()?;
    let has = |kind: &str| transfer.types().includes(&kind.into(), 0);
    let is_wanted = has("Files") || (has("text/plain") && !is_within(event, FIELDS));
    is_wanted.then_some(transfer)
}

/// Opens the transfer's files if any of them is wanted, and otherwise takes its text.
fn take_in(
    store: &Store,
    event: &Event,
    transfer: &DataTransfer,
    is_wanted: fn(&File) -> bool,
) -> bool {
    if let Some(files) = transfer.files().map(FileList::from)
        && files.iter().any(is_wanted)
    {
        open_files(store, files);
        return true;
    }

    let Ok(text) = transfer.get_data("text/plain") else { return false };
    let place = paste_place(event);
    let incoming = store.ask(|model| Incoming::of_paste(&model.context(), &text, place));
    let Some(incoming) = incoming else { return false };
    store.send(incoming);
    true
}

fn paste_place(event: &Event) -> PastePlace {
    match event.target().and_then(|target| target.dyn_into::<HtmlTextAreaElement>().ok()) {
        Some(area) => PastePlace::Text { over_all: is_all_selected(&area) },
        None => PastePlace::Page,
    }
}

/// Whether nothing but white space lies outside the selection.
fn is_all_selected(area: &HtmlTextAreaElement) -> bool {
    let start = area.selection_start().ok().flatten().unwrap_or(0) as usize;
    let end = area.selection_end().ok().flatten().unwrap_or(0) as usize;
    let units: Vec<u16> = area.value().encode_utf16().collect();
    let mut outside = units.iter().take(start).chain(units.iter().skip(end));
    outside.all(|&unit| char::from_u32(unit.into()).is_some_and(char::is_whitespace))
}
