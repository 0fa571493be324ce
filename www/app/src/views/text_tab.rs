//! The Text tab: the game's text or the model's source, which is solved as it is typed.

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
    let document = use_slice(|model| model.documents.content().document.clone());
    let is_embedded = *use_slice(|model| model.view.embed);
    let remarks = use_slice(|model| model.context().remarks());
    let model_error = use_slice(|model| model.parts.modelling.error().cloned());

    let text = match document.model() {
        Some(model) => model.recipe.source.to_string(),
        None => document.text().to_owned(),
    };
    // A blank text is not worth an error. A model parses as blank, and has its error from a worker.
    let parsed = document.parsed();
    let is_blank = parsed.sketch.vertices.is_empty() && parsed.errors.is_empty();
    let diagnostics =
        if is_blank { model_error.iter().cloned().collect() } else { parsed.diagnostics() };

    html! {
        <SourceEditor
            class="of-game"
            label="The game as text"
            {text}
            {diagnostics}
            placeholder={PLACEHOLDER}
            readonly={is_embedded}
            oninput={store.with(Command::Type)}
            onsave={store.on(Command::SaveAsFile)}
        >
            if !remarks.is_empty() {
                <ul class="notes" aria-label="Notes">
                    {for remarks.iter().map(|remark| note(remark, store.with(Command::TakeFix)))}
                </ul>
            }
        </SourceEditor>
    }
}
