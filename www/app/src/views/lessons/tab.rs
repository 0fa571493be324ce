//! The frame of the Lesson tab: the lesson's name, its tools, and the way from step to step.

use yew::prelude::*;

use super::glossary::GlossaryButton;
use super::step::LessonStepView;
use super::step_row::{StepRow, tally_view};
use crate::lessons::{Lesson, LessonPlace, LessonSource};
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::lesson::LessonMsg;
use crate::model::practice::PracticeMsg;
use crate::model::printing::PrintMsg;
use crate::model::tracker::Tally;
use crate::views::dom::scroll_within;
use crate::views::practice::{LevelChoice, PracticeLinks};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::Icon;

#[derive(PartialEq)]
struct LessonTabSlice {
    place: LessonPlace,
    /// Whether the step has a task that is neither solved nor given up.
    has_open_task: bool,
    tally: Option<Tally>,
    is_phone: bool,
    is_presenting: bool,
    is_embedded: bool,
    /// The key of the lesson's text, so that each step starts afresh, scrolled to its top.
    opening_count: u32,
}

#[component]
pub fn LessonTab() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        Some(LessonTabSlice {
            place: study.place.clone(),
            has_open_task: study.task().is_some() && !study.is_revealed,
            tally: model.tracker.tally(&study.place, &model.settings),
            is_phone: model.view.screen().is_phone(),
            is_presenting: model.view.presenting,
            is_embedded: model.view.embed,
            opening_count: model.documents.opening_count(),
        })
    });
    let Some(slice) = &*slice else { return Html::default() };
    let lesson = &slice.place.lesson;
    // On a phone, a task that is still open needs all the room.
    let has_room_for_tally = !(slice.is_phone && slice.has_open_task);

    html! {
        <div class="lesson">
            <div
                class="lesson-body"
                key={slice.opening_count}
                tabindex="0"
                role="group"
                aria-label="The lesson’s text"
            >
                <div class="lesson-head">
                    <p class="lesson-name">{heading(lesson)}</p>
                    <StepRow />
                    if slice.is_presenting {
                        {source(lesson)}
                    }
                </div>
                <LessonStepView />
                if !slice.is_presenting {
                    {source(lesson)}
                    {tools(&store, slice)}
                }
            </div>
            if !slice.is_presenting {
                if has_room_for_tally && let Some(tally) = &slice.tally {
                    {tally_view(&store, &slice.place, tally)}
                }
                {navigation(&store, slice)}
            }
        </div>
    }
}

fn heading(lesson: &Lesson) -> String {
    match lesson.source {
        LessonSource::BuiltIn { number, .. } => format!("Lesson {number}: {}", lesson.title),
        LessonSource::Welcome | LessonSource::Deck => lesson.title.clone(),
        LessonSource::Practice(id) => {
            format!("Practice: level {}, exercise {}", id.level.number(), id.seed)
        }
    }
}

/// Where the lesson is in the paper. A presentation has it beside the lesson's name, to save room.
fn source(lesson: &Lesson) -> Html {
    let Some(paper) = &lesson.paper else { return Html::default() };
    html! { <p class="lesson-source">{format!("In the paper: {paper}.")}</p> }
}

/// The buttons below the step's text.
fn tools(store: &Store, slice: &LessonTabSlice) -> Html {
    let lesson = &slice.place.lesson;
    let has_all_tools = !slice.is_embedded;
    // On a wide page, Present is in the top bar.
    let present_class = classes!("plain", has_all_tools.then_some("narrow-only"));
    let leave = if lesson.drill().is_some() { "Leave practice" } else { "Leave the lesson" };

    html! {
        <div class="lesson-tools">
            <button class={present_class} onclick={store.on(Command::Present(true))}>
                {"Present"}
            </button>
            if has_all_tools && lesson.source == LessonSource::Deck {
                <button class="plain" onclick={store.on(DeckMsg::EditLesson)}>
                    {"Edit this deck"}
                </button>
            }
            if has_all_tools && lesson.drill().is_none() {
                <button class="plain" onclick={store.on(PrintMsg::BeginLesson)}>
                    {"Slides and handout…"}
                </button>
            }
            if has_all_tools && let Some(id) = lesson.drill() {
                <PracticeLinks {id} />
            }
            if !slice.is_embedded {
                <button class="plain" onclick={store.on(LessonMsg::Leave)}>{leave}</button>
            }
        </div>
    }
}

/// The bar at the foot of the tab.
fn navigation(store: &Store, slice: &LessonTabSlice) -> Html {
    let place = &slice.place;
    html! {
        <nav key="steps" aria-label="Steps of the lesson">
            if let Some(id) = place.lesson.drill() {
                <LevelChoice {id} />
            } else {
                <button disabled={place.previous().is_none()} onclick={store.on(LessonMsg::Back)}>
                    {"Back"}
                </button>
                <span class="quiet" role="status">
                    {format!("Step {} of {}", place.number, place.lesson.steps.len())}
                </span>
            }
            if slice.has_open_task && slice.is_phone {
                {task_button()}
            } else {
                <GlossaryButton />
            }
            {forward_button(store, slice)}
        </nav>
    }
}

/// A phone shows a few lines of a step at a time, so its task may be out of sight.
fn task_button() -> Html {
    let onclick = |_| scroll_within(".lesson-body", ".exercise");
    html! {
        <button class="primary" aria-label="Go to the task" {onclick}>{"Task"}{Icon::Down}</button>
    }
}

/// The button that leads to whatever comes next. It stands out once there is no task to do first.
fn forward_button(store: &Store, slice: &LessonTabSlice) -> Html {
    let button = |label: &'static str, onclick: Option<Callback<MouseEvent>>| {
        let class = (onclick.is_some() && !slice.has_open_task).then_some("primary");
        html! { <button {class} disabled={onclick.is_none()} {onclick}>{label}</button> }
    };
    let lesson = &slice.place.lesson;

    if let Some(next) = slice.place.next() {
        let label = if next.number == 1 { "Next lesson" } else { "Next" };
        button(label, Some(store.on(LessonMsg::Forward)))
    } else if lesson.drill().is_some() {
        button("Another", Some(store.on(PracticeMsg::Another)))
    } else if lesson.source == LessonSource::Deck {
        button("The end", None)
    } else {
        button("Draw a game", Some(store.on(Command::New)))
    }
}
