//! The status beside the question: whether the answer is being computed, hidden, or checked.

use yew::prelude::*;

use crate::model::Model;
use crate::model::answer::AnswerStatus;
use crate::model::command::Command;
use crate::model::jobs::{JobPhase, JobStatus};
use crate::model::view::Tab;
use crate::views::answer::NoteCount;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, job_status};

#[derive(PartialEq)]
enum StatusSlice {
    /// The job that builds the model or solves the game has no result.
    Working(JobStatus),
    Hidden,
    Answered(AnswerStatus),
}

impl StatusSlice {
    fn of(model: &Model) -> Self {
        let job = model.parts.modelling.status().unwrap_or_else(|| model.analysis.status());
        if job.phase != JobPhase::Done {
            return Self::Working(job);
        }
        match model.analysis.shown() {
            Some(solution) => Self::Answered(AnswerStatus::of(&solution)),
            None => Self::Hidden,
        }
    }
}

#[component]
pub fn Status() -> Html {
    let store = use_store();
    let slice = use_slice(StatusSlice::of);
    let shows_certificate = *use_slice(|model| model.view.tab == Tab::Certificate);

    let status = match &*slice {
        StatusSlice::Working(job) => job_status(job),
        StatusSlice::Hidden => html! { <span class="quiet">{"Answers hidden"}</span> },
        StatusSlice::Answered(AnswerStatus::Unchecked(warning)) => {
            html! { <span class="partial" role="status">{warning}</span> }
        }
        StatusSlice::Answered(AnswerStatus::Certified(label)) => {
            certificate_button(&store, label, shows_certificate)
        }
    };
    html! {
        <div class="status">
            {status}
            <NoteCount />
        </div>
    }
}

/// Shows the certificate, or goes back from it to the answer.
fn certificate_button(store: &Store, label: &'static str, is_pressed: bool) -> Html {
    let next_tab = if is_pressed { Tab::Answer } else { Tab::Certificate };
    html! {
        <button
            class="plain checked"
            title="See the certificate"
            aria-pressed={is_pressed.to_string()}
            onclick={store.on(Command::ShowTab(next_tab))}
        >
            {Icon::Check}
            {label}
        </button>
    }
}
