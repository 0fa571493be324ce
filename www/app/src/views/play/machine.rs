//! The machine that is playing: its diagram or table, and what it does now.

use casement::internal::game::number::counted;
use casement::internal::game::{Game, Player, VertexId, player_label};
use casement::internal::play::Role;
use casement::internal::strategy::{Decision, Machine, StateId, reset_word};
use yew::prelude::*;

use super::chips::{chip, state_chip};
use super::diagram::{MachineDiagram, is_drawable};
use super::hook::use_playing;
use super::table::Table;
use crate::model::play::{PlayAction, PlayState, construction_words};
use crate::model::shared::Shared;
use crate::views::dom::{PANEL, focus};
use crate::views::store::{Store, use_store};
use crate::views::widgets::{move_in_words, vertex_in_words};

#[component]
pub fn MachineSection() -> Html {
    let prefers_table = use_state(|| None::<bool>);
    let (store, lent) = (use_store(), use_playing());
    let playing = lent.get();
    let Some(play) = playing.play() else { return Html::default() };
    let edit = |player| store.on(PlayAction::Edit(Some((player, StateId::default()))));
    let shown = playing.shown().and_then(|player| {
        Some((player, play.cast().strategy(player)?, play.current().reading(player)?))
    });
    let Some((player, strategy, reading)) = shown else {
        return html! {
            <section class="machine">
                <h2>{"Machines"}</h2>
                <div class="play-actions"><button onclick={edit(Player::One)}>{"Write and check your own"}</button></div>
            </section>
        };
    };

    let (machine, vertex) = (strategy.machine(), play.current().vertex);
    let drawable = machine.is_some_and(is_drawable);
    let is_memoryless = machine.is_some_and(|machine| machine.states.len() == 1);
    // While answers are hidden nothing is marked on the canvas.
    let as_table = !drawable || prefers_table.unwrap_or(is_memoryless && playing.is_hidden);
    let as_arrows = is_memoryless && !playing.is_hidden;
    let kind = machine.map_or("unending phases".into(), |machine| {
        format!("machine, {}", counted(machine.states.len(), "state", "states"))
    });
    let setup = playing.session.setup();
    let is_own = setup.role(player) == Role::Own;
    let other = match setup.role(player) {
        Role::Optimal if machine.is_some() => {
            playing.play().map(|play| (Role::Construction, construction_words(play.question())))
        }
        Role::Construction => Some((Role::Optimal, "the smallest machine")),
        _ => None,
    };
    let other = other.map(|(role, label)| {
        let (store, recast) = (store.clone(), PlayAction::Recast(setup.with_role(player, role)));
        let onclick = move |_| [recast, PlayAction::ShowMemoryOf(player)].into_iter().for_each(|command| store.send(command));
        html! { <button class="link" onclick={Callback::from(onclick).reform(|_: MouseEvent| focus(PANEL))}>{"Show "}{label}</button> }
    });
    html! {
        <section class="machine">
            <div class="machine-head">
                <h2>{format!("{}’s {kind}", player_label(player))}</h2>
                {switch(&store, &playing, player)}
            </div>
            <p class="machine-size">
                if let Some(size) = playing.size_in_words(player) { {format!("It has {size}. ")} }
                if as_arrows { {"It remembers nothing: the arrows on the game are the whole strategy. "} }
                {other}
            </p>
            if let Some(machine) = machine {
                if as_table {
                    <Table strategy={Shared(strategy.clone())} game={Shared(play.game().clone())} state={reading.state} {vertex} />
                } else if !as_arrows {
                    <MachineDiagram strategy={Shared(strategy.clone())} game={Shared(play.game().clone())} reading={reading.clone()} />
                }
                if as_table || !as_arrows { {transition(machine, play.game(), vertex, reading)} }
            } else if let Some(phase) = &reading.phase {
                <p class="transition">
                    {"In phase "}{chip(&phase.length.to_string(), phase.length as usize - 1)}
                    {format!(" he plays his machine for windows of {}, until one overruns. ", play.game().duration(phase.length as usize))}
                    {format!("Then he aims for one {} more, and so on for ever.", play.game().time_unit())}
                </p>
            }
            <div class="play-actions">
                if drawable {
                    <button onclick={move |_| prefers_table.set(Some(!as_table))}>{if !as_table { "Table" } else if as_arrows { "Hide the table" } else { "Diagram" }}</button>
                }
                <button onclick={edit(player)}>{if is_own { "Edit and check" } else { "Write and check your own" }}</button>
            </div>
        </section>
    }
}

fn switch(store: &Store, playing: &PlayState, shown: Player) -> Html {
    let other = shown.opponent();
    html! {
        if playing.remembering().contains(&other) {
            <button class="small" onclick={store.on(PlayAction::ShowMemoryOf(other))}>{format!("Show {}’s", player_label(other))}</button>
        }
    }
}

fn transition(machine: &Machine, game: &Game, vertex: VertexId, reading: &Decision) -> Html {
    html! {
        <p class="transition">
            {"In "}{state_chip(machine, reading.state)}{", reading "}{vertex_in_words(game, vertex)}{": "}
            if reading.reset { <strong>{reset_word(machine.player)}</strong>{", "} }
            for &to in &reading.moves { {"play "}{move_in_words(game, vertex, to)}{", "} }
            {if reading.next == reading.state { "stay in " } else { "go to " }}{state_chip(machine, reading.next)}{"."}
            if let Some(description) = &machine.state(reading.state).description { <span class="remembers">{" "}{description.clone()}</span> }
        </p>
    }
}
