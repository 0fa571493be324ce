//! What takes the place of the menus inside another page.

use yew::prelude::*;

use crate::model::command::Command;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn EmbedBar() -> Html {
    let store = use_store();
    let slice =
        use_slice(|model| (model.shareable(), model.address.page.clone(), model.view.hidden));
    let (mut shown, page, hidden) = (*slice).clone();
    shown.embed = false;
    let full_page = shown.url(&page);
    html! {
        <header class="embed-bar">
            <h1>{shown.content.sketch().title.clone().unwrap_or_else(|| "A game".into())}</h1>
            <button class="plain" onclick={store.on(Command::Hide(!hidden))}>
                {if hidden { "Reveal answers" } else { "Hide answers" }}
            </button>
            if let Ok(url) = full_page { <a href={url} target="_blank" rel="noopener">{"Open in Casement"}</a> }
        </header>
    }
}
