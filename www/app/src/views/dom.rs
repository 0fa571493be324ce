//! Small things that views and runners ask of the browser.

use casement::internal::format;
use casement::internal::game::Limit;
use gloo::file::{Blob, File, ObjectUrl, futures::read_as_bytes};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlAnchorElement, HtmlElement, KeyboardEvent};

pub const CANVAS: &str = ".surface";
pub const PANEL: &str = "#tab-panel";
/// The elements that have their own use for keys and for the clipboard.
pub const FIELDS: &str = "input:not([type=checkbox], [type=range]), textarea, select, dialog";
pub const FILE_INPUT_ID: &str = "file-input";
/// Browsers fetch a download after the click has returned.
const DOWNLOAD_LIFE_MS: u32 = 60_000;

pub fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.closest(selector).is_ok_and(|found| found.is_some()))
}

/// Whether a key belongs to an input method that is composing a character. Safari ends the
/// composition before it sends the key that did so, which then has only the key code 229 to show it.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == 229
}

/// The value of the input, select or textarea that fired `event`.
pub fn value_of(event: &Event) -> String {
    let value =
        event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

/// Gives the keyboard to the first element that matches.
pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

pub fn has_focus(selector: &str) -> bool {
    document().active_element().is_some_and(|element| element.matches(selector).unwrap_or(false))
}

pub fn scroll_to_top(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        element.set_scroll_top(0);
    }
}

/// To the top of the panel, but past the landing game's introduction.
pub fn scroll_to_answer() {
    scroll_to_top(PANEL);
    if let [Ok(Some(panel)), Ok(Some(introduction))] =
        [PANEL, ".introduction"].map(|it| document().query_selector(it))
    {
        let distance = introduction.get_bounding_client_rect().bottom()
            - panel.get_bounding_client_rect().top();
        panel.set_scroll_top(distance.ceil() as i32);
    }
}

/// Puts `text` on the clipboard, and says whether the browser allowed it. Safari does only within
/// the click itself.
pub fn copy_text(text: &str) -> impl Future<Output = bool> + use<> {
    let clipboard = window().navigator().clipboard();
    // Pages served without HTTPS have no clipboard.
    let writing = (!clipboard.is_undefined())
        .then(|| wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)));
    async move {
        match writing {
            Some(writing) => writing.await.is_ok(),
            None => false,
        }
    }
}

pub fn download(name: &str, blob: Blob) {
    let Ok(anchor) = document().create_element("a") else { return };
    let (anchor, url) = (anchor.unchecked_into::<HtmlAnchorElement>(), ObjectUrl::from(blob));
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(DOWNLOAD_LIFE_MS, move || drop(url)).forget();
}

/// Typed as plain bytes, or some browsers would add `.txt` to the name.
pub fn download_text(name: &str, text: &str) {
    download(name, Blob::new_with_options(text, Some("application/octet-stream")));
}

/// The error is a whole sentence.
pub async fn read_text(file: &File) -> Result<String, String> {
    let text = async {
        Limit::FileBytes
            .check(file.size().try_into().unwrap_or(usize::MAX))
            .map_err(|limit| format!("it is {limit}"))?;
        let bytes = read_as_bytes(file).await.map_err(|error| error.to_string())?;
        format::decode_file(&file.name(), &bytes).map_err(|error| error.to_string())
    };
    text.await.map_err(|cause| format!("{} could not be opened: {cause}.", file.name()))
}
