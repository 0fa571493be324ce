//! What the answer rests on: the notes on how the game was read, and what a model calls the
//! selected vertex.

use casement::internal::game::number::counted;
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::exchange::ExchangeMsg;
use crate::model::view::Tab;
use crate::views::dom::focus;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Icon, name, note};

/// Open at first for each game, and again whenever its notes change.
#[component]
pub fn Notes() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();
        let exchange = &model.parts.exchange;

        (
            context.notes(),
            exchange.rereading.offered(context.game.sketch()),
            context.documents.opening_count(),
        )
    });
    let (notes, other_reading, opening) = &*slice;
    html! {
        if !notes.is_empty() {
            <details class="notes" open=true key={format!("{opening} {}", notes.len())}>
                <summary>{Icon::Info}{"How this game was read"}</summary>
                <ul aria-label="Notes">{for notes.iter().map(|each| note(each, store.with(Command::TakeFix)))}</ul>
                if let Some(reading) = other_reading {
                    <button onclick={store.on(ExchangeMsg::Reread)}>{reading.offer()}</button>
                }
            </details>
        }
    }
}

/// Stands beside the answer's status in every tab, and leads to the notes.
#[component]
pub fn NoteCount() -> Html {
    let store = use_store();
    let count = *use_slice(|model| {
        let context = &model.context();

        context.game.sketch().notes.len() + context.game.document().parsed().remarks.len()
    });
    let onclick = move |_| {
        store.send(Command::ShowTab(Tab::Answer));
        if let Ok(Some(notes)) = gloo::utils::document().query_selector("details.notes") {
            let _ = notes.set_attribute("open", "");
        }
        focus("details.notes summary");
    };
    html! {
        if count > 0 {
            <button class="note-count" title="See how this game was read" {onclick}>
                {Icon::Info}{counted(count, "note", "notes")}
            </button>
        }
    }
}

#[component]
pub fn InTheModel() -> Html {
    let slice = use_slice(|model| {
        let context = &model.context();

        let (sketch, vertex) = (context.game.sketch(), context.focus()?);
        let words = match (sketch.words.action(vertex), sketch.words.state(vertex)) {
            (Some(action), Some(state)) => {
                [" is the action ", action, " in ", &state.to_string()].map(String::from)
            }
            (Some(action), None) => [" is the action ", action, "", ""].map(String::from),
            // The verdict gives the state.
            (None, _) if !context.view.hidden => return None,
            (None, state) => ["", "", " has ", &state?.to_string()].map(String::from),
        };
        Some((sketch.name(vertex).to_owned(), words))
    });
    let Some((vertex, [before_action, action, before_state, state])) = &*slice else {
        return Html::default();
    };
    html! {
        <p class="in-the-model">
            {"In the model, "}{name(vertex)}{before_action}<strong>{action}</strong>{before_state}<strong>{state}</strong>{"."}
        </p>
    }
}
