//! Guessing at hidden answers, in the Answer tab. The state is in [`crate::model::guess`].

use casement::internal::game::Game;
use yew::prelude::*;

use crate::lessons::{Claim, Guess, GuessVerdict};
use crate::model::answer::Fractions;
use crate::model::command::Command;
use crate::model::guess::GuessMsg;
use crate::model::jobs::JobStatus;
use crate::model::shown::SolverInput;
use crate::views::dom::value_of;
use crate::views::lessons::{verdict_view, vertex_buttons};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, job_status};

#[derive(PartialEq)]
struct GuessSlice {
    input: SolverInput,
    guess: Option<Guess>,
    verdict: Option<GuessVerdict>,
    is_submitted: bool,
    /// The job that finds the exact values, while the answer has only bounds.
    fractions: Option<JobStatus>,
}

/// Shows nothing unless the game is whole and its answers are hidden.
#[component]
pub fn GuessView() -> Html {
    let store = use_store();
    let offered = *use_slice(|model| Claim::offered(&model.game.sketch().question));
    let slice = use_slice(|model| {
        if !model.view.hidden {
            return None;
        }
        let state = &model.parts.guess;
        Some(GuessSlice {
            input: model.game.input.clone()?,
            guess: state.guess.clone(),
            verdict: state.verdict.clone(),
            is_submitted: state.submitted.is_some(),
            fractions: match model.analysis.fractions() {
                Some(Fractions::Asked(status)) => Some(status),
                Some(Fractions::NotAsked) | None => None,
            },
        })
    });
    let Some(slice) = &*slice else { return Html::default() };
    let Some(guess) = &slice.guess else {
        let onclick = store.on(GuessMsg::Begin);
        return html! { <p><button class="primary" {onclick}>{"Make a guess"}</button></p> };
    };

    html! {
        <div class="exercise guess" role="group" aria-label="Your guess">
            <p class="exercise-question">{"Mark the vertices, if there are any, where:"}</p>
            {guess_form(&store, guess, offered, slice.input.game())}
            <div class="in-view" aria-live="polite">
                if let Some(verdict) = &slice.verdict {
                    {verdict_view(verdict.right, &verdict.words)}
                } else if slice.is_submitted {
                    <p class="quiet">{"This waits for the solver."}</p>
                    {slice.fractions.as_ref().map(job_status)}
                }
            </div>
        </div>
    }
}

fn guess_form(store: &Store, guess: &Guess, offered: &'static [Claim], game: &Game) -> Html {
    let options: Vec<_> = offered.iter().map(|claim| claim.label().to_owned()).collect();
    let chosen = offered.iter().position(|&claim| claim == guess.claim).unwrap_or_default();
    let onchoose = store.with(move |index: usize| GuessMsg::Claim(offered[index]));
    let oninput = store.with(|event: InputEvent| GuessMsg::Value(value_of(&event)));
    let onsubmit = store.with(|event: SubmitEvent| {
        event.prevent_default();
        GuessMsg::Check
    });

    html! {
        <form {onsubmit}>
            <div class="row">
                <Choice label="What you guess" {options} {chosen} {onchoose} />
                if guess.claim == Claim::Value {
                    <label>
                        <input
                            type="text"
                            aria-label="The value"
                            placeholder="1/2"
                            autocomplete="off"
                            value={guess.value.clone()}
                            {oninput}
                        />
                    </label>
                }
            </div>
            {vertex_buttons(game, &guess.marked, store.with(GuessMsg::Toggle))}
            <div class="row">
                <button class="primary">{"Check"}</button>
                <button type="button" class="plain" onclick={store.on(GuessMsg::End)}>
                    {"Stop guessing"}
                </button>
                <button type="button" class="plain" onclick={store.on(Command::Hide(false))}>
                    {"Reveal the answers"}
                </button>
            </div>
        </form>
    }
}
