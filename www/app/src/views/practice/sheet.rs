//! The dialog for a sheet of exercises: what goes on it, a preview, and printing it.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::lessons::practice::{Level, PracticeTopic, SheetPlan};
use crate::model::jobs::JobStatus;
use crate::model::practice::PracticeMsg;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, Field, Modal, job_status};

#[derive(PartialEq)]
struct SheetDialogSlice {
    plan: SheetPlan,
    shows_key: bool,
    status: JobStatus,
    /// The sheet or its key as an HTML page, once it is made.
    page: Option<AttrValue>,
}

impl SheetDialogSlice {
    fn document_name(&self) -> &'static str {
        if self.shows_key { "key" } else { "sheet" }
    }
}

#[component]
pub fn SheetDialog() -> Html {
    let store = use_store();
    let frame = use_node_ref();
    let loaded_page = use_state(|| None::<AttrValue>);
    let slice = use_slice(|model| {
        let practice = &model.parts.practice;
        Some(SheetDialogSlice {
            plan: practice.plan.clone()?,
            shows_key: practice.shows_key,
            status: practice.printing.status(),
            page: practice.printable().map(|printable| printable.html.clone().into()),
        })
    });
    let Some(slice) = &*slice else { return Html::default() };

    // Until the frame has loaded the page, it would print an empty one.
    let can_print = slice.page.is_some() && *loaded_page == slice.page;
    let onload = {
        let page = slice.page.clone();
        Callback::from(move |_| loaded_page.set(page.clone()))
    };

    html! {
        <Modal title="A sheet of exercises" wide=true onclose={store.on(PracticeMsg::Plan(None))}>
            <div class="sheet">
                <div class="sheet-form">
                    {topic_boxes(&store, &slice.plan)}
                    {settings(&store, &slice.plan)}
                </div>
                <div class="sheet-view">
                    {actions(&store, slice, frame.clone(), can_print)}
                    {preview(slice, frame, onload)}
                </div>
            </div>
        </Modal>
    }
}

/// The buttons above the preview.
fn actions(store: &Store, slice: &SheetDialogSlice, frame: NodeRef, can_print: bool) -> Html {
    let show_button = |label: &'static str, is_key: bool| {
        let is_shown = (is_key == slice.shows_key).to_string();
        let onclick = store.on(PracticeMsg::ShowKey(is_key));
        html! { <button aria-pressed={is_shown} {onclick}>{label}</button> }
    };

    html! {
        <div class="exchange-actions">
            <div class="levels" role="group" aria-label="What is shown">
                {show_button("Sheet", false)}
                {show_button("Key", true)}
            </div>
            <button disabled={slice.page.is_none()} onclick={store.on(PracticeMsg::SaveLatex)}>
                {"Save as LaTeX"}
            </button>
            <button class="primary" disabled={!can_print} onclick={move |_| print(&frame)}>
                {format!("Print the {}", slice.document_name())}
            </button>
        </div>
    }
}

fn preview(slice: &SheetDialogSlice, frame: NodeRef, onload: Callback<Event>) -> Html {
    let document_name = slice.document_name();
    html! {
        <div class="sheet-paper">
            if let Some(page) = &slice.page {
                <iframe
                    key={document_name}
                    ref={frame}
                    title={format!("The {document_name}")}
                    sandbox="allow-same-origin allow-modals"
                    srcdoc={page}
                    {onload}
                />
            } else if slice.plan.topics.is_empty() {
                <p role="status">{"Choose at least one topic."}</p>
            } else {
                {job_status(&slice.status)}
            }
        </div>
    }
}

/// Opens the browser's dialog for printing the page in the frame.
fn print(frame: &NodeRef) {
    if let Some(frame) = frame.get()
        && let Ok(window) = js_sys::Reflect::get(frame.as_ref(), &"contentWindow".into())
    {
        let _ = window.unchecked_into::<web_sys::Window>().print();
    }
}

/// A callback that applies `change` to a copy of the plan, and sends that as the new plan.
fn on_plan_change<T>(
    store: &Store,
    plan: &SheetPlan,
    change: impl Fn(&mut SheetPlan, T) + 'static,
) -> Callback<T> {
    let plan = plan.clone();
    store.with(move |value| {
        let mut plan = plan.clone();
        change(&mut plan, value);
        PracticeMsg::Plan(Some(plan))
    })
}

fn topic_boxes(store: &Store, plan: &SheetPlan) -> Html {
    let checkbox = |topic: PracticeTopic| {
        let checked = plan.topics.contains(&topic);
        let onchange = on_plan_change(store, plan, move |plan, _| plan.toggle(topic));
        html! {
            <label class="exchange-check">
                <input type="checkbox" {checked} {onchange} />
                {topic.title()}
            </label>
        }
    };
    html! {
        <div class="sheet-topics" role="group" aria-label="Topics">
            {for PracticeTopic::ALL.map(checkbox)}
        </div>
    }
}

/// The level, the number of exercises and the sheet's number.
fn settings(store: &Store, plan: &SheetPlan) -> Html {
    // The option after the levels is for a plan without one, whose exercises get harder.
    let levels = ["1", "2", "3", "Rising"].map(String::from).to_vec();
    let level = plan.level.map_or(Level::ALL.len(), |level| level as usize);
    let set_level = on_plan_change(store, plan, |plan, index: usize| {
        plan.level = Level::ALL.get(index).copied();
    });

    let counts: Vec<_> = (1..=SheetPlan::MOST_EXERCISES).map(|count| count.to_string()).collect();
    let count = plan.count - 1;
    let set_count = on_plan_change(store, plan, |plan, index: usize| plan.count = index + 1);

    let set_number = on_plan_change(store, plan, |plan, number| plan.number = number);
    let oninput = move |text: String| {
        let Ok(number) = text.trim().parse() else {
            return Err("Give a whole number below four billion.".to_owned());
        };
        set_number.emit(number);
        Ok(())
    };

    html! { <>
        <label>
            {"Level"}
            <Choice label="Level" options={levels} chosen={level} onchoose={set_level} />
        </label>
        <label>
            {"Exercises"}
            <Choice label="Exercises" options={counts} chosen={count} onchoose={set_count} />
        </label>
        <label>
            {"Sheet number"}
            <Field label="Sheet number" value={plan.number.to_string()} {oninput} />
        </label>
    </> }
}
