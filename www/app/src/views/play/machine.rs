//! The panel's section on the strategy that is playing: its machine as a diagram or a table, and
//! the transition that it takes at this step.

use std::rc::Rc;

use casement::internal::game::number::counted;
use casement::internal::game::{Game, Player, VertexId, player_label};
use casement::internal::play::{Play, Role};
use casement::internal::strategy::{Decision, Machine, Strategy, reset_word};
use yew::prelude::*;

use super::chips::{chip, state_chip};
use super::diagram::{MachineDiagram, is_drawable};
use super::hook::use_play_state;
use super::table::TransitionTable;
use crate::model::play::{EditorPlace, PlayAction, PlayState, construction_words};
use crate::model::shared::Shared;
use crate::views::dom::{PANEL, focus};
use crate::views::store::{Store, use_store};
use crate::views::widgets::{move_in_words, vertex_in_words};

/// The strategy that the section shows, and what it does at the current step.
struct ShownStrategy<'a> {
    player: Player,
    strategy: &'a Rc<Strategy>,
    decision: &'a Decision,
}

impl<'a> ShownStrategy<'a> {
    fn of(playing: &PlayState, play: &'a Play) -> Option<Self> {
        let player = playing.shown_player()?;
        let strategy = play.cast().strategy(player)?;
        let decision = play.current().reading(player)?;
        Some(Self { player, strategy, decision })
    }
}

#[component]
pub fn MachineSection() -> Html {
    // `None` until the user has chosen between the table and the drawing.
    let prefers_table = use_state(|| None::<bool>);
    let store = use_store();
    let lent = use_play_state();
    let playing = lent.get();
    let Some(play) = playing.play() else { return Html::default() };
    let Some(ShownStrategy { player, strategy, decision }) = ShownStrategy::of(&playing, play)
    else {
        return section_without_strategy(&store);
    };

    let machine = strategy.machine();
    let vertex = play.current().vertex;
    let can_draw = machine.is_some_and(is_drawable);
    let is_memoryless = machine.is_some_and(|machine| machine.states.len() == 1);
    // A memoryless machine is drawn as arrows on the canvas, except while answers are hidden.
    let as_arrows = is_memoryless && !playing.is_hidden;
    let as_table = !can_draw || prefers_table.unwrap_or(is_memoryless && playing.is_hidden);

    let toggle_table = move |_| prefers_table.set(Some(!as_table));
    let toggle_label = match as_table {
        false => "Table",
        true if as_arrows => "Hide the table",
        true => "Diagram",
    };
    let is_own = playing.session.setup().role(player) == Role::Own;
    html! {
        <section class="machine">
            <div class="machine-head">
                <h2>{heading(player, machine)}</h2>
                {other_player_button(&store, &playing, player.opponent())}
            </div>
            <p class="machine-size">
                if let Some(size) = playing.size_in_words(player) {
                    {format!("It has {size}. ")}
                }
                if as_arrows {
                    {"It remembers nothing: the arrows on the game are the whole strategy. "}
                }
                {other_machine_button(&store, &playing, player, machine.is_some())}
            </p>
            if let Some(machine) = machine {
                if as_table {
                    <TransitionTable
                        strategy={Shared(strategy.clone())}
                        game={Shared(play.game().clone())}
                        state={decision.state}
                        {vertex}
                    />
                } else if !as_arrows {
                    <MachineDiagram
                        strategy={Shared(strategy.clone())}
                        game={Shared(play.game().clone())}
                        reading={decision.clone()}
                    />
                }
                if as_table || !as_arrows {
                    {transition_in_words(machine, play.game(), vertex, decision)}
                }
            } else if let Some(phase) = &decision.phase {
                {phase_in_words(play.game(), phase.length as usize)}
            }
            <div class="play-actions">
                if can_draw {
                    <button onclick={toggle_table}>{toggle_label}</button>
                }
                <button onclick={open_editor(&store, player)}>
                    {if is_own { "Edit and check" } else { "Write and check your own" }}
                </button>
            </div>
        </section>
    }
}

fn section_without_strategy(store: &Store) -> Html {
    html! {
        <section class="machine">
            <h2>{"Machines"}</h2>
            <div class="play-actions">
                <button onclick={open_editor(store, Player::One)}>
                    {"Write and check your own"}
                </button>
            </div>
        </section>
    }
}

fn open_editor(store: &Store, player: Player) -> Callback<MouseEvent> {
    store.on(PlayAction::OpenEditor(EditorPlace::first_state_of(player)))
}

/// `machine` is `None` for a strategy that plays in phases.
fn heading(player: Player, machine: Option<&Machine>) -> String {
    let kind = match machine {
        Some(machine) => format!("machine, {}", counted(machine.states.len(), "state", "states")),
        None => "unending phases".into(),
    };
    format!("{}’s {kind}", player_label(player))
}

/// Switches the section to the other player's strategy, if that has memory to show.
fn other_player_button(store: &Store, playing: &PlayState, other: Player) -> Html {
    html! {
        if playing.has_memory(other) {
            <button class="small" onclick={store.on(PlayAction::ShowMemoryOf(other))}>
                {format!("Show {}’s", player_label(other))}
            </button>
        }
    }
}

/// Switches between the player's two optimal machines: the smallest, and the construction.
fn other_machine_button(
    store: &Store,
    playing: &PlayState,
    player: Player,
    is_machine: bool,
) -> Option<Html> {
    let question = playing.play()?.question();
    let setup = playing.session.setup();
    let (other_role, label) = match setup.role(player) {
        Role::Optimal if is_machine => (Role::Construction, construction_words(question)),
        Role::Construction => (Role::Optimal, "the smallest machine"),
        _ => return None,
    };

    let store = store.clone();
    let onclick = move |_| {
        focus(PANEL);
        store.send(PlayAction::Recast(setup.with_role(player, other_role)));
        store.send(PlayAction::ShowMemoryOf(player));
    };
    Some(html! { <button class="link" {onclick}>{"Show "}{label}</button> })
}

fn transition_in_words(
    machine: &Machine,
    game: &Game,
    vertex: VertexId,
    decision: &Decision,
) -> Html {
    html! {
        <p class="transition">
            {"In "}{state_chip(machine, decision.state)}
            {", reading "}{vertex_in_words(game, vertex)}{": "}
            if decision.reset {
                <strong>{reset_word(machine.player)}</strong>{", "}
            }
            for &to in &decision.moves {
                {"play "}{move_in_words(game, vertex, to)}{", "}
            }
            {if decision.next == decision.state { "stay in " } else { "go to " }}
            {state_chip(machine, decision.next)}{"."}
            if let Some(description) = &machine.state(decision.state).description {
                <span class="remembers">{" "}{description.clone()}</span>
            }
        </p>
    }
}

/// `length` is the window length that Player 2 is trying to overrun in this phase.
fn phase_in_words(game: &Game, length: usize) -> Html {
    let duration = game.duration(length);
    html! {
        <p class="transition">
            {"In phase "}{chip(&length.to_string(), length - 1)}
            {format!(" Player 2 plays his machine for windows of {duration}, until one overruns. ")}
            {format!("Then he aims for one {} more, and so on for ever.", game.time_unit())}
        </p>
    }
}
