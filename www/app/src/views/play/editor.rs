//! Writing a machine of one's own.

use casement::internal::game::{Game, Player, VertexId, player_label};
use casement::internal::strategy::{Machine, StateId};
use gloo::file::FileList;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::chips::colour;
use super::hook::use_playing;
use super::report::{ROWS_AT_FIRST, report};
use crate::model::command::Command;
use crate::model::play::machines::is_editable;
use crate::model::play::{MachineEdit, PLAYERS, PlayAction, PlayMsg};
use crate::views::dom::{self, focus};
use crate::views::store::{Store, use_store};
use crate::views::widgets::{Choice, move_in_words, owner_icon, use_shown_items, vertex_in_words};

#[component]
pub fn Editor() -> Html {
    use_effect_with((), |()| focus(".editor-head button"));
    let (store, lent) = (use_store(), use_playing());
    let rows = use_shown_items(ROWS_AT_FIRST);
    let playing = lent.get();
    let (Some(play), Some((player, _))) = (playing.play(), playing.session.editing) else {
        return Html::default();
    };
    let (game, own, shown) = (play.game(), playing.own(player), playing.edited_machine());
    let can_fix = playing.own_file(player).is_some_and(|file| is_editable(game, file.states.len()));
    let leave = store.on::<()>(PlayAction::Edit(None));
    html! {
        <div class="editor">
            <div class="editor-head">
                <button onclick={move |_| { focus("[role=tab][aria-selected=true]"); leave.emit(()); }}>{"Back to the play"}</button>
                <Choice
                    label="Whose machine" options={PLAYERS.map(|player| format!("{}’s machine", player_label(player))).to_vec()}
                    chosen={player as usize} onchoose={store.with(|index: usize| PlayAction::Edit(Some((PLAYERS[index], StateId::default()))))}
                />
            </div>
            if shown.is_some() || matches!(own, Some(Ok(_))) { {report(&store, &playing, game, &rows)} }
            if let Some((machine, state)) = &shown {
                <section>
                    <h2>{"Your machine"}</h2>
                    {states(&store, machine, game, *state)}
                    {moves(&store, machine, game, *state)}
                </section>
            } else if let Some(Err(error)) = own {
                <section class="play-note warning" role="alert">
                    <p>{"This machine does not fit the game."}</p>
                    <ul>for fault in &error.faults { <li>{fault.clone()}</li> }</ul>
                    if error.more { <p>{"There are more faults than these."}</p> }
                    if can_fix { <button onclick={store.on(PlayMsg::EditMachine(player, MachineEdit::Fit))}>{"Fix it, keeping what fits"}</button> }
                </section>
            } else {
                <p class="quiet">{"This is too large to edit as a table. A machine written as JSON can still be opened, checked and played."}</p>
            }
            <Sources {player} has_own={own.is_some()} can_copy={playing.machine_to_copy().is_some()} />
        </div>
    }
}

fn states(store: &Store, machine: &Machine, game: &Game, open: StateId) -> Html {
    let (player, count) = (machine.player, machine.states.len());
    let show = store.with(move |index| PlayAction::Edit(Some((player, StateId::new(index)))));
    let edit = |edit| store.on(PlayMsg::EditMachine(player, edit));
    let tab = |index: usize| {
        let pressed = (index == open.index()).to_string();
        html! {
            <button class={classes!("state-button", colour(index))} aria-pressed={pressed} onclick={show.reform(move |_| index)}>
                {"State "}{machine.states[index].name.clone()}
                if index == machine.initial.index() { <span class="detail">{" initial"}</span> }
            </button>
        }
    };
    html! {
        <>
            if count == 1 {
                <p class="quiet">{"Click one edge at each vertex on the canvas, or choose below. Add a state to give the machine memory."}</p>
            }
            <div class="play-actions" role="group" aria-label="States">
                if count > 1 { {for (0..count).map(tab)} }
                <button disabled={!is_editable(game, count + 1)} onclick={edit(MachineEdit::AddState)}>{"Add a state"}</button>
            </div>
            if count > 1 {
                <div class="play-actions">
                    <button class="small" disabled={open == machine.initial} onclick={edit(MachineEdit::MakeInitial(open))}>{"Start in this state"}</button>
                    <button class="small" onclick={edit(MachineEdit::RemoveState(open))}>{"Remove this state"}</button>
                </div>
            }
        </>
    }
}

