//! The controls of practice: starting a topic, the choice of level, the links below an exercise,
//! and the sign that one is being generated.

use yew::prelude::*;

use crate::lessons::practice::{DrillId, Level, PracticeTopic};
use crate::lessons::{self, LessonPlace};
use crate::model::command::Command;
use crate::model::jobs::JobPhase;
use crate::model::practice::PracticeMsg;
use crate::model::printing::PrintMsg;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, job_status};

// Seeds and the numbers of sheets are small enough to say aloud.
const LARGEST_SEED: u32 = 99_999;
const LARGEST_SHEET_NUMBER: u32 = 9_999;

/// A random number from 1 to `most`.
fn random_number(most: u32) -> u32 {
    1 + (js_sys::Math::random() * f64::from(most)) as u32
}

/// Opens an exercise on the topic, with a fresh seed at each click.
pub fn start_practice(store: &Store, topic: PracticeTopic) -> Callback<MouseEvent> {
    store.with(move |_| PracticeMsg::Start(topic, random_number(LARGEST_SEED).into()))
}

pub fn begin_sheet(store: &Store) -> Callback<MouseEvent> {
    store.with(|_| PrintMsg::BeginSheet(random_number(LARGEST_SHEET_NUMBER)))
}

#[derive(PartialEq, Properties)]
pub struct LevelChoiceProps {
    /// The open exercise.
    pub id: DrillId,
}

/// A button for each level, at the foot of the Lesson tab.
#[component]
pub fn LevelChoice(&LevelChoiceProps { id }: &LevelChoiceProps) -> Html {
    let store = use_store();
    let button = |level: Level| {
        let label = format!("Level {}", level.number());
        let is_chosen = (level == id.level).to_string();
        let onclick = store.on(PracticeMsg::SetLevel(level));
        html! {
            <button class="square" aria-label={label} aria-pressed={is_chosen} {onclick}>
                {level.number()}
            </button>
        }
    };
    html! {
        <span class="levels" role="group" aria-label="Level">
            <span class="quiet">{"Level"}</span>
            {for Level::ALL.map(button)}
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub struct PracticeLinksProps {
    /// The open exercise.
    pub id: DrillId,
}

/// The buttons below an exercise, which lead to the lesson on its topic and to a sheet.
#[component]
pub fn PracticeLinks(&PracticeLinksProps { id }: &PracticeLinksProps) -> Html {
    let store = use_store();
    let lesson = lessons::named(id.topic.lesson_name());
    let first_step = lesson.and_then(|lesson| LessonPlace::new(lesson, 1));

    html! { <>
        if let Some(place) = first_step {
            <button class="plain" onclick={store.on(Command::open_lesson(place))}>
                {"The lesson on this"}
            </button>
        }
        <button class="plain" onclick={begin_sheet(&store)}>{"Print a sheet…"}</button>
    </> }
}

/// Floats over the game that is still open, while an exercise is generated. The first exercise
/// must also wait for its worker module to load.
#[component]
pub fn PracticeWait() -> Html {
    let store = use_store();
    let status = use_slice(|model| model.parts.practice.making.status());

    html! {
        if !matches!(status.phase, JobPhase::Idle | JobPhase::Done) {
            <div class="practice-wait" role="group" aria-label="The next exercise">
                <span>{"The exercise"}</span>
                {job_status(&status)}
                <button class="plain" aria-label="Close" onclick={store.on(PracticeMsg::GiveUp)}>
                    {Icon::Close}
                </button>
            </div>
        }
    }
}
