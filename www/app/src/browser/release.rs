//! Reloads an embedded page whose release is no longer on the server.
//!
//! A page fetches its workers' scripts when it first needs them, and a new release gives them other
//! names. The full page keeps its own release through the service worker. An embed registers none,
//! and holds nothing that is not in its address, so it takes the new release instead.

use gloo::utils::window;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{RequestCache, RequestInit, Response};

use crate::model::address::is_embed;

/// To be called when the worker with this script could not be loaded.
pub fn reload_if_outdated(script: String) {
    let location = window().location();
    if !location.hash().is_ok_and(|fragment| is_embed(&fragment)) {
        return;
    }
    wasm_bindgen_futures::spawn_local(async move {
        // A page that still names the script failed for another reason, and would reload for ever.
        if fetch_page().await.is_ok_and(|page| !page.contains(&script)) {
            let _ = location.reload();
        }
    });
}

/// The page's HTML as the server has it now.
async fn fetch_page() -> Result<String, JsValue> {
    let options = RequestInit::new();
    options.set_cache(RequestCache::Reload);
    let request = window().fetch_with_str_and_init(&window().location().href()?, &options);
    let response: Response = JsFuture::from(request).await?.dyn_into()?;
    if !response.ok() {
        return Err(JsValue::NULL);
    }
    JsFuture::from(response.text()?).await?.as_string().ok_or(JsValue::NULL)
}
