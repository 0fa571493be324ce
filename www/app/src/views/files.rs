//! Opens the files that were chosen, dropped or pasted.

use gloo::file::FileList;

use super::dom::read_text;
use super::store::Store;
use crate::model::command::Command;
use crate::model::exchange::{Incoming, InputFile};

/// Reads the files and sends them to the model. If one cannot be read, none is opened.
pub fn open_files(store: &Store, files: FileList) {
    let store = store.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let mut read = Vec::new();
        for file in files.iter() {
            match read_text(file).await {
                Ok(text) => read.push(InputFile { name: file.name(), text }),
                Err(error) => return store.send(Command::error(error)),
            }
        }
        for incoming in Incoming::of_files(read) {
            store.send(incoming);
        }
    });
}
