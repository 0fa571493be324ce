//! The bar that holds the question and the answer's status. On a phone it is one line, which opens
//! to show them.

use yew::prelude::*;

use super::question::QuestionSentence;
use super::status::Status;
use crate::model::command::Command;
use crate::model::question_line::question_line;
use crate::views::canvas::EditButton;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Icon;

#[component]
pub fn QuestionBar() -> Html {
    let is_phone = *use_slice(|model| model.view.screen().is_phone());
    let is_open = *use_slice(|model| model.view.is_question_open);

    let is_folded = is_phone && !is_open;
    html! {
        <div class={classes!("question-bar", is_folded.then_some("folded"))}>
            if is_phone {
                <div class="question-head">
                    <QuestionLine />
                    <EditButton />
                </div>
            }
            if !is_folded {
                <QuestionSentence />
            }
            <Status />
        </div>
    }
}

#[component]
fn QuestionLine() -> Html {
    let store = use_store();
    let line = use_slice(|model| question_line(model.game.sketch(), model.game.edges_per_step()));
    let is_open = *use_slice(|model| model.view.is_question_open);

    html! {
        <button
            class="plain question-line"
            aria-label={format!("The question: {line}")}
            aria-expanded={is_open.to_string()}
            onclick={store.on(Command::OpenQuestion(!is_open))}
        >
            <span>{(*line).clone()}</span>
            {Icon::Down}
        </button>
    }
}
