//! The snippet that puts this game into another page.

use yew::prelude::*;

use super::parts::CopyButton;
use crate::model::command::Command;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Modal;

#[component]
pub fn EmbedDialog() -> Html {
    let onclose = use_store().on(Command::ShowDialog(None));
    let slice = use_slice(|model| (model.shareable(), model.address.page.clone()));
    let (mut shown, page) = (*slice).clone();
    let hide = use_state_eq(|| shown.hide);
    (shown.embed, shown.hide) = (true, *hide);
    let url = shown.url(&page);
    let body = url.map(|url| {
        let text = snippet(&url, shown.content.sketch().title.as_deref().unwrap_or("A game"));
        html! {
            <>
                <p>{"Paste this into your page’s HTML. Visitors can see the answers and play, and nothing is saved in their browser."}</p>
                <label class="exchange-check">
                    <input type="checkbox" checked={*hide} onchange={move |_| hide.set(!*hide)} />
                    {"Hide the answers until the visitor reveals them"}
                </label>
                <textarea readonly=true rows="6" aria-label="The snippet" value={text.clone()} />
                <div class="exchange-actions">
                    <CopyButton {text} />
                    <a href={url} target="_blank" rel="noopener">{"See how it looks"}</a>
                </div>
            </>
        }
    });
    let refusal =
        |cause| html! { <p role="alert">{format!("This game cannot be embedded: {cause}.")}</p> };
    html! {
        <Modal title="Embed in your own page" {onclose}>
            <div class="exchange">{body.unwrap_or_else(refusal)}</div>
        </Modal>
    }
}

fn snippet(url: &str, title: &str) -> String {
    let [url, title] = [url, title]
        .map(|text| text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;"));
    let style = "width: 100%; height: 560px; border: 1px solid #d5d9e0; border-radius: 8px";
    format!(r#"<iframe src="{url}" title="{title}" loading="lazy" style="{style}"></iframe>"#)
}
