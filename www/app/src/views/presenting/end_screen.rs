//! The screen that follows the last step, with the students' link and its QR code.

use yew::prelude::*;

use crate::lessons::LessonPlace;
use crate::model::Model;
use crate::model::command::{Command, PresenterAction};
use crate::model::jobs::JobStatus;
use crate::model::presenting::StudentsLink;
use crate::model::shared::Shared;
use crate::views::dom::focus;
use crate::views::exchange::CopyButton;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::job_status;

#[derive(PartialEq)]
struct EndScreenSlice {
    link: StudentsLink,
    /// The QR code as SVG, once it is drawn.
    code: Option<Shared<String>>,
    drawing: JobStatus,
    next_lesson: Option<LessonPlace>,
}

impl EndScreenSlice {
    fn of(model: &Model) -> Option<Self> {
        let state = &model.parts.students_link;
        let next_step = model.mode.lesson_place().and_then(LessonPlace::next);
        Some(Self {
            link: state.link.clone()?,
            code: state.drawing.done().cloned(),
            drawing: state.drawing.status(),
            next_lesson: next_step.filter(|place| place.number == 1),
        })
    }
}

#[component]
pub fn EndScreen() -> Html {
    let store = use_store();
    let slice = use_slice(EndScreenSlice::of);
    use_effect_with((), |()| focus(".end-screen"));
    let Some(EndScreenSlice { link, code, drawing, next_lesson }) = &*slice else {
        return Html::default();
    };

    // The picture is made of numbers alone, and holds none of the link's text.
    let code = code.as_ref().map(|svg| Html::from_html_unchecked(svg.as_str().to_owned().into()));
    let button = |label: &'static str, command: Command| {
        html! { <button onclick={store.on(command)}>{label}</button> }
    };
    html! {
        <section class="end-screen" aria-label="The students’ link" tabindex="-1">
            if link.url_for_code().is_some() {
                <div class="qr-code">{code}</div>
            }
            <div class="end-words">
                <h2>{&link.title}</h2>
                if let Some(url) = &link.url {
                    <p>{"Try it yourself:"}</p>
                    <p class="end-link">{url}</p>
                    <p class="row"><CopyButton text={url.clone()} /></p>
                }
                {job_status(drawing)}
                {for link.caveats.iter().map(|caveat| html! { <p class="quiet">{caveat}</p> })}
                <p class="row">
                    {button("Back", Command::Presenter(PresenterAction::Back))}
                    if let Some(work) = &link.file {
                        {button("Save as a file", Command::Download(work.clone()))}
                    }
                    if let Some(place) = next_lesson {
                        {button("Next lesson", Command::open_lesson(place.clone()))}
                    }
                    {button("Stop presenting", Command::Present(false))}
                </p>
            </div>
        </section>
    }
}
