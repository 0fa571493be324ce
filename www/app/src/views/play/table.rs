//! A machine's transitions, a page at a time. The page follows the play.

use casement::internal::game::number::grouped;
use casement::internal::game::{Game, VertexId};
use casement::internal::strategy::{StateId, Strategy, Transition, reset_word};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::chips::state_chip;
use crate::model::shared::Shared;
use crate::views::widgets::{move_in_words, vertex_in_words};

const ROWS_A_PAGE: usize = 60;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub strategy: Shared<Strategy>,
    pub game: Shared<Game>,
    pub state: StateId,
    pub vertex: VertexId,
}

#[component]
pub fn Table(props: &Props) -> Html {
    let (scroller, lit_row) = (use_node_ref(), use_node_ref());
    let current =
        props.strategy.machine().and_then(|machine| machine.position(props.state, props.vertex));
    // A page that was turned to by hand holds until the play moves on.
    let turned = use_state(|| None::<(Option<usize>, usize)>);
    let page = turned
        .filter(|&(at, _)| at == current)
        .map_or(current.unwrap_or_default() / ROWS_A_PAGE, |(_, page)| page);
    use_effect_with((current, page), {
        let (scroller, lit_row) = (scroller.clone(), lit_row.clone());
        move |_| {
            if let Some(scroller) = scroller.cast::<HtmlElement>() {
                let top = lit_row
                    .cast::<HtmlElement>()
                    .filter(|row| row.is_connected())
                    .map_or(0, |row| row.offset_top());
                scroller.set_scroll_top(top - scroller.client_height() / 2);
            }
        }
    });
    let Some(machine) = props.strategy.machine() else { return Html::default() };

    let (game, total) = (&props.game, machine.transitions.len());
    let first = (page * ROWS_A_PAGE).min(total.saturating_sub(1));
    let end = total.min(first + ROWS_A_PAGE);
    let row = |index: usize| {
        let Transition { state, vertex, next, output, reset, .. } = machine.transitions[index];
        let (is_lit, opens_state) = (
            Some(index) == current,
            index == first || machine.transitions[index - 1].state != state,
        );
        html! {
            <>
                if let Some(description) = machine.state(state).description.as_ref().filter(|_| opens_state) {
                    <tr class="remembers"><td colspan="4">{state_chip(machine, state)}{" "}{description.clone()}</td></tr>
                }
                <tr ref={if is_lit { lit_row.clone() } else { NodeRef::default() }} aria-current={is_lit.then_some("true")}>
                    <td>{state_chip(machine, state)}</td>
                    <td>{vertex_in_words(game, vertex)}</td>
                    <td>{output.map_or_else(|| "ε".into(), |to| move_in_words(game, vertex, to))}</td>
                    <td>{state_chip(machine, next)}if reset { {" "}{reset_word(machine.player)} }</td>
                </tr>
            </>
        }
    };
    let turn = |page| {
        let turned = turned.clone();
        move |_| turned.set(Some((current, page)))
    };
    html! {
        <>
            <div class="transitions" ref={scroller} tabindex="0" role="group" aria-label="The machine's transitions">
                <table>
                    <thead><tr><th>{"In state"}</th><th>{"reading"}</th><th>{"plays"}</th><th>{"goes to"}</th></tr></thead>
                    <tbody>{for (first..end).map(row)}</tbody>
                </table>
            </div>
            if total > ROWS_A_PAGE {
                <div class="play-actions pages">
                    <button class="small" disabled={page == 0} onclick={turn(page.saturating_sub(1))}>{"Earlier"}</button>
                    <span>{format!("{} to {} of {}", grouped(first + 1), grouped(end), grouped(total))}</span>
                    <button class="small" disabled={end == total} onclick={turn(page + 1)}>{"Later"}</button>
                </div>
            }
        </>
    }
}