/// What the machine does in one state.
fn moves(store: &Store, machine: &Machine, game: &Game, state: StateId) -> Html {
    let (player, remembers) = (machine.player, machine.states.len() > 1);
    let names: Vec<_> = machine.states.iter().map(|state| state.name.clone()).collect();
    let has_choice = |vertex: VertexId| game.has_choice_at(player.into(), vertex);
    let row = |vertex: VertexId| {
        let (transition, edges) =
            (machine.transition_or_afresh(state, vertex), game.edges_from(vertex));
        let successors: Vec<_> = edges.iter().map(|edge| edge.to).collect();
        let edit = store.with(move |edit| PlayMsg::EditMachine(player, edit));
        let play = edit.reform(move |index: usize| MachineEdit::SetMove {
            state,
            from: vertex,
            to: successors[index],
        });
        let go = edit.reform(move |index| MachineEdit::SetNext {
            state,
            vertex,
            next: StateId::new(index),
        });
        html! {
            <tr key={vertex.index()}>
                <th scope="row">{owner_icon(game.owner(vertex))}{vertex_in_words(game, vertex)}</th>
                <td>
                    if has_choice(vertex) {
                        <Choice
                            label={format!("Move at {}", game.name(vertex))} onchoose={play}
                            options={edges.iter().map(|edge| game.name_and_news(vertex, edge.to).to_string()).collect::<Vec<_>>()}
                            chosen={edges.iter().position(|edge| Some(edge.to) == transition.output).unwrap_or_default()}
                        />
                    } else { {transition.output.map_or_else(|| "ε".into(), |to| move_in_words(game, vertex, to))} }
                </td>
                if remembers {
                    <td>
                        <Choice
                            label={format!("State after {}", game.name(vertex))} options={names.clone()}
                            chosen={transition.next.index()} onchoose={go}
                        />
                    </td>
                }
            </tr>
        }
    };
    let rows: Vec<_> =
        game.vertices().filter(|&vertex| remembers || has_choice(vertex)).map(row).collect();
    html! {
        if rows.is_empty() { <p>{format!("{} has no choice to make in this game.", player_label(player))}</p> } else {
            <table class="moves">
                <thead><tr><th>{"Reading"}</th><th>{"plays"}</th>if remembers { <th>{"goes to state"}</th> }</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        }
    }
}

#[derive(PartialEq, Properties)]
struct SourcesProps {
    player: Player,
    has_own: bool,
    can_copy: bool,
}

/// Where else a machine can come from, or go.
#[component]
fn Sources(&SourcesProps { player, has_own, can_copy }: &SourcesProps) -> Html {
    let (store, input) = (use_store(), use_node_ref());
    let onchange = {
        let store = store.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            if let Some(file) =
                input.files().and_then(|files| FileList::from(files).first().cloned())
            {
                wasm_bindgen_futures::spawn_local(open(file, store.clone()));
            }
            input.set_value("");
        }
    };
    let choose = {
        let input = input.clone();
        move |_| input.cast::<HtmlInputElement>().iter().for_each(|input| input.click())
    };
    html! {
        <div class="play-actions sources">
            if can_copy { <button class="small" onclick={store.on(PlayMsg::CopyOptimalMachine(player))}>{"Copy the optimal machine"}</button> }
            <button class="small" onclick={choose}>{"Open JSON"}</button>
            <input ref={input} class="machine-file" type="file" accept=".json,application/json" hidden=true {onchange} />
            if has_own {
                <button class="small" onclick={store.on(PlayMsg::SaveMachine(player))}>{"Save JSON"}</button>
                <button class="small" onclick={store.on(PlayMsg::DeleteMachine(player))}>{"Delete this machine"}</button>
            }
        </div>
    }
}

async fn open(file: gloo::file::File, store: Store) {
    match dom::read_text(&file).await {
        Ok(text) => store.send(PlayMsg::OpenMachine { name: file.name(), text }),
        Err(trouble) => store.send(Command::error(trouble)),
    }
}
