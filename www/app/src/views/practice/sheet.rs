//! The dialog for a sheet: what goes on it, how it looks, and printing it.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::lessons::practice::{Level, PracticeTopic, SheetPlan};
use crate::model::practice::PracticeMsg;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, Field, Modal, job_status};

#[component]
pub fn SheetDialog() -> Html {
    let (store, frame, loaded) = (use_store(), use_node_ref(), use_state(|| None::<AttrValue>));
    let slice = use_slice(|model| {
        let practice = &model.parts.practice;

        let html = practice.printable().map(|printable| AttrValue::from(printable.html.clone()));
        Some((practice.plan.clone()?, practice.shows_key, practice.printing.status(), html))
    });
    let Some((plan, shows_key, status, html)) = &*slice else { return Html::default() };
    let what = if *shows_key { "key" } else { "sheet" };
    let part = |label: &'static str, is_key: bool| {
        html! { <button aria-pressed={(is_key == *shows_key).to_string()} onclick={store.on(PracticeMsg::ShowKey(is_key))}>{label}</button> }
    };
    // Before that, the frame would print an empty page.
    let is_loaded = html.is_some() && *loaded == *html;
    let onload = {
        let html = html.clone();
        move |_| loaded.set(html.clone())
    };
    let onclick = {
        let frame = frame.clone();
        move |_| _ = print(&frame)
    };
    html! {
        <Modal title="A sheet of exercises" wide=true onclose={store.on(PracticeMsg::Plan(None))}>
            <div class="sheet">
                <div class="sheet-form">{topics(&store, plan)}{settings(&store, plan)}</div>
                <div class="sheet-view">
                    <div class="exchange-actions">
                        <div class="levels" role="group" aria-label="What is shown">{part("Sheet", false)}{part("Key", true)}</div>
                        <button disabled={html.is_none()} onclick={store.on(PracticeMsg::SaveLatex)}>{"Save as LaTeX"}</button>
                        <button class="primary" disabled={!is_loaded} {onclick}>{format!("Print the {what}")}</button>
                    </div>
                    <div class="sheet-paper">
                        if let Some(html) = html {
                            <iframe key={what} ref={frame} title={format!("The {what}")} sandbox="allow-same-origin allow-modals" srcdoc={html} {onload} />
                        } else if plan.topics.is_empty() {
                            <p role="status">{"Choose at least one topic."}</p>
                        } else {
                            {job_status(status)}
                        }
                    </div>
                </div>
            </div>
        </Modal>
    }
}

fn print(frame: &NodeRef) -> Option<()> {
    let window = js_sys::Reflect::get(frame.get()?.as_ref(), &"contentWindow".into()).ok()?;
    window.unchecked_into::<web_sys::Window>().print().ok()
}

fn changing<T>(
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

fn topics(store: &Store, plan: &SheetPlan) -> Html {
    let topic = |topic: PracticeTopic| {
        let (checked, onchange) = (
            plan.topics.contains(&topic),
            changing(store, plan, move |plan, _| plan.toggle(topic)),
        );
        html! { <label class="exchange-check"><input type="checkbox" {checked} {onchange} />{topic.title()}</label> }
    };
    html! { <div class="sheet-topics" role="group" aria-label="Topics">{for PracticeTopic::ALL.map(topic)}</div> }
}

fn settings(store: &Store, plan: &SheetPlan) -> Html {
    let levels = ["1", "2", "3", "Rising"].map(String::from).to_vec();
    let level = plan.level.map_or(Level::ALL.len(), |level| level as usize);
    let counts: Vec<_> = (1..=SheetPlan::MOST_EXERCISES).map(|count| count.to_string()).collect();
    let renumber = changing(store, plan, |plan, number| plan.number = number);
    let oninput = move |text: String| {
        renumber.emit(
            text.trim()
                .parse()
                .map_err(|_| "Give a whole number below four billion.".to_owned())?,
        );
        Ok(())
    };
    html! { <>
        <label>
            {"Level"}
            <Choice label="Level" options={levels} chosen={level} onchoose={changing(store, plan, |plan, index: usize| plan.level = Level::ALL.get(index).copied())} />
        </label>
        <label>
            {"Exercises"}
            <Choice label="Exercises" options={counts} chosen={plan.count - 1} onchoose={changing(store, plan, |plan, index: usize| plan.count = index + 1)} />
        </label>
        <label>{"Sheet number"}<Field label="Sheet number" value={plan.number.to_string()} {oninput} /></label>
    </> }
}
