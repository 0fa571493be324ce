//! Opens the files that were chosen, dropped or pasted.

use gloo::file::FileList;

use super::dom::read_text;
use super::store::Store;
use crate::model::command::Command;
use crate::model::exchange::Incoming;

pub fn open_files(store: &Store, files: FileList) {
    let store = store.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let mut texts = Vec::new();
        for file in files.iter() {
            match read_text(file).await {
                Ok(text) => texts.push((file.name(), text)),
                Err(trouble) => return store.send(Command::error(trouble)),
            }
        }
        Incoming::of_files(texts).into_iter().for_each(|incoming| store.send(incoming));
    });
}
