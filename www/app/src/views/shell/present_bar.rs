//! The controls for presenting a single game. A lesson has its own.

use yew::prelude::*;

use crate::model::Model;
use crate::model::command::Command;
use crate::model::lesson::LessonMsg;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn PresentBar() -> Html {
    let store = use_store();
    let hidden = use_slice(hidden_while_presenting);
    let Some(hidden) = *hidden else { return Html::default() };

    let label = if hidden { "Reveal" } else { "Hide again" };
    let toggle = store.on(if hidden { LessonMsg::Forward } else { LessonMsg::Back });
    let stop = store.on(Command::Present(false));
    html! {
        <nav class="present-bar" aria-label="Presenting">
            <button class="plain" onclick={stop}>{"Stop presenting"}</button>
            <button class="primary" onclick={toggle}>{label}</button>
        </nav>
    }
}

/// Whether the answers are hidden, or `None` unless a single game is being presented.
fn hidden_while_presenting(model: &Model) -> Option<bool> {
    let presents_game = model.view.presenting && model.mode.lesson_place().is_none();
    presents_game.then_some(model.view.hidden)
}
