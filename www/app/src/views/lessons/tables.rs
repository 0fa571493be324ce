//! The tasks that are answered in a table: each vertex's region, and a machine.

use casement::internal::game::{Game, VertexId};
use yew::prelude::*;

use crate::lessons::{MachineTable, REGION_WORDS};
use crate::model::lesson::LessonMsg;
use crate::views::store::Store;
use crate::views::widgets::{name, owner_icon};

/// One of the few things that a field can hold.
fn option(
    store: &Store,
    field: usize,
    value: &str,
    is_chosen: bool,
    label: String,
    face: Html,
) -> Html {
    let onclick = store.on(LessonMsg::Type(field, value.into()));
    html! { <button type="button" aria-label={label} aria-pressed={is_chosen.to_string()} {onclick}>{face}</button> }
}

fn row_head(game: &Game, vertex: VertexId) -> Html {
    html! { <th scope="row">{owner_icon(game.owner(vertex))}{name(game.name(vertex))}</th> }
}

pub fn region_table(store: &Store, game: &Game, answer: &[String]) -> Html {
    let row = |vertex: VertexId| {
        let cell = |(_, words): (_, &'static str)| {
            let is_chosen = answer.get(vertex.index()).is_some_and(|chosen| chosen == words);
            option(
                store,
                vertex.index(),
                words,
                is_chosen,
                format!("{}: {words}", game.name(vertex)),
                words.into(),
            )
        };
        html! { <tr>{row_head(game, vertex)}<td><span class="options">{for REGION_WORDS.map(cell)}</span></td></tr> }
    };
    html! { <>
        <p class="quiet">{"Pick a vertex on the canvas until it says the right thing, or choose here."}</p>
        <table class="answer-table"><tbody>{for game.vertices().map(row)}</tbody></table>
    </> }
}

pub fn machine_table(store: &Store, table: MachineTable<'_>) -> Html {
    let (game, remembers) = (table.game, table.states > 1);
    let moves = |state: usize, vertex: VertexId| {
        let when = if remembers { format!("In state {} at", state + 1) } else { "At".into() };
        let to = |to: VertexId| {
            let label = format!("{when} {}, move to {}", game.name(vertex), game.name(to));
            let is_chosen = table.chosen(state, vertex) == Some(to);
            option(
                store,
                table.move_field(state, vertex),
                game.name(to),
                is_chosen,
                label,
                name(game.name(to)),
            )
        };
        html! { <span class="options"><span class="quiet">{"move"}</span>{for game.edges_from(vertex).iter().map(|edge| to(edge.to))}</span> }
    };
    let nexts = |state: usize, vertex: VertexId| {
        let to = |next: usize| {
            let number = (next + 1).to_string();
            let label =
                format!("In state {} at {}, go to state {number}", state + 1, game.name(vertex));
            option(
                store,
                table.next_field(state, vertex),
                &number,
                table.next(state, vertex) == next,
                label,
                number.as_str().into(),
            )
        };
        html! { <span class="options"><span class="quiet">{"next"}</span>{for (0..table.states).map(to)}</span> }
    };
    let row = |vertex: VertexId| {
        let cell = |state| html! { <td>if table.has_choice(vertex) { {moves(state, vertex)} } if remembers { {nexts(state, vertex)} }</td> };
        html! { <tr>{row_head(game, vertex)}{for (0..table.states).map(cell)}</tr> }
    };
    html! { <>
        <p class="quiet">{if remembers { "It starts in state 1. On reading a vertex it makes any move, and takes its next state." } else { "Pick edges on the canvas, or choose here." }}</p>
        <table class="answer-table">
            if remembers { <thead><tr><td />for state in 1..=table.states { <th scope="col">{format!("In state {state}")}</th> }</tr></thead> }
            <tbody>{for game.vertices().filter(|&vertex| remembers || table.has_choice(vertex)).map(row)}</tbody>
        </table>
    </> }
}
