//! A machine's transitions as a table, a page at a time. The page and its scrolling follow the
//! transition that the play is taking.

use casement::internal::game::number::grouped;
use casement::internal::game::{Game, VertexId};
use casement::internal::strategy::{Machine, StateId, Strategy, Transition, reset_word};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::chips::state_chip;
use crate::model::shared::Shared;
use crate::views::widgets::{move_in_words, vertex_in_words};

const ROWS_PER_PAGE: usize = 60;

#[derive(PartialEq, Properties)]
pub struct TransitionTableProps {
    pub strategy: Shared<Strategy>,
    pub game: Shared<Game>,
    /// The state that the machine is in.
    pub state: StateId,
    /// The vertex that the machine is reading.
    pub vertex: VertexId,
}

/// A page that the user has turned to. It holds until the play takes another transition.
#[derive(Clone, Copy)]
struct TurnedPage {
    page: usize,
    /// The index of the transition that was current at the time.
    current: Option<usize>,
}

#[component]
pub fn TransitionTable(props: &TransitionTableProps) -> Html {
    let scroller = use_node_ref();
    let current_row = use_node_ref();
    let turned = use_state(|| None::<TurnedPage>);

    let machine = props.strategy.machine();
    let current = machine.and_then(|machine| machine.position(props.state, props.vertex));
    let page = match *turned {
        Some(turned) if turned.current == current => turned.page,
        _ => current.unwrap_or_default() / ROWS_PER_PAGE,
    };
    use_effect_with((current, page), {
        let scroller = scroller.clone();
        let current_row = current_row.clone();
        move |_| scroll_to_row(&scroller, &current_row)
    });
    let Some(machine) = machine else { return Html::default() };

    let total = machine.transitions.len();
    let first = (page * ROWS_PER_PAGE).min(total.saturating_sub(1));
    let end = total.min(first + ROWS_PER_PAGE);
    let row = |index: usize| {
        let transition = &machine.transitions[index];
        let starts_state =
            index == first || machine.transitions[index - 1].state != transition.state;
        let current_ref = (Some(index) == current).then_some(&current_row);
        transition_row(machine, &props.game, transition, starts_state, current_ref)
    };
    let turn_to = |page| {
        let turned = turned.clone();
        move |_| turned.set(Some(TurnedPage { page, current }))
    };
    let range = format!("{} to {} of {}", grouped(first + 1), grouped(end), grouped(total));
    html! {
        <>
            <div
                class="transitions"
                ref={scroller}
                tabindex="0"
                role="group"
                aria-label="The machine's transitions"
            >
                <table>
                    <thead>
                        <tr>
                            <th>{"In state"}</th>
                            <th>{"reading"}</th>
                            <th>{"plays"}</th>
                            <th>{"goes to"}</th>
                        </tr>
                    </thead>
                    <tbody>{for (first..end).map(row)}</tbody>
                </table>
            </div>
            if total > ROWS_PER_PAGE {
                <div class="play-actions pages">
                    <button
                        class="small"
                        disabled={page == 0}
                        onclick={turn_to(page.saturating_sub(1))}
                    >
                        {"Earlier"}
                    </button>
                    <span>{range}</span>
                    <button class="small" disabled={end == total} onclick={turn_to(page + 1)}>
                        {"Later"}
                    </button>
                </div>
            }
        </>
    }
}

/// Centres the row in the scroller. If the row is on another page, it scrolls to the top.
fn scroll_to_row(scroller: &NodeRef, row: &NodeRef) {
    let Some(scroller) = scroller.cast::<HtmlElement>() else { return };
    let top = match row.cast::<HtmlElement>() {
        Some(row) if row.is_connected() => row.offset_top(),
        _ => 0,
    };
    scroller.set_scroll_top(top - scroller.client_height() / 2);
}

/// The row that starts a state is preceded by that state's description. `current_ref` is given only
/// for the transition that the play is taking.
fn transition_row(
    machine: &Machine,
    game: &Game,
    transition: &Transition,
    starts_state: bool,
    current_ref: Option<&NodeRef>,
) -> Html {
    let &Transition { state, vertex, next, output, reset, .. } = transition;
    let description = if starts_state { machine.state(state).description.as_ref() } else { None };
    html! {
        <>
            if let Some(description) = description {
                <tr class="remembers">
                    <td colspan="4">{state_chip(machine, state)}{" "}{description.clone()}</td>
                </tr>
            }
            <tr
                ref={current_ref.cloned().unwrap_or_default()}
                aria-current={current_ref.is_some().then_some("true")}
            >
                <td>{state_chip(machine, state)}</td>
                <td>{vertex_in_words(game, vertex)}</td>
                <td>{output_in_words(game, vertex, output)}</td>
                <td>
                    {state_chip(machine, next)}
                    if reset {
                        {" "}{reset_word(machine.player)}
                    }
                </td>
            </tr>
        </>
    }
}

/// The move that a transition makes from `vertex`, or ε if it makes none.
pub fn output_in_words(game: &Game, vertex: VertexId, output: Option<VertexId>) -> Html {
    match output {
        Some(to) => move_in_words(game, vertex, to),
        None => "ε".into(),
    }
}
