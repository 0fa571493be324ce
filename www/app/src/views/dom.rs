//! Helpers for what views and effects ask of the browser directly: the focus, scrolling, the
//! clipboard, and files.

use casement::internal::format;
use casement::internal::game::Limit;
use gloo::file::{Blob, File, ObjectUrl, futures::read_as_bytes};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event, HtmlAnchorElement, HtmlElement, KeyboardEvent};
use yew::NodeRef;

/// The selector of the canvas's element that takes the focus.
pub const CANVAS: &str = ".surface";
/// The selector of the scrolling content of the current tab.
pub const PANEL: &str = "#tab-panel";
/// The selector of the elements that have their own use for keys and for the clipboard.
pub const FIELDS: &str = "input:not([type=checkbox], [type=range]), textarea, select, dialog";
pub const FILE_INPUT_ID: &str = "file-input";
/// How long a download's URL is kept, since browsers fetch it after the click has returned.
const DOWNLOAD_LIFE_MS: u32 = 60_000;
/// The key code of a key that an input method has handled.
const COMPOSITION_KEY_CODE: u32 = 229;

/// The first element that matches `selector`.
pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// Whether the event's target, or one of its ancestors, matches `selector`.
pub fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// Whether a key belongs to an input method that is composing a character. Safari ends the
/// composition before it sends the key that did so, and then only the key code shows it.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == COMPOSITION_KEY_CODE
}

/// The value of the input, select or textarea that fired `event`.
pub fn value_of(event: &Event) -> String {
    let Some(target) = event.target() else { return String::new() };
    let value = js_sys::Reflect::get(&target, &"value".into()).unwrap_or_default();
    value.as_string().unwrap_or_default()
}

/// Moves the focus to the first element that matches `selector`.
pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

pub fn has_focus(selector: &str) -> bool {
    document().active_element().is_some_and(|element| element.matches(selector).unwrap_or(false))
}

pub fn scroll_to_top(selector: &str) {
    if let Some(element) = find(selector) {
        element.set_scroll_top(0);
    }
}

/// Scrolls `container` by the least that shows the first element in it that matches `selector`. If
/// the element is too large, its top left corner is shown. Nothing else on the page scrolls.
pub fn scroll_within(container: &str, selector: &str) {
    let Some(container) = find(container) else { return };
    let Ok(Some(element)) = container.query_selector(selector) else { return };
    scroll_to_show(&container, &element, 0.0);
}

/// Like [`scroll_within`] for the element of `node`, with `margin` pixels to spare above and below
/// it. Nothing happens unless it is inside an element that matches `container`.
pub fn scroll_to_node(container: &str, node: &NodeRef, margin: f64) {
    if let Some(element) = node.cast::<Element>()
        && let Ok(Some(container)) = element.closest(container)
    {
        scroll_to_show(&container, &element, margin);
    }
}

/// `scrollIntoView` would also scroll a page that embeds this one.
fn scroll_to_show(container: &Element, element: &Element, margin: f64) {
    let outer = container.get_bounding_client_rect();
    let inner = element.get_bounding_client_rect();

    let right = (inner.right() - outer.right()).max(0.0).min(inner.left() - outer.left());
    let hidden_below = (inner.bottom() + margin - outer.bottom()).max(0.0);
    let room_above = inner.top() - margin - outer.top();
    container.scroll_by_with_x_and_y(right, hidden_below.min(room_above));
}

/// Whether a CSS media query holds now.
pub fn matches_media(query: &str) -> bool {
    matches!(window().match_media(query), Ok(Some(list)) if list.matches())
}

/// Puts `text` on the clipboard, and says whether the browser allowed it. The write starts before
/// the future is awaited, since Safari allows it only within the click itself.
pub fn copy_text(text: &str) -> impl Future<Output = bool> + use<> {
    let clipboard = window().navigator().clipboard();
    // Pages served without HTTPS have no clipboard.
    let has_clipboard = !clipboard.is_undefined();
    let writing = has_clipboard.then(|| JsFuture::from(clipboard.write_text(text)));
    async move {
        match writing {
            Some(writing) => writing.await.is_ok(),
            None => false,
        }
    }
}

/// Has the browser save `blob` as a file called `name`.
pub fn download(name: &str, blob: Blob) {
    let Ok(anchor) = document().create_element("a") else { return };
    let anchor = anchor.unchecked_into::<HtmlAnchorElement>();
    let url = ObjectUrl::from(blob);
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(DOWNLOAD_LIFE_MS, move || drop(url)).forget();
}

/// Downloads `text` with the type of plain bytes, or some browsers would add `.txt` to the name.
pub fn download_text(name: &str, text: &str) {
    download(name, Blob::new_with_options(text, Some("application/octet-stream")));
}

/// Reads a file as text. The error is a whole sentence.
pub async fn read_text(file: &File) -> Result<String, String> {
    let outcome = read_and_decode(file).await;
    outcome.map_err(|cause| format!("{} could not be opened: {cause}.", file.name()))
}

async fn read_and_decode(file: &File) -> Result<String, String> {
    let size = file.size().try_into().unwrap_or(usize::MAX);
    Limit::FileBytes.check(size).map_err(|limit| format!("it is {limit}"))?;
    let bytes = read_as_bytes(file).await.map_err(|error| error.to_string())?;
    format::decode_file(&file.name(), &bytes).map_err(|error| error.to_string())
}
