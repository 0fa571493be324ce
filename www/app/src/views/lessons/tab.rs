//! The Lesson tab: a step's text and controls, and the way to the next.

use casement::internal::game::Sketch;
use yew::prelude::*;

use super::exercise::ExerciseView;
use super::glossary::GlossaryButton;
use super::pictures::StepPictures;
use super::prose::Prose;
use crate::lessons::{Family, LessonPlace, LessonSource, Parameter};
use crate::model::algorithm::AlgorithmMsg;
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::lesson::LessonMsg;
use crate::model::practice::PracticeMsg;
use crate::model::view::Tab;
use crate::views::practice::{LevelChoice, PracticeLinks};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, job_status};

const THE_END: &str = "The end";

#[component]
pub fn LessonTab() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        let context = &model.context();

        Some((
            study.place.clone(),
            study.is_withholding(context.view),
            context.view.presenting,
            context.view.embed,
            context.documents.opening_count(),
        ))
    });
    let Some((ref place, is_withholding, presenting, embed, openings)) = *slice else {
        return Html::default();
    };
    let LessonPlace { lesson, number } = place;
    let drill = lesson.drill();
    let heading = match lesson.source {
        LessonSource::BuiltIn { number, .. } => format!("Lesson {number}: {}", lesson.title),
        LessonSource::Deck => lesson.title.clone(),
        LessonSource::Practice(id) => {
            format!("Practice: level {}, exercise {}", id.level.number(), id.seed)
        }
    };
    let is_deck = lesson.source == LessonSource::Deck;
    let (onward, onclick) = match place.next() {
        _ if is_withholding => ("Reveal", store.on(LessonMsg::Forward)),
        Some(next) => {
            (if next.number == 1 { "Next lesson" } else { "Next" }, store.on(LessonMsg::Forward))
        }
        None if drill.is_some() => ("Another", store.on(PracticeMsg::Another)),
        None if is_deck && (presenting || embed) => (THE_END, Callback::noop()),
        None => ("Draw a game", store.on(Command::New)),
    };
    html! {
        <div class="lesson">
            <div class="lesson-body" key={openings} tabindex="0" role="group" aria-label="The lesson’s text">
                <p class="lesson-name">{heading}</p>
                <StepView />
                if let Some(paper) = &lesson.paper { <p class="lesson-source">{format!("In the paper: {paper}.")}</p> }
                <div class="lesson-tools">
                    if presenting { <GlossaryButton /> } else { <button class="plain" onclick={store.on(Command::Present(true))}>{"Present"}</button> }
                    if is_deck && !embed && !presenting { <button class="plain" onclick={store.on(DeckMsg::EditLesson)}>{"Edit this deck"}</button> }
                    if let Some(id) = drill.filter(|_| !embed && !presenting) { <PracticeLinks {id} /> }
                    if !embed && !presenting { <ToolsButton /> }
                    if !embed { <button class="plain" onclick={store.on(LessonMsg::Leave)}>{if drill.is_some() { "Leave practice" } else { "Leave the lesson" }}</button> }
                </div>
            </div>
            <nav key="steps" aria-label="Steps of the lesson">
                if let Some(id) = drill { <LevelChoice {id} /> } else {
                    <button disabled={place.previous().is_none()} onclick={store.on(LessonMsg::Back)}>{"Back"}</button>
                    <span class="quiet" role="status">{format!("Step {number} of {}", lesson.steps.len())}</span>
                }
                if presenting { <button class="plain" onclick={store.on(Command::Present(false))}>{"Stop presenting"}</button> } else { <GlossaryButton /> }
                <button class="primary" disabled={onward == THE_END} {onclick}>{onward}</button>
            </nav>
        </div>
    }
}

#[component]
fn StepView() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        let context = &model.context();

        let game = (
            context.documents.content().clone(),
            study.is_as_described,
            context.game.input.is_some(),
        );
        Some((
            study.place.clone(),
            study.facts.clone(),
            study.finding.status(),
            game,
            context.view.embed,
        ))
    });
    let &Some((ref place, ref facts, ref finding, (ref content, is_as_described, is_whole), embed)) =
        &*slice
    else {
        return Html::default();
    };
    let step = place.step();
    html! { <>
        <h2>{&step.title}</h2>
        if !is_as_described || !is_whole { {departure(&store, is_whole, embed)} }
        if let Some(family) = step.family() { {controls(&store, content.sketch(), family)} }
        <Prose paragraphs={step.text.clone()} facts={facts.clone()} />
        if !step.aside.is_empty() { <Aside /> }
        <StepPictures />
        {job_status(finding)}
        if step.exercise.is_some() { <ExerciseView /> }
        if step.play.is_some() || step.algorithm.is_some() {
            <p class="row">
                if step.play.is_some() { <button onclick={store.on(Command::ShowTab(Tab::Play))}>{"Play this game"}</button> }
                if let Some(routine) = step.algorithm { <button onclick={store.on(AlgorithmMsg::Choose(routine))}>{"Watch the algorithm"}</button> }
            </p>
        }
    </> }
}

#[component]
fn Aside() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;

        Some((study.place.clone(), study.facts.clone(), study.is_aside_unfolded))
    });
    let &Some((ref place, ref facts, is_unfolded)) = &*slice else { return Html::default() };
    let step = place.step();
    html! {
        <div class="lesson-aside">
            <button class="plain" aria-expanded={is_unfolded.to_string()} onclick={store.on(LessonMsg::UnfoldAside(!is_unfolded))}>
                {Icon::Down}{step.aside_title.as_ref().map_or("Aside".into(), |title| format!("Aside: {title}"))}
            </button>
            if is_unfolded { <Prose paragraphs={step.aside.clone()} facts={facts.clone()} /> }
        </div>
    }
}

#[component]
fn ToolsButton() -> Html {
    let (store, has_tools) = (use_store(), *use_slice(|model| model.context().has_tools()));
    html! { <button class="plain" onclick={store.on(LessonMsg::ShowTools(!has_tools))}>{if has_tools { "Hide the tools" } else { "Drawing tools" }}</button> }
}

fn departure(store: &Store, is_whole: bool, embed: bool) -> Html {
    let news = if is_whole {
        "You have changed the game. The shaded results follow your version, but the words describe the original."
    } else {
        "The game is not whole, so there are no results until you fix it or restore it."
    };
    html! {
        <div class="lesson-departure">
            <p role="status">{news}</p>
            <div class="row">
                <button onclick={store.on(LessonMsg::RestoreGame)}>{"Restore"}</button>
                if !embed { <button onclick={store.on(LessonMsg::KeepGame)}>{"Keep as my own"}</button> }
            </div>
        </div>
    }
}

fn controls(store: &Store, sketch: &Sketch, family: Family) -> Html {
    let parameters = family.parameters_of(sketch);
    let stepper = |(index, Parameter { symbol, value, range }): (usize, &Parameter)| {
        let button = |verb: &str, icon: Icon, to: usize| {
            let onclick = store.on(LessonMsg::SetParameter(index, to));
            html! { <button class="plain" aria-label={format!("{verb} {symbol}")} disabled={!range.contains(&to)} {onclick}>{icon}</button> }
        };
        html! {
            <span class="stepper">
                {button("Decrease", Icon::Minus, value - 1)}
                <output>{format!("{symbol} = {value}")}</output>
                {button("Increase", Icon::Plus, value + 1)}
            </span>
        }
    };
    html! { <p class="row">{for parameters.iter().enumerate().map(stepper)}</p> }
}
