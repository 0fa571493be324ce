//! The browser's `localStorage`.

use gloo::utils::window;
use js_sys::{Date, Math};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Storage;

use crate::model::storage::{Backend, StorageError};

/// None where the browser forbids it.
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
        Ok((0..storage.length().unwrap_or(0))
            .filter_map(|index| storage.key(index).ok()?)
            .collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        self.allowed().ok()?.get_item(key).ok()?
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), StorageError> {
        self.allowed()?.set_item(key, value).map_err(|_| StorageError::Full)
    }

    fn remove(&mut self, key: &str) {
        let _ = self.allowed().map(|storage| storage.remove_item(key));
    }

    fn now(&self) -> f64 {
        Date::now()
    }

    fn fresh_id(&mut self) -> String {
        format!("{:x}-{:x}", Date::now() as u64, (Math::random() * 1e15) as u64)
    }
}

/// Whatever the browser decides, the page goes on the same.
pub fn ask_to_persist() {
    let manager = window().navigator().storage();
    // Pages served without HTTPS have none.
    if let Some(Ok(asking)) = (!manager.is_undefined()).then(|| manager.persist()) {
        spawn_local(async { _ = JsFuture::from(asking).await });
    }
}
