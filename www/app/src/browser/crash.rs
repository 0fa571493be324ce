//! If the page panics, it is replaced by a plain message that offers the game's text.

use std::sync::{Arc, Mutex};

use gloo::utils::{body, document};
use wasm_bindgen::JsValue;
use web_sys::Element;

/// The text to offer after a panic. The panic hook holds this copy, since the model may be in the
/// middle of a change by then.
pub struct Rescue(Arc<Mutex<String>>);

impl Rescue {
    /// Sets the panic hook.
    pub fn install() -> Self {
        let text = Arc::new(Mutex::new(String::new()));
        let kept = text.clone();
        yew::set_custom_panic_hook(Box::new(move |info| {
            console_error_panic_hook::hook(info);
            let text = kept.try_lock().map(|text| text.clone()).unwrap_or_default();
            // Nothing more can be done if the message cannot be shown.
            let _ = show_message(&info.to_string(), &text);
        }));
        Self(text)
    }

    pub fn keep(&self, text: &str) {
        if let Ok(mut kept) = self.0.lock() {
            text.clone_into(&mut kept);
        }
    }
}

/// The message has no event handlers, since no Rust can run after a panic.
fn show_message(cause: &str, text: &str) -> Result<(), JsValue> {
    let message = document().create_element("main")?;
    message.set_class_name("plain-message");
    let add = |tag: &str, content: &str| -> Result<Element, JsValue> {
        let element = document().create_element(tag)?;
        element.set_text_content(Some(content));
        message.append_child(&element)?;
        Ok(element)
    };

    add("h1", "Casement has stopped")?;
    add(
        "p",
        "This is a fault in Casement. Your game is below: copy or download it, then reload the \
         page.",
    )?;
    add("textarea", text)?.set_attribute("aria-label", "Your game")?;

    let address = format!("data:text/plain;charset=utf-8,{}", js_sys::encode_uri_component(text));
    let download = add("a", "Download the game")?;
    download.set_attribute("download", "rescued.game")?;
    download.set_attribute("href", &address)?;
    add("pre", cause)?;

    body().set_text_content(None);
    body().append_child(&message)?;
    Ok(())
}
