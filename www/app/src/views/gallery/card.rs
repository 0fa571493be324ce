//! One card: a button with a picture, a title and a line.

use casement::internal::game::number::counted;
use yew::prelude::*;

use crate::lessons::{self, LessonPlace, LessonProgress};
use crate::model::command::Command;
use crate::model::gallery::{Card, Picture, Standing, Subject};
use crate::views::practice::start_practice;
use crate::views::store::Store;
use crate::views::widgets::{Icon, ThumbnailMarks, thumbnail};

pub fn card(store: &Store, card: &Card, progress: &LessonProgress) -> Html {
    let mut standing = Standing::Unopened;
    let (name, onclick) = match card.subject {
        Subject::Lesson { name, .. } => {
            let Some(lesson) = lessons::named(name) else { return Html::default() };
            let place =
                LessonPlace { lesson: lesson.clone(), number: progress.step_to_resume(lesson) };
            standing = Standing::of(lesson, progress);
            (name, store.on(Command::open_lesson(place)))
        }
        Subject::Example(name) => (name, store.on(Command::OpenExample(name))),
        Subject::Practice(topic) => (topic.keyword(), start_practice(store, topic)),
    };

    // A screen reader gets the title as the button's name, and the line as its description.
    let id = |part: &str| format!("card-{name}-{part}");
    let labelled_by = ["label", "title", "standing"].map(id).join(" ");
    html! {
        <button class="card" aria-labelledby={labelled_by} aria-describedby={id("line")} {onclick}>
            {picture(&card.picture)}
            <span class="card-words">
                if let Some(label) = &card.label {
                    <span class="card-top">
                        <span id={id("label")}>{label}</span>
                        {standing_view(id("standing"), standing)}
                    </span>
                }
                <b id={id("title")}>{&card.title}</b>
                <span id={id("line")} class="card-line">{card.line}</span>
            </span>
        </button>
    }
}

fn picture(picture: &Picture) -> Html {
    let question = &picture.sketch.question;
    let marks = ThumbnailMarks { targets: &question.target, window: &picture.window };
    thumbnail(Some(&picture.scene), marks)
}

fn standing_view(id: String, standing: Standing) -> Html {
    let words = match standing {
        Standing::Unopened => return Html::default(),
        Standing::AtStep { step, steps } => format!("step {step} of {steps}"),
        Standing::TasksLeft(left) => format!("{} left", counted(left, "task", "tasks")),
        Standing::Solved => "solved".into(),
    };
    let is_solved = standing == Standing::Solved;
    html! {
        <span {id} class={classes!("standing", is_solved.then_some("solved"))}>
            if is_solved { {Icon::Check} }
            {words}
        </span>
    }
}
