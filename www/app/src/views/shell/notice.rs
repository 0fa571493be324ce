//! A message at the foot of the panel, where it cannot cover the game.

use yew::prelude::*;

use crate::model::command::Command;
use crate::model::notice::{Notice, NoticeKind};
use crate::views::deck::HandOutAlert;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::Icon;

#[component]
pub fn NoticeView() -> Html {
    let store = use_store();
    let notice = use_slice(|model| model.view.notice.clone());
    html! {
        <div class="notices" aria-live="polite">
            <HandOutAlert />
            {notice.as_deref().map(|notice| paragraph(&store, notice))}
        </div>
    }
}

fn paragraph(store: &Store, Notice { text, kind }: &Notice) -> Html {
    match kind {
        NoticeKind::Info => html! { <p class="notice">{text}</p> },
        NoticeKind::WithWayBack => html! {
            <p class="notice parting">
                <span>{text}</span>
                <button onclick={store.on(Command::GoBack)}>{"Go back to it"}</button>
            </p>
        },
        NoticeKind::Error => {
            let onclick = store.on(Command::Notify(None));
            html! {
                <p class="notice error" role="alert">
                    <span>{text}</span>
                    <button class="plain" aria-label="Dismiss" {onclick}>{Icon::Close}</button>
                </p>
            }
        }
    }
}
