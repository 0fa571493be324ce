//! The window's own events, as messages: keys, the clipboard, dropped files, history and storage.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::FileList;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, HtmlTextAreaElement, KeyboardEvent};

use crate::model::Msg;
use crate::model::board::BoardMsg;
use crate::model::canvas::{CanvasMsg, clipboard};
use crate::model::exchange::{Incoming, PastePlace};
use crate::model::key::{Key, KeyPlace};
use crate::views::dom::{CANVAS, is_within};
use crate::views::files::open_files;
use crate::views::store::Store;

const FIELDS: &str = "input:not([type=checkbox], [type=range]), textarea, select, dialog";

/// It returns `Some` if it has taken the event from the browser.
type Listener = fn(&Store, &Event) -> Option<()>;

pub fn install(store: &Store) {
    let listeners: [(&str, Listener); 15] = [
        ("keydown", key_down),
        ("keyup", |store, event| {
            tell(store, (event.dyn_ref::<KeyboardEvent>()?.key() == " ").then(let_go_of_space)?)
        }),
        ("blur", |store, _| tell(store, let_go_of_space())),
        // Safari enables Copy and Cut outside a selection of text only if these are cancelled.
        ("beforecopy", |store, _| copied(store).map(drop)),
        ("beforecut", |store, _| copied(store).map(drop)),
        ("copy", |store, event| copy(store, event).map(|()| store.send(BoardMsg::info("Copied.")))),
        ("cut", |store, event| {
            copy(store, event).map(|()| {
                store.send(BoardMsg::Edit(store.ask(|model| model.board.selection.deletion())))
            })
        }),
        ("paste", |store, event| {
            take(store, event, &event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?)
        }),
        ("dragover", |store, event| dragged(store, event).map(drop)),
        ("drop", |store, event| {
            dragged(store, event).map(|transfer| _ = take(store, event, &transfer))
        }),
        ("popstate", |store, _| tell(store, navigated())),
        ("storage", |store, _| tell(store, Msg::StorageChanged)),
        ("pagehide", |store, _| tell(store, Msg::Leaving)),
        ("visibilitychange", |store, _| tell(store, Msg::Leaving)),
        ("beforeunload", |store, _| {
            store.send(Msg::AboutToUnload);
            store.ask(|model| model.has_unsaved_work().then_some(()))
        }),
    ];
    for (name, listener) in listeners {
        let (store, options) = (store.clone(), EventListenerOptions::enable_prevent_default());
        let listen = move |event: &Event| {
            if !event.default_prevented() && listener(&store, event).is_some() {
                event.prevent_default();
            }
        };
        EventListener::new_with_options(&window(), name, options, listen).forget();
    }
}

pub fn navigated() -> Msg {
    let address = window().location().href().unwrap_or_default();
    let (page, fragment) = address.split_once('#').unwrap_or((&address, ""));
    let key = window()
        .history()
        .and_then(|history| history.state())
        .ok()
        .and_then(|state| state.as_string());
    Msg::Navigated { page: page.into(), fragment: fragment.into(), key }
}

fn tell(store: &Store, msg: Msg) -> Option<()> {
    store.send(msg);
    None
}

fn let_go_of_space() -> Msg {
    CanvasMsg::HoldSpace(false).into()
}

fn key_down(store: &Store, event: &Event) -> Option<()> {
    let press = event.dyn_ref::<KeyboardEvent>().filter(|press| !press.is_composing())?;
    let place = match () {
        () if is_within(event, CANVAS) => KeyPlace::Canvas,
        () if is_within(event, ".source.of-game, .title") => KeyPlace::Document,
        () if is_within(event, FIELDS) => KeyPlace::Field,
        () => KeyPlace::Elsewhere,
    };
    // Windows reports AltGr as Ctrl and Alt.
    let is_plain = press.get_modifier_state("AltGraph") && press.ctrl_key();
    let (alt, command) =
        (press.alt_key() && !is_plain, (press.ctrl_key() || press.meta_key()) && !is_plain);
    // On a Mac, Option turns a letter into another sign.
    let is_changed =
        alt && !matches!(press.key().as_bytes(), [letter] if letter.is_ascii_alphabetic());
    let letter = press.code().strip_prefix("Key").filter(|_| is_changed).map(String::from);
    let key =
        Key { text: letter.unwrap_or_else(|| press.key()), shift: press.shift_key(), alt, command };
    store.ask(|model| model.shortcut(&key, place)).map(|msg| store.send(msg))
}

/// Leaves the clipboard to the browser unless the canvas has the keyboard, since words may be
/// selected elsewhere.
fn copied(store: &Store) -> Option<String> {
    let active =
        document().active_element().filter(|active| active.matches(FIELDS) == Ok(false))?;
    active.closest(".canvas").ok()??;
    store.ask(|model| clipboard::copied(&model.board))
}

fn copy(store: &Store, event: &Event) -> Option<()> {
    event
        .dyn_ref::<ClipboardEvent>()?
        .clipboard_data()?
        .set_data("text/plain", &copied(store)?)
        .ok()
}

/// Files may be dropped anywhere, and text anywhere but in a field, which has its own use for it.
fn dragged(store: &Store, event: &Event) -> Option<DataTransfer> {
    let transfer = event
        .dyn_ref::<DragEvent>()?
        .data_transfer()
        .filter(|_| !store.ask(|model| model.board.embed))?;
    let has = |kind: &str| transfer.types().includes(&kind.into(), 0);
    (has("Files") || (has("text/plain") && !is_within(event, FIELDS))).then_some(transfer)
}

fn take(store: &Store, event: &Event, transfer: &DataTransfer) -> Option<()> {
    let is_for_field = is_within(event, FIELDS) && !is_within(event, ".source.of-game");
    if store.ask(|model| model.board.embed) || (is_for_field && event.type_() == "paste") {
        return None;
    }
    // Word processors put a picture of the copied text beside it.
    let is_wanted = |file: &gloo::file::File| {
        event.type_() == "drop" || !file.raw_mime_type().starts_with("image/")
    };
    if let Some(files) =
        transfer.files().map(FileList::from).filter(|files| files.iter().any(is_wanted))
    {
        open_files(store, files);
        return Some(());
    }
    let area = event.target().and_then(|target| target.dyn_into::<HtmlTextAreaElement>().ok());
    let place =
        area.map_or(PastePlace::Page, |area| PastePlace::Text { over_all: is_all_selected(&area) });
    let text = transfer.get_data("text/plain").ok()?;
    store
        .ask(|model| Incoming::of_paste(&model.board, &text, place))
        .map(|incoming| store.send(incoming))
}

fn is_all_selected(area: &HtmlTextAreaElement) -> bool {
    let [start, end] = [area.selection_start(), area.selection_end()]
        .map(|at| at.ok().flatten().unwrap_or(0) as usize);
    let units = area.value().encode_utf16().collect::<Vec<_>>();
    let mut outside = units.iter().take(start).chain(units.iter().skip(end));
    outside.all(|&unit| char::from_u32(unit.into()).is_some_and(char::is_whitespace))
}
