//! The game's text, solved as it is typed, with each error at its line.

use yew::prelude::*;

use crate::model::command::Command;
use crate::views::source_editor::SourceEditor;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::note;

const PLACEHOLDER: &str =
    "player1: a\nplayer2: b\nrandom: c\n\na -> b -1\nb -> c 2\nc -> a 0 p=1/3\nc -> b 0";

#[component]
pub fn TextTab() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        (model.documents.content().document.clone(), model.view.embed, model.context().remarks())
    });
    let (document, embed, remarks) = &*slice;
    let model_error = use_slice(|model| model.parts.modelling.error().cloned());
    let is_blank =
        document.parsed().sketch.vertices.is_empty() && document.parsed().errors.is_empty();
    let diagnostics = if is_blank {
        Vec::from_iter((*model_error).clone())
    } else {
        document.parsed().diagnostics()
    };
    let text = document.model().map_or(document.text(), |model| &model.recipe.source).to_owned();
    html! {
        <SourceEditor
            class="of-game" label="The game as text" {text} {diagnostics} placeholder={PLACEHOLDER} readonly={*embed}
            oninput={store.with(Command::Type)} onsave={store.on(Command::SaveAsFile)}
        >
            if !remarks.is_empty() {
                <ul class="notes" aria-label="Notes">{for remarks.iter().map(|each| note(each, store.with(Command::TakeFix)))}</ul>
            }
        </SourceEditor>
    }
}
