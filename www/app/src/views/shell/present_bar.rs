//! The controls for presenting a single game. A lesson has its own.

use yew::prelude::*;

use crate::model::command::Command;
use crate::model::lesson::LessonMsg;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn PresentBar() -> Html {
    let store = use_store();
    let hidden = use_slice(|model| {
        let context = &model.context();

        (context.view.presenting && context.mode.lesson_place().is_none())
            .then_some(context.view.hidden)
    });
    let Some(hidden) = *hidden else { return Html::default() };
    let (label, msg) =
        if hidden { ("Reveal", LessonMsg::Forward) } else { ("Hide again", LessonMsg::Back) };
    html! {
        <nav class="present-bar" aria-label="Presenting">
            <button class="plain" onclick={store.on(Command::Present(false))}>{"Stop presenting"}</button>
            <button class="primary" onclick={store.on(msg)}>{label}</button>
        </nav>
    }
}
