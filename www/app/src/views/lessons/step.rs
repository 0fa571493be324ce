//! One step of a lesson: its title, text, aside, pictures and task, and the controls of its game.

use casement::internal::game::Sketch;
use yew::prelude::*;

use super::departure::departure_notice;
use super::exercise::ExerciseView;
use super::pictures::StepPictures;
use super::prose::Prose;
use crate::lessons::{Family, LessonPlace, LessonStep, Parameter};
use crate::model::algorithm::AlgorithmMsg;
use crate::model::command::Command;
use crate::model::documents::Content;
use crate::model::jobs::JobStatus;
use crate::model::lesson::{Facts, LessonMsg};
use crate::model::view::Tab;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, job_status};

#[derive(PartialEq)]
struct LessonStepSlice {
    place: LessonPlace,
    facts: Facts,
    /// The job that works out the facts.
    finding: JobStatus,
    content: Content,
    /// Whether the game is still the one that the step's text speaks of.
    is_as_described: bool,
    is_whole: bool,
}

#[component]
pub fn LessonStepView() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        Some(LessonStepSlice {
            place: study.place.clone(),
            facts: study.facts.clone(),
            finding: study.finding.status(),
            content: model.documents.content().clone(),
            is_as_described: study.is_as_described,
            is_whole: model.game.input.is_some(),
        })
    });
    let Some(slice) = &*slice else { return Html::default() };
    let step = slice.place.step();

    html! { <>
        <h2>{&step.title}</h2>
        if let Some(text) = departure(slice) {
            {departure_notice(&store, text)}
        }
        if let Some(family) = step.family() {
            {family_controls(&store, slice.content.sketch(), family)}
        }
        <Prose paragraphs={step.text.clone()} facts={slice.facts.clone()} />
        if !step.aside.is_empty() {
            <Aside />
        }
        <StepPictures />
        {job_status(&slice.finding)}
        if step.exercise.is_some() {
            <ExerciseView />
        }
        if step.invites_to_play() || step.algorithm.is_some() {
            {invitations(&store, step)}
        }
    </> }
}

/// How the game differs from the step's, unless the step's task says that itself.
fn departure(slice: &LessonStepSlice) -> Option<&'static str> {
    if !slice.is_whole {
        Some("The game is not whole, so there are no results until you fix it or restore it.")
    } else if slice.is_as_described || slice.place.step().task().is_some() {
        None
    } else {
        Some(
            "You have changed the game. The shaded results follow your version, but the words \
             describe the original.",
        )
    }
}

/// A stepper for each parameter of a family of games.
fn family_controls(store: &Store, sketch: &Sketch, family: Family) -> Html {
    let parameters = family.parameters_of(sketch);
    let steppers =
        parameters.iter().enumerate().map(|(index, parameter)| stepper(store, index, parameter));
    html! { <p class="row">{for steppers}</p> }
}

fn stepper(store: &Store, index: usize, parameter: &Parameter) -> Html {
    let Parameter { symbol, value, range, .. } = parameter;
    let button = |verb: &str, icon: Icon, value: usize| {
        let label = format!("{verb} {symbol}");
        let disabled = !range.contains(&value);
        let onclick = store.on(LessonMsg::SetParameter { index, value });
        html! { <button class="plain" aria-label={label} {disabled} {onclick}>{icon}</button> }
    };
    html! {
        <span class="stepper">
            {button("Decrease", Icon::Minus, value - 1)}
            <output>{format!("{symbol} = {value}")}</output>
            {button("Increase", Icon::Plus, value + 1)}
        </span>
    }
}

/// The buttons that lead to the Play tab and the Algorithm tab.
fn invitations(store: &Store, step: &LessonStep) -> Html {
    html! {
        <p class="row">
            if step.invites_to_play() {
                <button onclick={store.on(Command::ShowTab(Tab::Play))}>{"Play this game"}</button>
            }
            if let Some(routine) = step.algorithm {
                <button onclick={store.on(AlgorithmMsg::Choose(routine))}>
                    {"Watch the algorithm"}
                </button>
            }
        </p>
    }
}

#[derive(PartialEq)]
struct AsideSlice {
    place: LessonPlace,
    facts: Facts,
    is_unfolded: bool,
}

/// The paragraphs that are folded away until the reader opens them.
#[component]
fn Aside() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        Some(AsideSlice {
            place: study.place.clone(),
            facts: study.facts.clone(),
            is_unfolded: study.is_aside_unfolded,
        })
    });
    let Some(AsideSlice { place, facts, is_unfolded }) = &*slice else { return Html::default() };

    let step = place.step();
    let label = match &step.aside_title {
        Some(title) => format!("Aside: {title}"),
        None => "Aside".into(),
    };
    let onclick = store.on(LessonMsg::UnfoldAside(!is_unfolded));

    html! {
        <div class="lesson-aside">
            <button class="plain" aria-expanded={is_unfolded.to_string()} {onclick}>
                {Icon::Down}
                {label}
            </button>
            if *is_unfolded {
                <Prose paragraphs={step.aside.clone()} facts={facts.clone()} />
            }
        </div>
    }
}
