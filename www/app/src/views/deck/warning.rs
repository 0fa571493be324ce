//! A warning about a step's task, and the alert that follows handing out a deck that has one.

use yew::prelude::*;

use crate::model::deck::{DeckMsg, StepWarning};
use crate::model::notice::{as_advice, as_sentence};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Icon, message};

pub fn warning_view(warning: Option<&StepWarning>) -> Html {
    let Some(StepWarning { diagnostic, .. }) = warning else { return Html::default() };
    let text = format!("{} {}", as_sentence(&diagnostic.cause), as_advice(&diagnostic.fix));
    html! { <p class="deck-warning"><strong>{"Warning: "}</strong>{message(&text)}</p> }
}

#[component]
pub fn HandOutAlert() -> Html {
    let store = use_store();
    let alert = use_slice(|model| {
        let deck = &model.parts.deck;
        let first = deck.warnings.list.first();
        Some((deck.alert()?, first.map(|warning| warning.step)))
    });
    let Some((text, first_step)) = &*alert else { return Html::default() };

    html! {
        <p class="notice error warning" role="alert">
            <span>{text}</span>
            if let Some(step) = *first_step {
                <button onclick={store.on(DeckMsg::ShowWarning(step))}>{"See why"}</button>
            }
            <button class="plain" aria-label="Dismiss" onclick={store.on(DeckMsg::DismissAlert)}>
                {Icon::Close}
            </button>
        </p>
    }
}
