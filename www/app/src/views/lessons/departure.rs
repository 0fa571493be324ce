//! The notice that the game on the canvas is no longer the step's own.

use yew::prelude::*;

use crate::model::lesson::LessonMsg;
use crate::views::store::Store;

/// Says `text`, and offers to restore the step's game or to keep the reader's.
pub fn departure_notice(store: &Store, text: &str) -> Html {
    // An embed stores nothing.
    let can_keep = !store.ask(|model| model.view.embed);
    html! {
        <div class="lesson-departure">
            <p role="status">{text}</p>
            <div class="row">
                <button onclick={store.on(LessonMsg::RestoreGame)}>{"Restore"}</button>
                if can_keep {
                    <button onclick={store.on(LessonMsg::KeepGame)}>{"Keep as my own"}</button>
                }
            </div>
        </div>
    }
}
