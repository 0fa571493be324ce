//! The section that says how much memory each player needs. For a player who needs any, it draws
//! the smallest optimal machine.

use casement::internal::game::{Player, player_label};
use casement::internal::play::Role;
use casement::internal::reason::BestPlay;
use casement::internal::strategy::{Machine, StateId, Strategy};
use yew::prelude::*;

use crate::model::Model;
use crate::model::play::{PLAYERS, PlayMsg, construction_words};
use crate::model::reasons::{BestMoves, ReasonMsg};
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::views::dom::{PANEL, focus};
use crate::views::play::{MachineDiagram, state_chip};
use crate::views::store::{Store, use_slice, use_store};

/// The states of a larger machine are not described one by one.
const MOST_STATES_DESCRIBED: usize = 5;

#[derive(PartialEq)]
struct MemorySlice {
    input: SolverInput,
    best: Shared<BestMoves>,
}

impl MemorySlice {
    fn select(model: &Model) -> Option<Self> {
        Some(Self { input: model.game.input.clone()?, best: model.parts.reasons.best()? })
    }
}

#[component]
pub fn MemorySection() -> Html {
    let store = use_store();
    let slice = use_slice(MemorySlice::select);
    let marks_moves = *use_slice(|model| model.parts.reasons.marks_moves);
    let players = use_memo(slice, |slice| {
        let MemorySlice { input, best } = (**slice).as_ref()?;
        let of_player = |player| player_memory(&store, input, &best.play, player);
        Some(PLAYERS.into_iter().map(of_player).collect::<Html>())
    });
    let Some(players) = &*players else { return Html::default() };

    let onchange = store.on(ReasonMsg::MarkMoves(!marks_moves));
    html! {
        <section class="memory">
            <h3>{"Memory"}</h3>
            {players.clone()}
            <label class="row">
                <input type="checkbox" checked={marks_moves} {onchange} />
                {"Mark the optimal moves on the game"}
            </label>
        </section>
    }
}

fn player_memory(store: &Store, input: &SolverInput, best: &BestPlay, player: Player) -> Html {
    let game = input.game();
    if !game.vertices().any(|vertex| game.owner(vertex) == player.into()) {
        return Html::default();
    }

    let show_construction = PlayMsg::ShowMachine(player, Role::Construction);
    let onclick = store.on(show_construction).reform(|_| focus(PANEL));
    let text = format!("Show {}", construction_words(input.question()));
    let label = format!("{text} for {}", player_label(player));
    html! {
        <>
            <p>
                {best.memory_in_words(player)}{" "}
                if best.limit.is_none() {
                    <button class="link" aria-label={label} {onclick}>{text}</button>
                }
            </p>
            if machine_with_memory(best, player).is_some() {
                <SmallestMachine {player} />
            }
        </>
    }
}

/// The player's smallest optimal machine, if it has more than one state.
fn machine_with_memory(best: &BestPlay, player: Player) -> Option<&Machine> {
    let machine = &best.smallest(player)?.machine;
    (machine.states.len() > 1).then_some(machine)
}

#[derive(PartialEq, Properties)]
struct SmallestMachineProps {
    player: Player,
}

#[component]
fn SmallestMachine(props: &SmallestMachineProps) -> Html {
    let slice = use_slice(MemorySlice::select);
    let Some(MemorySlice { input, best }) = &*slice else { return Html::default() };
    let Some(machine) = machine_with_memory(&best.play, props.player) else {
        return Html::default();
    };

    let strategy = Shared::new(Strategy::Machine(machine.clone()));
    let game = Shared::new(input.game().clone());
    html! {
        <>
            <MachineDiagram {strategy} {game} />
            if machine.states.len() <= MOST_STATES_DESCRIBED {
                for (index, state) in machine.states.iter().enumerate() {
                    <p class="remembers">
                        {state_chip(machine, StateId::new(index))}{" "}{state.description.clone()}
                    </p>
                }
            }
        </>
    }
}
