//! The tasks that are answered in a table: each vertex's region, and a machine.

use casement::internal::game::{Game, VertexId};
use yew::prelude::*;

use crate::lessons::{MachineCell, MachineTable, REGION_CHOICES, TaskAnswer, region_label};
use crate::model::lesson::LessonMsg;
use crate::views::store::Store;
use crate::views::widgets::{name, owner_icon};

pub fn region_table(store: &Store, game: &Game, answer: &TaskAnswer) -> Html {
    const HELP: &str = "Pick a vertex on the canvas until it says the right thing, or choose here.";
    let rows = game.vertices().map(|vertex| region_row(store, game, answer, vertex));
    html! { <>
        <p class="quiet">{HELP}</p>
        <table class="answer-table">
            <tbody>{for rows}</tbody>
        </table>
    </> }
}

fn region_row(store: &Store, game: &Game, answer: &TaskAnswer, vertex: VertexId) -> Html {
    let button = |region| {
        let button = OptionButton {
            content: region_label(region).into(),
            label: format!("{}: {}", game.name(vertex), region_label(region)),
            is_chosen: answer.region(vertex) == Some(region),
            msg: LessonMsg::SetRegion(vertex, region),
        };
        button.view(store)
    };
    html! {
        <tr>
            {row_head(game, vertex)}
            <td><span class="options">{for REGION_CHOICES.map(button)}</span></td>
        </tr>
    }
}

/// A row for each vertex where there is something to choose, and a column for each state.
pub fn machine_table(store: &Store, table: MachineTable<'_>) -> Html {
    let has_memory = table.states > 1;
    let help = if has_memory {
        "It starts in state 1, and reads each vertex of the play. Choose its next state, and its \
         move where there is a choice."
    } else {
        "Pick edges on the canvas, or choose here."
    };
    let vertices = table.game.vertices().filter(|&vertex| has_memory || table.has_choice(vertex));

    html! { <>
        <p class="quiet">{help}</p>
        <table class="answer-table">
            if has_memory {
                <thead>
                    <tr>
                        <td />
                        for state in 1..=table.states {
                            <th scope="col">{format!("In state {state}")}</th>
                        }
                    </tr>
                </thead>
            }
            <tbody>{for vertices.map(|vertex| machine_row(store, table, vertex))}</tbody>
        </table>
    </> }
}

fn machine_row(store: &Store, table: MachineTable<'_>, vertex: VertexId) -> Html {
    let cell_view = |state| {
        let cell = MachineCell { state, vertex };
        html! {
            <td>
                if table.has_choice(vertex) {
                    {move_options(store, table, cell)}
                }
                if table.states > 1 {
                    {next_state_options(store, table, cell)}
                }
            </td>
        }
    };
    html! {
        <tr>
            {row_head(table.game, vertex)}
            {for (0..table.states).map(cell_view)}
        </tr>
    }
}

fn move_options(store: &Store, table: MachineTable<'_>, cell: MachineCell) -> Html {
    let game = table.game;
    let button = |to: VertexId| {
        let button = OptionButton {
            content: name(game.name(to)),
            label: format!("{}, move to {}", cell_label(table, cell), game.name(to)),
            is_chosen: table.chosen_move(cell) == Some(to),
            msg: LessonMsg::SetMachineMove(cell, game.name(to).into()),
        };
        button.view(store)
    };
    html! {
        <span class="options">
            <span class="quiet">{"move"}</span>
            {for game.edges_from(cell.vertex).iter().map(|edge| button(edge.to))}
        </span>
    }
}

fn next_state_options(store: &Store, table: MachineTable<'_>, cell: MachineCell) -> Html {
    let button = |state: usize| {
        let number = state + 1;
        let button = OptionButton {
            content: number.to_string().into(),
            label: format!("{}, go to state {number}", cell_label(table, cell)),
            is_chosen: table.next_state(cell) == state,
            msg: LessonMsg::SetNextState(cell, state),
        };
        button.view(store)
    };
    html! {
        <span class="options">
            <span class="quiet">{"next"}</span>
            {for (0..table.states).map(button)}
        </span>
    }
}

/// Tells a screen reader which cell a button is in.
fn cell_label(table: MachineTable<'_>, cell: MachineCell) -> String {
    let vertex = table.game.name(cell.vertex);
    if table.states > 1 {
        format!("In state {} at {vertex}", cell.state + 1)
    } else {
        format!("At {vertex}")
    }
}

fn row_head(game: &Game, vertex: VertexId) -> Html {
    html! { <th scope="row">{owner_icon(game.owner(vertex))}{name(game.name(vertex))}</th> }
}

/// One of the choices in a cell.
struct OptionButton {
    content: Html,
    /// What a screen reader says in place of the content.
    label: String,
    is_chosen: bool,
    msg: LessonMsg,
}

impl OptionButton {
    fn view(self, store: &Store) -> Html {
        let Self { content, label, is_chosen, msg } = self;
        let onclick = store.on(msg);
        html! {
            <button type="button" aria-label={label} aria-pressed={is_chosen.to_string()} {onclick}>
                {content}
            </button>
        }
    }
}
