//! The third round: the batch of plays, and the three ways on from the welcome.

use casement::internal::game::number::grouped;
use yew::prelude::*;

use crate::lessons::{self, LessonPlace};
use crate::model::command::Command;
use crate::model::play::BATCH_SIZE;
use crate::model::view::{Dialog, Group};
use crate::model::welcome::WelcomeMsg;
use crate::views::play::BatchChart;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::job_status;

#[component]
pub fn RunControls() -> Html {
    let store = use_store();
    let is_done = *use_slice(|model| model.parts.welcome.is_round_done(&model.context()));
    let jobs = use_slice(|model| model.parts.welcome.job_statuses());

    let class = classes!("run", (!is_done).then_some("primary"));
    // The time of the click is as good a seed as any, and differs from visit to visit.
    let onclick = store.with(|click: MouseEvent| WelcomeMsg::RunPlays(click.time_stamp() as u32));
    html! { <>
        <button {class} {onclick}>{format!("Run {} plays", grouped(BATCH_SIZE))}</button>
        {for jobs.iter().map(job_status)}
        if is_done {
            {ways_on(&store)}
        }
    </> }
}

fn ways_on(store: &Store) -> Html {
    let first_lesson = lessons::all().first().and_then(|lesson| LessonPlace::new(lesson, 1));
    let figures = Command::ShowDialog(Some(Dialog::Gallery(Group::Figures)));
    let way = |title: &'static str, detail: &'static str, command: Command| {
        html! {
            <button onclick={store.on(command)}>
                <span>{title}</span>
                {" "}
                <span class="detail">{detail}</span>
            </button>
        }
    };
    html! {
        <nav class="offers ways-on" aria-label="Where to go next">
            if let Some(place) = first_lesson {
                {way("Take the course", "short lessons", Command::open_lesson(place))}
            }
            {way("See the paper’s examples", "with their answers", figures)}
            {way("Draw your own game", "solved as you draw", Command::New)}
        </nav>
    }
}

#[component]
pub fn BatchPicture() -> Html {
    let batch = use_slice(|model| model.parts.welcome.batch().cloned());
    html! {
        <div class="welcome-picture">
            if let Some(batch) = &*batch {
                <BatchChart batch={batch.clone()} won="You kept the promise in" />
            } else {
                <p class="quiet">
                    {"The share of plays in which you keep the promise will show here."}
                </p>
            }
        </div>
    }
}
