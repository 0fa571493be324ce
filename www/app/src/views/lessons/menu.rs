//! The ways into the lessons: their menu, and the offer to a first-time visitor.

use std::sync::Arc;

use yew::prelude::*;

use crate::lessons::{self, Lesson, LessonPlace, LessonProgress};
use crate::model::Model;
use crate::model::command::Command;
use crate::model::documents::Origin;
use crate::model::introduction::supplier_window;
use crate::model::storage::ProgressChange;
use crate::model::view::Tab;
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

/// Offers lesson 1, until it is taken or turned down. It is not shown beside the user's own work.
#[component]
pub fn FirstVisitOffer() -> Html {
    let store = use_store();
    let is_due = *use_slice(is_offer_due);
    if !is_due {
        return Html::default();
    }

    let decline = store.on(Command::RecordProgress(ProgressChange::Decline));
    // The lessons are read on the click, so that a first visit does not wait for them.
    let accept = move |_| {
        if let Some(first) = lessons::all().first()
            && let Some(place) = LessonPlace::new(first, 1)
        {
            store.send(Command::open_lesson(place));
        }
    };
    html! {
        <div class="lesson-offer">
            <span class="grow">{"New to these games?"}</span>
            <button onclick={accept}>{"Take lesson 1"}</button>
            <button class="plain" aria-label="No lesson, thanks" onclick={decline}>
                {Icon::Close}
            </button>
        </div>
    }
}

fn is_offer_due(model: &Model) -> bool {
    let is_example = matches!(model.documents.origin(), Origin::Example(_));
    let is_bundled_game = is_example || supplier_window(&model.context()).is_some();

    let view = &model.view;
    let has_room = view.tab == Tab::Answer && !view.embed && !view.presenting;
    is_bundled_game && has_room && model.settings.progress.is_none()
}
