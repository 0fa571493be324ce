//! The bar that replaces the top bar when the page is embedded in another.

use yew::prelude::*;

use crate::model::command::Command;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn EmbedBar() -> Html {
    let store = use_store();
    let shareable = use_slice(|model| model.shareable());
    let page = use_slice(|model| model.address.page.clone());
    let is_hidden = *use_slice(|model| model.view.hidden);

    let mut full_page = (*shareable).clone();
    full_page.embed = false;
    let title = shareable.content.sketch().title.as_deref().unwrap_or("A game");
    html! {
        <header class="embed-bar">
            <h1>{title}</h1>
            <button class="plain" onclick={store.on(Command::Hide(!is_hidden))}>
                {if is_hidden { "Reveal answers" } else { "Hide answers" }}
            </button>
            if let Ok(url) = full_page.url(&page) {
                <a href={url} target="_blank" rel="noopener">{"Open in Casement"}</a>
            }
        </header>
    }
}
