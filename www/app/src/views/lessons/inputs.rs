//! The simple controls with which a task is answered: buttons that mark vertices, and fields for
//! numbers.

use casement::internal::editor::Edit;
use casement::internal::format::number;
use casement::internal::game::{Game, Sketch};
use yew::prelude::*;

use crate::lessons::TaskAnswer;
use crate::model::canvas::in_place::texts_of;
use crate::model::command::Command;
use crate::model::lesson::LessonMsg;
use crate::model::notice::as_sentence;
use crate::views::dom::value_of;
use crate::views::store::Store;
use crate::views::widgets::{Field, name};

/// With more vertices than this, they are marked on the canvas alone.
const MOST_BUTTONS: usize = 30;

/// A button for each vertex, in the order of their names. `ontoggle` is given the vertex's name.
pub fn vertex_buttons(game: &Game, marked: &[String], ontoggle: Callback<String>) -> Html {
    if game.vertex_count() > MOST_BUTTONS {
        return html! { <p class="quiet">{"Pick them on the canvas."}</p> };
    }

    let mut names: Vec<_> = game.vertices().map(|vertex| game.name(vertex).to_owned()).collect();
    tiny_sort::stable::sort(&mut names);
    let button = |vertex: String| {
        let label = name(&vertex);
        let is_marked = marked.contains(&vertex).to_string();
        let onclick = ontoggle.reform(move |_| vertex.clone());
        html! {
            <button type="button" class="square" aria-pressed={is_marked} {onclick}>{label}</button>
        }
    };

    html! { <>
        <p class="quiet">{"Pick them on the canvas, or here."}</p>
        <div class="row vertex-buttons">{for names.into_iter().map(button)}</div>
    </> }
}

/// One of the task's number fields, which count from 0.
pub fn number_field(store: &Store, answer: &TaskAnswer, field: usize, label: Html) -> Html {
    let value = answer.typed().get(field).cloned().unwrap_or_default();
    let oninput =
        store.with(move |event: InputEvent| LessonMsg::Type { field, text: value_of(&event) });
    html! {
        <label>
            {label}
            {" = "}
            <input type="text" autocomplete="off" spellcheck="false" {value} {oninput} />
        </label>
    }
}

/// A field that edits the payoff of one edge in the game itself.
pub fn payoff_field(store: &Store, sketch: &Sketch, from: &str, to: &str) -> Html {
    let value = payoff_text(sketch, from, to).unwrap_or_default();
    let onleave = store.on(Command::EndStep);
    let oninput = {
        let store = store.clone();
        let from = from.to_owned();
        let to = to.to_owned();
        move |text: String| {
            number::parse(text.trim()).map_err(as_sentence)?;
            let edit = Edit::TypePayoff { from: from.clone(), to: to.clone(), text };
            store.send(Command::EditMerging(edit, "lesson payoff"));
            Ok(())
        }
    };

    html! {
        <div class="row">
            <span>{"Payoff of "}{name(from)}{" → "}{name(to)}</span>
            <Field label="The payoff to change" {value} {oninput} {onleave} />
        </div>
    }
}

/// `None` if the reader has removed the edge.
fn payoff_text(sketch: &Sketch, from: &str, to: &str) -> Option<String> {
    let edge = sketch.find_edge(sketch.find(from)?, sketch.find(to)?)?;
    let [payoff, _probability] = texts_of(&sketch.edges[edge]);
    Some(payoff)
}
