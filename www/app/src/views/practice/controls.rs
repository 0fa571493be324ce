//! Choosing a topic and a level.

use yew::prelude::*;

use crate::lessons::practice::{DrillId, Level, PracticeTopic};
use crate::lessons::{self, LessonPlace};
use crate::model::command::Command;
use crate::model::jobs::JobPhase;
use crate::model::practice::PracticeMsg;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, job_status};

/// From 1 to `most`, and small enough to say aloud.
fn fresh_number(most: u32) -> u32 {
    1 + (js_sys::Math::random() * f64::from(most)) as u32
}

fn begin_sheet(store: &Store) -> Callback<MouseEvent> {
    store.with(|_| PracticeMsg::BeginSheet(fresh_number(9_999)))
}

#[component]
pub fn PracticeMenu() -> Html {
    let store = use_store();
    let item = |topic: PracticeTopic| {
        let onclick = store.with(move |_| PracticeMsg::Start(topic, fresh_number(99_999).into()));
        html! { <button {onclick}>{topic.title()}</button> }
    };
    html! {
        <div role="group" aria-label="Practice">
            <h2>{"Practice"}</h2>
            {for PracticeTopic::ALL.map(item)}
            <hr />
            <button onclick={begin_sheet(&store)}>{"Print a sheet…"}</button>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: DrillId,
}

/// At the foot of the Lesson tab.
#[component]
pub fn LevelChoice(&Props { id }: &Props) -> Html {
    let store = use_store();
    let level = |level: Level| {
        let (label, is_chosen) =
            (format!("Level {}", level.number()), (level == id.level).to_string());
        let onclick = store.on(PracticeMsg::SetLevel(level));
        html! { <button class="square" aria-label={label} aria-pressed={is_chosen} {onclick}>{level.number()}</button> }
    };
    html! { <span class="levels" role="group" aria-label="Level"><span class="quiet">{"Level"}</span>{for Level::ALL.map(level)}</span> }
}

/// Below an exercise.
#[component]
pub fn PracticeLinks(&Props { id }: &Props) -> Html {
    let store = use_store();
    let teaching =
        lessons::named(id.topic.lesson_name()).and_then(|lesson| LessonPlace::new(lesson, 1));
    html! { <>
        if let Some(place) = teaching { <button class="plain" onclick={store.on(Command::open_lesson(place))}>{"The lesson on this"}</button> }
        <button class="plain" onclick={begin_sheet(&store)}>{"Print a sheet…"}</button>
    </> }
}

/// Over the game that is still open. The first exercise must wait for its module to load.
#[component]
pub fn PracticeWait() -> Html {
    let (store, status) = (use_store(), use_slice(|model| model.parts.practice.making.status()));
    html! {
        if !matches!(status.phase, JobPhase::Idle | JobPhase::Done) {
            <div class="practice-wait" role="group" aria-label="The next exercise">
                <span>{"The exercise"}</span>
                {job_status(&status)}
                <button class="plain" aria-label="Close" onclick={store.on(PracticeMsg::GiveUp)}>{Icon::Close}</button>
            </div>
        }
    }
}
