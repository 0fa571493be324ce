//! The hidden input that opens the browser's file picker. `Effect::ChooseFiles` clicks it.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::views::dom::FILE_INPUT_ID;
use crate::views::files::open_files;
use crate::views::store::use_store;

#[component]
pub fn FileInput() -> Html {
    let store = use_store();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files() {
            open_files(&store, files.into());
        }
        // Otherwise choosing the same file again would do nothing.
        input.set_value("");
    };
    html! { <input id={FILE_INPUT_ID} type="file" multiple=true hidden=true {onchange} /> }
}
