//! A reader's progress: the row of a lesson's steps, which says whose tasks are solved, the offer
//! to go on where the reader left off, and the tally on the last step.

use yew::prelude::*;

use crate::lessons::LessonPlace;
use crate::model::command::Command;
use crate::model::tracker::Tally;
use crate::views::dom::{PANEL, focus};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::Icon;

#[derive(PartialEq)]
struct StepRowSlice {
    place: LessonPlace,
    /// The numbers of the steps whose tasks are solved.
    solved: Vec<usize>,
    /// The number of the step that was seen last on an earlier visit.
    left_at: Option<usize>,
}

/// An audience is not shown the presenter's own progress.
#[component]
pub fn StepRow() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let place = model.mode.lesson_place()?;
        if model.view.presenting || place.lesson.steps.len() < 2 {
            return None;
        }
        let solved = model.tracker.solved_steps(&model.settings);
        Some(StepRowSlice { place: place.clone(), solved, left_at: model.tracker.left_at() })
    });
    let Some(slice) = &*slice else { return Html::default() };

    let numbers = 1..=slice.place.lesson.steps.len();
    html! { <>
        <div class="step-row" role="group" aria-label="All steps">
            {for numbers.map(|number| step_button(&store, slice, number))}
        </div>
        if let Some(number) = slice.left_at {
            <p class="lesson-resume">
                <button class="link" onclick={go_to(&store, &slice.place, number)}>
                    {format!("Continue at step {number}, where you left off")}
                </button>
            </p>
        }
    </> }
}

fn step_button(store: &Store, slice: &StepRowSlice, number: usize) -> Html {
    let step = &slice.place.lesson.steps[number - 1];
    let is_solved = slice.solved.contains(&number);
    let (class, standing) = if is_solved {
        ("solved", ", solved")
    } else if step.task().is_some() {
        ("unsolved", ", with a task to do")
    } else {
        ("", "")
    };

    let is_current = number == slice.place.number;
    html! {
        <button
            {class}
            aria-label={format!("Step {number}{standing}")}
            aria-current={is_current.then_some("step")}
            title={format!("{}{standing}", step.title)}
            onclick={(!is_current).then(|| go_to(store, &slice.place, number))}
        >
            {number}
            if is_solved { {Icon::Check} }
        </button>
    }
}

pub fn tally_view(store: &Store, place: &LessonPlace, tally: &Tally) -> Html {
    html! {
        <p class="lesson-tally">
            <span role="status">{&tally.text}</span>
            if let Some(number) = tally.first_unsolved {
                <button class="link" onclick={go_to(store, place, number)}>
                    {"Go to the first unsolved"}
                </button>
            }
        </p>
    }
}

/// The button goes away with its step, so it passes the keyboard's focus on.
fn go_to(store: &Store, from: &LessonPlace, number: usize) -> Callback<MouseEvent> {
    let place = LessonPlace { lesson: from.lesson.clone(), number };
    store.on(Command::open_lesson(place)).reform(|_| focus(PANEL))
}
