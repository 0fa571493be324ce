//! The menu of lessons.

use std::sync::Arc;

use yew::prelude::*;

use crate::lessons::{self, Lesson, LessonPlace, LessonProgress};
use crate::model::command::Command;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::Icon;

#[component]
pub fn LessonMenu() -> Html {
    let store = use_store();
    let progress = use_slice(|model| model.settings.progress.clone().unwrap_or_default());

    let numbered = lessons::all().iter().zip(1..);
    let items =
        numbered.filter_map(|(lesson, number)| menu_item(&store, lesson, number, &progress));
    html! { <>
        <h2>{"Lessons"}</h2>
        {for items}
    </> }
}

/// A button that opens the lesson where the reader left it.
fn menu_item(
    store: &Store,
    lesson: &Arc<Lesson>,
    number: usize,
    progress: &LessonProgress,
) -> Option<Html> {
    let place = LessonPlace::new(lesson, progress.step_to_resume(lesson))?;
    let step = place.number;
    Some(html! {
        <button onclick={store.on(Command::open_lesson(place))}>
            {format!("{number}. {}", lesson.title)}
            if progress.has_solved_all(lesson) {
                <span class="aside solved">{Icon::Check}{"solved"}</span>
            } else if step > 1 {
                <span class="aside">{format!("step {step} of {}", lesson.steps.len())}</span>
            }
        </button>
    })
}
