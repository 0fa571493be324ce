//! The items of the Export menu.

use yew::prelude::*;

use crate::model::command::Command;
use crate::model::exchange::{ExchangeMsg, ExportFormat};
use crate::model::printing::{PrintMsg, PrintState};
use crate::model::view::Dialog;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn ExportMenu() -> Html {
    let store = use_store();
    let has_lesson = *use_slice(|model| PrintState::has_lesson(&model.context()));
    let item = |name: &'static str, hint: &'static str, onclick: Callback<MouseEvent>| {
        html! { <button {onclick}>{name}{" "}<span class="aside">{hint}</span></button> }
    };
    let file = |format: ExportFormat, hint| {
        item(format.name(), hint, store.on(ExchangeMsg::Export(Some(format))))
    };
    let show_embed_dialog = store.on(Command::ShowDialog(Some(Dialog::Embed)));
    html! {
        <>
            if has_lesson {
                {item("Slides and handout", "of all the steps", store.on(PrintMsg::BeginLesson))}
            }
            {item("Game file", "to open here again", store.on(Command::SaveAsFile))}
            {item("Embed", "in your own page", show_embed_dialog)}
            <h2>{"A figure for papers and slides"}</h2>
            {file(ExportFormat::Tikz, "for LaTeX and Beamer")}
            {file(ExportFormat::Svg, "for the web")}
            {file(ExportFormat::Png, "for slides and messages")}
            <h2>{"For other tools"}</h2>
            {file(ExportFormat::Dot, "the game, for Graphviz")}
            {file(ExportFormat::Prism, "the game, as explicit files")}
            {file(ExportFormat::Csv, "the answers")}
            {file(ExportFormat::Json, "the answers or a machine")}
        </>
    }
}
