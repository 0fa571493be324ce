//! What comes before a group's cards: a few words on the group, and its buttons.

use yew::prelude::*;

use crate::lessons::{LessonPlace, LessonProgress};
use crate::model::command::Command;
use crate::model::documents::Opening;
use crate::model::gallery::{CourseProgress, NextInCourse};
use crate::model::view::Group;
use crate::views::practice::begin_sheet;
use crate::views::store::Store;
use crate::views::widgets::paper_credit;

pub fn head(store: &Store, group: Group, progress: &LessonProgress) -> Html {
    let content = match group {
        Group::Course => course_head(store, &CourseProgress::of(progress)),
        Group::Figures => html! {
            <p>
                {"The games of "}{paper_credit()}
                {" Figures 8 and 9 are machines, and are in lesson 9."}
            </p>
        },
        Group::Models => html! {
            <p>{"More games to play and to change. A PRISM model is a program that builds one."}</p>
        },
        Group::Practice => html! { <>
            <p>
                {"Pick a topic to get a new exercise, which the page checks. Each topic has three \
                  levels, and its picture is a sample."}
            </p>
            <button onclick={begin_sheet(store)}>{"Print a sheet…"}</button>
        </> },
    };
    html! { <div class="gallery-head">{content}</div> }
}

fn course_head(store: &Store, course: &CourseProgress) -> Html {
    let CourseProgress { solved, lessons, next } = course;
    let button = |label: String, place: &LessonPlace| {
        let onclick = store.on(Command::open_lesson(place.clone()));
        html! { <button class="primary" {onclick}>{label}</button> }
    };
    let tally = html! {
        <p class="course-progress">
            <progress aria-hidden="true" value={solved.to_string()} max={lessons.to_string()} />
            {format!("{solved} of {lessons} lessons solved")}
        </p>
    };

    let warm_up = Opening::welcome().map(|welcome| {
        let onclick = store.on(Command::Open(Box::new(welcome)));
        html! { <button {onclick}>{"Warm up in three rounds"}</button> }
    });

    match next {
        NextInCourse::Start(place) => html! { <>
            <p>{format!("{lessons} short lessons, with tasks that the page checks.")}</p>
            {warm_up}
            {button("Start the course".into(), place)}
        </> },
        NextInCourse::Continue(place) => html! { <>
            {tally}
            {warm_up}
            {button(format!("Continue: {}", place.lesson.title), place)}
        </> },
        NextInCourse::Finished => html! { <>{tally}{warm_up}</> },
    }
}
