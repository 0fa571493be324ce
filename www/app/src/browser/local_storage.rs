//! The browser's `localStorage`, as the model's storage backend.

use gloo::utils::window;
use js_sys::{Date, Math};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Storage;

use crate::model::storage::{Backend, StorageError};

/// Holds `None` where the browser forbids storage.
pub struct LocalStorage(Option<Storage>);

impl LocalStorage {
    pub fn open() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    fn allowed(&self) -> Result<&Storage, StorageError> {
        self.0.as_ref().ok_or(StorageError::Forbidden)
    }
}

impl Backend for LocalStorage {
    fn keys(&self) -> Result<Vec<String>, StorageError> {
        let storage = self.allowed()?;
        let count = storage.length().unwrap_or(0);
        Ok((0..count).filter_map(|index| storage.key(index).ok()?).collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        self.allowed().ok()?.get_item(key).ok()?
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), StorageError> {
        self.allowed()?.set_item(key, value).map_err(|_| StorageError::Full)
    }

    fn remove(&mut self, key: &str) {
        if let Ok(storage) = self.allowed() {
            let _ = storage.remove_item(key);
        }
    }

    fn now(&self) -> f64 {
        Date::now()
    }

    fn fresh_id(&mut self) -> String {
        let time = Date::now() as u64;
        let random = (Math::random() * 1e15) as u64;
        format!("{time:x}-{random:x}")
    }
}

/// Asks the browser not to clear the site's storage. Its answer makes no difference to the page.
pub fn ask_to_persist() {
    let manager = window().navigator().storage();
    // Pages served without HTTPS have no storage manager.
    if manager.is_undefined() {
        return;
    }
    if let Ok(asking) = manager.persist() {
        spawn_local(async {
            let _ = JsFuture::from(asking).await;
        });
    }
}
