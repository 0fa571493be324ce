//! A message over the canvas.

use yew::prelude::*;

use crate::model::command::Command;
use crate::model::notice::{Notice, NoticeKind};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Icon;

#[component]
pub fn NoticeView() -> Html {
    let (store, notice) = (use_store(), use_slice(|model| model.view.notice.clone()));
    let has_tools = *use_slice(|model| model.context().has_tools());
    let view = |Notice { text, kind }: &Notice| match kind {
        NoticeKind::Info => html! { <p class="notice">{text}</p> },
        NoticeKind::WithWayBack => html! {
            <p class="notice parting"><span>{text}</span><button onclick={store.on(Command::GoBack)}>{"Go back to it"}</button></p>
        },
        NoticeKind::Error => html! {
            <p class="notice trouble" role="alert">
                <span>{text}</span>
                <button class="plain" aria-label="Dismiss" onclick={store.on(Command::Notify(None))}>{Icon::Close}</button>
            </p>
        },
    };
    html! { <div class={classes!("notices", (!has_tools).then_some("raised"))} aria-live="polite">{notice.as_deref().map(view)}</div> }
}
