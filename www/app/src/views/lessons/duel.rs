//! The task of beating a flawed machine, move by move.

use casement::internal::game::{Game, Owner, VertexId};
use yew::prelude::*;

use crate::lessons::LessonPlace;
use crate::model::command::Command;
use crate::model::lesson::{LessonMsg, TaskWork};
use crate::model::notice::as_sentence;
use crate::views::store::Store;
use crate::views::widgets::{name, sentence};

/// The play so far, and a button for each move that the reader can make.
pub fn duel(store: &Store, work: &TaskWork, game: &Game) -> Html {
    let duel = match work.duel.as_deref() {
        Some(Ok(duel)) => duel,
        Some(Err(cause)) => return html! { <p role="status">{as_sentence(cause)}</p> },
        None => return Html::default(),
    };

    let options = work.duel_options();
    let prompt = if duel.mover() == Owner::Chance { "Chance moves to" } else { "Move to" };
    let title = if work.is_demonstrating { "A winning play: " } else { "The play: " };
    let move_button = |&to: &VertexId| {
        let onclick = store.on(LessonMsg::MoveTo(game.name(to).into()));
        html! { <button type="button" class="square" {onclick}>{name(game.name(to))}</button> }
    };

    let needs_rules =
        store.ask(|model| model.mode.lesson_place().is_some_and(LessonPlace::needs_task_rules));

    html! { <>
        if needs_rules {
            <p>{duel.rules()}</p>
        }
        <p class="duel-story" aria-live="polite">
            <span class="quiet">{title}</span>
            {sentence(&duel.story())}
        </p>
        <div class="row">
            if !options.is_empty() {
                <span>{prompt}</span>
            }
            {for options.iter().map(move_button)}
            if work.is_demonstrating {
                <button type="button" onclick={store.on(Command::TryAgain)}>
                    {"Play it yourself"}
                </button>
            } else if !work.answer.moves().is_empty() {
                <button type="button" onclick={store.on(LessonMsg::StartAgain)}>
                    {"Start again"}
                </button>
            }
        </div>
    </> }
}
