//! The text of a round, its controls, and the way to the next.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::chance::RunControls;
use super::window::WindowControls;
use crate::lessons::LessonPlace;
use crate::model::lesson::{Facts, LessonMsg};
use crate::model::welcome::Round;
use crate::views::lessons::{PlayControls, Prose, paragraph};
use crate::views::store::{Store, use_slice, use_store};

#[derive(PartialEq, Properties)]
pub struct RoundProps {
    pub round: Round,
}

#[derive(PartialEq)]
struct RoundSlice {
    place: LessonPlace,
    facts: Facts,
    is_done: bool,
}

#[component]
pub fn RoundView(&RoundProps { round }: &RoundProps) -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        Some(RoundSlice {
            place: study.place.clone(),
            facts: study.facts.clone(),
            is_done: model.parts.welcome.is_round_done(&model.context()),
        })
    });
    let is_done = (*slice).as_ref().is_some_and(|slice| slice.is_done);
    // The buttons of the moves go when the play is over, and those of a round when it is left.
    let heading = use_focus_when(round != Round::Play, round);
    let closing_words = use_focus_when(round == Round::Play && is_done, round);
    let Some(RoundSlice { place, facts, .. }) = &*slice else { return Html::default() };
    let step = place.step();
    let kind = match round {
        Round::Play => "with-token",
        Round::Window => "with-window",
        Round::Chance => "with-chance",
    };
    let class = classes!("round", kind, is_done.then_some("done"));
    let ask = html! {
        if let Some(exercise) = &step.exercise {
            <div class="ask">{paragraph(&exercise.question, facts)}</div>
        }
    };

    html! {
        <section {class} aria-labelledby="round-title">
            {progress(&store, place, is_done)}
            <h2 id="round-title" ref={heading} tabindex="-1">{&step.title}</h2>
            <div class="story">
                <Prose paragraphs={step.text.clone()} facts={facts.clone()} />
            </div>
            {match round {
                Round::Play => html! { <PlayControls>{ask}</PlayControls> },
                Round::Window => html! { <>{ask}<WindowControls /></> },
                Round::Chance => html! { <RunControls /> },
            }}
            <div class="closing" ref={closing_words} tabindex="-1" aria-live="polite">
                if is_done && let Some(exercise) = &step.exercise {
                    {paragraph(&exercise.moral, facts)}
                    <button class="primary" onclick={store.on(LessonMsg::Forward)}>
                        {"Next round"}
                    </button>
                }
            </div>
        </section>
    }
}

/// A reference for an element that takes the keyboard when `is_due` becomes true in a round.
#[hook]
fn use_focus_when(is_due: bool, round: Round) -> NodeRef {
    let element = use_node_ref();
    let target = element.clone();
    use_effect_with((is_due, round), move |_| {
        if is_due && let Some(target) = target.cast::<HtmlElement>() {
            let _ = target.focus();
        }
    });
    element
}

/// Says which round this is, and offers the one before and the one after.
fn progress(store: &Store, place: &LessonPlace, is_done: bool) -> Html {
    let rounds = place.lesson.steps.len();
    html! {
        <div class="progress">
            if place.previous().is_some() {
                <button class="plain" onclick={store.on(LessonMsg::Back)}>{"Back"}</button>
            }
            for number in 1..=rounds {
                <span class={classes!("pip", (number <= place.number).then_some("reached"))} />
            }
            <span class="grow">{format!("{} of {rounds}", place.number)}</span>
            if !is_done && place.next().is_some() {
                <button class="plain" onclick={store.on(LessonMsg::Forward)}>{"Skip"}</button>
            }
        </div>
    }
}
