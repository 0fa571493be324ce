//! Guessing at hidden answers, in the Answer tab.

use yew::prelude::*;

use crate::lessons::{Claim, Guess};
use crate::model::guess::GuessMsg;
use crate::views::dom::value_of;
use crate::views::lessons::{verdict_view, vertex_buttons};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Choice;

#[component]
pub fn GuessView() -> Html {
    let store = use_store();
    let offered = *use_slice(|model| Claim::offered(&model.game.sketch().question));
    let slice = use_slice(|model| {
        let context = &model.context();
        let guess = &model.parts.guess;

        let input = context.game.input.clone().filter(|_| context.view.hidden)?;
        Some((input, guess.guess.clone(), guess.verdict.clone(), guess.submitted.is_some()))
    });
    let Some((input, guess, verdict, is_submitted)) = &*slice else { return Html::default() };
    let Some(Guess { claim, value, marked }) = guess else {
        return html! { <p><button onclick={store.on(GuessMsg::Begin)}>{"Make a guess"}</button></p> };
    };
    let onsubmit = store.with(|event: SubmitEvent| {
        event.prevent_default();
        GuessMsg::Check
    });
    let oninput = store.with(|event: InputEvent| GuessMsg::Value(value_of(&event)));
    html! {
        <div class="exercise guess" role="group" aria-label="Your guess">
            <p class="exercise-question">{"Mark the vertices where:"}</p>
            <form {onsubmit}>
                <div class="row">
                    <Choice
                        label="What you guess" options={offered.iter().map(|claim| claim.label().to_owned()).collect::<Vec<_>>()}
                        chosen={offered.iter().position(|offer| offer == claim).unwrap_or_default()}
                        onchoose={store.with(move |index: usize| GuessMsg::Claim(offered[index]))}
                    />
                    if *claim == Claim::Value {
                        <label><input type="text" aria-label="The value" placeholder="1/2" autocomplete="off" value={value.clone()} {oninput} /></label>
                    }
                </div>
                {vertex_buttons(input.game(), marked, store.with(GuessMsg::Toggle))}
                <div class="row">
                    <button class="primary">{"Check"}</button>
                    <button type="button" class="plain" onclick={store.on(GuessMsg::End)}>{"Stop guessing"}</button>
                </div>
            </form>
            <div class="in-view" aria-live="polite">
                if let Some(verdict) = verdict { {verdict_view(verdict.right, &verdict.words)} }
                else if *is_submitted { <p class="quiet">{"This waits for the solver."}</p> }
            </div>
        </div>
    }
}
