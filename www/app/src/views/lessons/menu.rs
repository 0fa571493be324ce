//! The ways into the lessons.

use std::sync::Arc;

use yew::prelude::*;

use crate::lessons::{self, Lesson, LessonPlace};
use crate::model::command::Command;
use crate::model::documents::Origin;
use crate::model::introduction::supplier_window;
use crate::model::storage::ProgressChange;
use crate::model::view::Tab;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Icon;

#[component]
pub fn LessonMenu() -> Html {
    let (store, progress) =
        (use_store(), use_slice(|model| model.settings.progress.clone().unwrap_or_default()));
    let item = |(lesson, number): (&Arc<Lesson>, usize)| {
        let place = LessonPlace::new(lesson, progress.step_to_resume(lesson))?;
        Some(html! {
            <button onclick={store.on(Command::open_lesson(place.clone()))}>
                {format!("{number}. {}", lesson.title)}
                if progress.has_solved_all(lesson) {
                    <span class="aside solved">{Icon::Check}{"solved"}</span>
                } else if place.number > 1 {
                    <span class="aside">{format!("step {} of {}", place.number, lesson.steps.len())}</span>
                }
            </button>
        })
    };
    html! { <><h2>{"Lessons"}</h2>{for lessons::all().iter().zip(1..).filter_map(item)}</> }
}

/// Stays until it is taken or turned down, and gives way to any work of the user's own.
#[component]
pub fn FirstVisitOffer() -> Html {
    let store = use_store();
    let is_due = *use_slice(|model| {
        let context = &model.context();

        (matches!(context.documents.origin(), Origin::Example(_))
            || supplier_window(context).is_some())
            && context.view.tab == Tab::Answer
            && !context.view.embed
            && !context.view.presenting
            && model.settings.progress.is_none()
    });
    if !is_due {
        return Html::default();
    }
    // The lessons are read on the click, so that a first visit does not wait for them.
    let sender = store.clone();
    let take = move |_| {
        if let Some(first) = lessons::all().first().and_then(|lesson| LessonPlace::new(lesson, 1)) {
            sender.send(Command::open_lesson(first));
        }
    };
    html! {
        <div class="lesson-offer">
            <span class="grow">{"New to these games?"}</span>
            <button onclick={take}>{"Take lesson 1"}</button>
            <button class="plain" aria-label="No lesson, thanks" onclick={store.on(Command::RecordProgress(ProgressChange::Decline))}>{Icon::Close}</button>
        </div>
    }
}
