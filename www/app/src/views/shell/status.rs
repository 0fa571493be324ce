//! How the answer stands: on its way, checked, cut short or failed.

use yew::prelude::*;

use crate::model::answer::AnswerStatus;
use crate::model::command::Command;
use crate::model::jobs::{JobPhase, JobStatus};
use crate::model::view::Tab;
use crate::views::answer::NoteCount;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Icon, job_status};

#[derive(PartialEq)]
enum Shown {
    Working(JobStatus),
    Hidden,
    Answered(AnswerStatus),
}

#[component]
pub fn Status() -> Html {
    let store = use_store();
    let shown = use_slice(|model| {
        let status = model.parts.modelling.status().unwrap_or_else(|| model.analysis.status());
        if status.phase != JobPhase::Done {
            return Shown::Working(status);
        }
        model
            .analysis
            .shown()
            .map_or(Shown::Hidden, |solution| Shown::Answered(AnswerStatus::of(&solution)))
    });
    let is_open = *use_slice(|model| model.view.tab == Tab::Certificate);
    let toggle = store.on(Command::ShowTab(if is_open { Tab::Answer } else { Tab::Certificate }));
    let status = match &*shown {
        Shown::Working(status) => job_status(status),
        Shown::Hidden => html! { <span class="quiet">{"Answers hidden"}</span> },
        Shown::Answered(AnswerStatus::Unchecked(warning)) => {
            html! { <span class="partial" role="status">{warning}</span> }
        }
        Shown::Answered(AnswerStatus::Certified(label)) => html! {
            <button class="plain checked" title="See the certificate" aria-pressed={is_open.to_string()} onclick={toggle}>
                {Icon::Check}{*label}
            </button>
        },
    };
    html! { <div class="status">{status}<NoteCount /></div> }
}
