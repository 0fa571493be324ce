//! What to show for a job that is not done.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::model::Msg;
use crate::model::jobs::wire::JobProgress;
use crate::model::jobs::{JobMsg, JobPhase, JobStatus};
use crate::model::notice::as_sentence;
use crate::views::store::use_store;

/// A job that finishes within this time shows no progress.
const QUICK_MS: u32 = 300;

/// A running job's progress with a Stop button, or why it ended with a button to try again.
pub fn job_status(status: &JobStatus) -> Html {
    let has_something_to_show = !matches!(status.phase, JobPhase::Idle | JobPhase::Done);
    html! {
        if has_something_to_show {
            <JobView status={status.clone()} />
        }
    }
}

#[derive(PartialEq, Properties)]
struct JobViewProps {
    status: JobStatus,
}

#[component]
fn JobView(JobViewProps { status }: &JobViewProps) -> Html {
    let store = use_store();
    let button = |label: &'static str, msg: JobMsg| {
        let onclick = store.on(Msg::Job(status.id, msg));
        html! { <button type="button" {onclick}>{label}</button> }
    };
    match &status.phase {
        JobPhase::Idle | JobPhase::Done => Html::default(),
        JobPhase::Running(progress) => {
            let stage = progress.as_ref().map_or("Working", |progress| &progress.stage);
            html! {
                <AfterAWhile>
                    <div class="job running">
                        <span class="job-stage">{format!("{stage}…")}</span>
                        {progress_bar(progress.as_ref())}
                        {button("Stop", JobMsg::Stop)}
                    </div>
                </AfterAWhile>
            }
        }
        JobPhase::Stopped => html! {
            <div class="job">
                <span role="status">{"Stopped."}</span>
                {button("Try again", JobMsg::Retry)}
            </div>
        },
        JobPhase::Failed(cause) => html! {
            <div class="job error">
                <span role="alert">{as_sentence(cause)}</span>
                {button("Try again", JobMsg::Retry)}
            </div>
        },
    }
}

/// The bar is indeterminate unless the job has reported a total.
fn progress_bar(progress: Option<&JobProgress>) -> Html {
    let measured = progress.filter(|progress| progress.total > 0);
    let max = measured.map(|progress| progress.total.to_string());
    let value = measured.map(|progress| progress.done.to_string());
    html! { <progress aria-label="Progress" {max} {value} /> }
}

/// Shows its children once it has existed for [`QUICK_MS`].
#[component]
fn AfterAWhile(props: &html::ChildrenProps) -> Html {
    let is_due = use_state(|| false);
    let setter = is_due.setter();
    // The memo holds the timer, which is cancelled when the component is removed.
    use_memo((), |()| Timeout::new(QUICK_MS, move || setter.set(true)));
    if *is_due { props.children.clone() } else { Html::default() }
}
