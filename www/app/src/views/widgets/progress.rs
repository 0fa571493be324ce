//! What to show for a job that is not done.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::model::Msg;
use crate::model::jobs::{JobMsg, JobPhase, JobStatus};
use crate::model::notice::as_sentence;
use crate::views::store::use_store;

const QUICK_MS: u32 = 300;

/// Progress with Stop, or the failure with another try. A quick job shows nothing.
pub fn job_status(status: &JobStatus) -> Html {
    html! { if !matches!(status.phase, JobPhase::Idle | JobPhase::Done) { <JobView status={status.clone()} /> } }
}

#[derive(PartialEq, Properties)]
struct Props {
    status: JobStatus,
}

#[component]
fn JobView(Props { status }: &Props) -> Html {
    let store = use_store();
    let retry = html! { <button type="button" onclick={store.on(Msg::Job(status.id, JobMsg::Retry))}>{"Try again"}</button> };
    match &status.phase {
        JobPhase::Idle | JobPhase::Done => Html::default(),
        JobPhase::Running(progress) => {
            let stage = progress.as_ref().map_or("Working", |progress| &progress.stage);
            let measured = progress.as_ref().filter(|progress| progress.total > 0);
            html! {
                <AfterAWhile><div class="job running">
                    <span class="stage">{format!("{stage}…")}</span>
                    <progress aria-label="Progress" max={measured.map(|progress| progress.total.to_string())} value={measured.map(|progress| progress.done.to_string())} />
                    <button type="button" onclick={store.on(Msg::Job(status.id, JobMsg::Stop))}>{"Stop"}</button>
                </div></AfterAWhile>
            }
        }
        JobPhase::Stopped => {
            html! { <div class="job"><span role="status">{"Stopped."}</span>{retry}</div> }
        }
        JobPhase::Failed(cause) => {
            html! { <div class="job trouble"><span role="alert">{as_sentence(cause)}</span>{retry}</div> }
        }
    }
}

#[component]
fn AfterAWhile(props: &html::ChildrenProps) -> Html {
    let is_due = use_state(|| false);
    let setter = is_due.setter();
    use_memo((), |()| Timeout::new(QUICK_MS, move || setter.set(true)));
    if *is_due { props.children.clone() } else { Html::default() }
}
