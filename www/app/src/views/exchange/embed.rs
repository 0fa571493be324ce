//! The dialog with the HTML snippet that puts this game into another page.

use yew::prelude::*;

use super::dialog_pieces::{CopyButton, checkbox};
use crate::model::command::Command;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Modal;

#[component]
pub fn EmbedDialog() -> Html {
    let onclose = use_store().on(Command::ShowDialog(None));
    let shareable = use_slice(|model| model.shareable());
    let page = use_slice(|model| model.address.page.clone());
    let hide = use_state_eq(|| shareable.hide);

    let mut embedded = (*shareable).clone();
    embedded.embed = true;
    embedded.hide = *hide;
    let title = embedded.content.sketch().title.as_deref().unwrap_or("A game");
    let body = match embedded.url(&page) {
        Ok(url) => snippet_form(url, title, hide),
        Err(cause) => {
            html! { <p role="alert">{format!("This game cannot be embedded: {cause}.")}</p> }
        }
    };

    html! {
        <Modal title="Embed in your own page" {onclose}>
            <div class="exchange">{body}</div>
        </Modal>
    }
}

/// `hide` is whether the embedded page starts with its answers hidden.
fn snippet_form(url: String, title: &str, hide: UseStateHandle<bool>) -> Html {
    let text = snippet(&url, title);
    let checked = *hide;
    let ontoggle = Callback::from(move |is_hidden| hide.set(is_hidden));
    html! {
        <>
            <p>
                {"Paste this into your page’s HTML. Visitors can see the answers and play, and \
                  nothing is saved in their browser."}
            </p>
            {checkbox("Hide the answers until the visitor reveals them", checked, ontoggle)}
            <textarea readonly=true rows="6" aria-label="The snippet" value={text.clone()} />
            <div class="exchange-actions">
                <CopyButton {text} />
                <a href={url} target="_blank" rel="noopener">{"See how it looks"}</a>
            </div>
        </>
    }
}

fn snippet(url: &str, title: &str) -> String {
    let url = escape_attribute(url);
    let title = escape_attribute(title);
    let style = "width: 100%; height: 560px; border: 1px solid #d5d9e0; border-radius: 8px";
    format!(r#"<iframe src="{url}" title="{title}" loading="lazy" style="{style}"></iframe>"#)
}

fn escape_attribute(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}
