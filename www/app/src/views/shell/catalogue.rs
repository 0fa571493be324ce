//! The menu of lessons, practice and examples.

use casement::internal::editor::Document;
use casement::internal::format::examples;
use yew::prelude::*;

use crate::model::command::Command;
use crate::views::lessons::LessonMenu;
use crate::views::practice::PracticeMenu;
use crate::views::store::use_store;
use crate::views::widgets::Modal;

#[component]
pub fn Catalogue() -> Html {
    let onclose = use_store().on(Command::ShowDialog(None));
    html! {
        <Modal title="Lessons and examples" wide=true {onclose}>
            <div class="menu-columns">
                <div><LessonMenu /></div>
                <PracticeMenu />
                <div><Examples /></div>
            </div>
        </Modal>
    }
}

#[component]
fn Examples() -> Html {
    let store = use_store();
    let item = |&(name, text): &(&'static str, &str)| {
        let document = Document::new(text);
        let title = document.parsed().sketch.title.as_deref().unwrap_or(name);
        html! { <button onclick={store.on(Command::OpenExample(name))}>{title}</button> }
    };
    let (on_windows, on_payoffs) =
        examples::ALL.split_at(examples::ALL.len() - examples::ON_PAYOFFS);
    html! {
        <>
            <h2>{"Games"}</h2>
            {for on_windows.iter().map(item)}
            <h2>{"Mean and expected payoffs"}</h2>
            {for on_payoffs.iter().map(item)}
            <h2>{"PRISM models"}</h2>
            {for examples::MODELS.iter().map(item)}
        </>
    }
}
