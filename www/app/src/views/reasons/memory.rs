//! How much memory each player needs, with the smallest machine where that is any.

use casement::internal::game::{Player, player_label};
use casement::internal::play::Role;
use casement::internal::reason::BestPlay;
use casement::internal::strategy::{Machine, StateId, Strategy};
use yew::prelude::*;

use crate::model::play::{PLAYERS, PlayMsg, construction_words};
use crate::model::reasons::ReasonMsg;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::views::dom::{PANEL, focus};
use crate::views::play::{MachineDiagram, state_chip};
use crate::views::store::{Store, use_slice, use_store};

const MOST_STATES_TOLD: usize = 5;

#[component]
pub fn MemorySection() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let reasons = &model.parts.reasons;
        let context = &model.context();
        Some((context.game.input.clone()?, reasons.best()?))
    });
    let marks_moves = *use_slice(|model| model.parts.reasons.marks_moves);
    let players = use_memo(slice, |slice| {
        let (input, best) = slice.as_ref().as_ref()?;
        Some(
            PLAYERS
                .into_iter()
                .map(|player| memory(&store, input, &best.play, player))
                .collect::<Html>(),
        )
    });
    let Some(players) = &*players else { return Html::default() };
    html! {
        <section class="memory">
            <h2>{"Memory"}</h2>
            {players.clone()}
            <label class="row">
                <input type="checkbox" checked={marks_moves} onchange={store.on(ReasonMsg::MarkMoves(!marks_moves))} />
                {"Mark the optimal moves on the game"}
            </label>
        </section>
    }
}

fn memory(store: &Store, input: &SolverInput, best: &BestPlay, player: Player) -> Html {
    if !input.game().vertices().any(|vertex| input.game().owner(vertex) == player.into()) {
        return Html::default();
    }
    let show = store.on(PlayMsg::ShowMachine(player, Role::Construction)).reform(|_| focus(PANEL));
    let words = format!("Show {}", construction_words(input.question()));
    let label = format!("{words} for {}", player_label(player));
    html! { <>
        <p>
            {best.memory_in_words(player)}{" "}
            if best.limit.is_none() { <button class="link" aria-label={label} onclick={show}>{words}</button> }
        </p>
        if remembering(best, player).is_some() { <SmallestMachine {player} /> }
    </> }
}

fn remembering(best: &BestPlay, player: Player) -> Option<&Machine> {
    best.smallest(player).map(|found| &found.machine).filter(|machine| machine.states.len() > 1)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub player: Player,
}

#[component]
fn SmallestMachine(&Props { player }: &Props) -> Html {
    let slice = use_slice(|model| {
        let reasons = &model.parts.reasons;
        let context = &model.context();
        Some((context.game.input.clone()?, reasons.best()?))
    });
    let Some((input, best)) = &*slice else { return Html::default() };
    let Some(machine) = remembering(&best.play, player) else { return Html::default() };
    html! { <>
        <MachineDiagram strategy={Shared::new(Strategy::Machine(machine.clone()))} game={Shared::new(input.game().clone())} />
        if machine.states.len() <= MOST_STATES_TOLD {
            for (index, state) in machine.states.iter().enumerate() {
                <p class="remembers">{state_chip(machine, StateId::new(index))}{" "}{state.description.clone()}</p>
            }
        }
    </> }
}
