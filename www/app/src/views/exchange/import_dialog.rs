//! Importing: what to take from a PRISM model, what was changed, and what was wrong.

use casement::internal::format::Choices;
use casement::internal::game::{OBJECTIVES, Objective, ObjectiveWords};
use yew::prelude::*;

use super::parts::{notes, picker};
use crate::model::exchange::{ExchangeMsg, Import, ImportChoice};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Modal, job_status};

/// A header may claim any number of players.
const MOST_PLAYERS: usize = 200;

fn goals() -> impl Iterator<Item = (Objective, &'static str)> {
    OBJECTIVES
        .into_iter()
        .filter_map(|objective| Some((objective, ObjectiveWords::of(objective).wish_of_target?)))
}

#[component]
pub fn ImportDialog() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let exchange = &model.parts.exchange;

        let slot = &exchange.import;
        Some((slot.job()?.clone(), slot.status(), slot.done().cloned(), exchange.choices.clone()))
    });
    let Some((import, status, outcome, choices)) = &*slice else { return Html::default() };
    let names: Vec<_> = import
        .files
        .iter()
        .map(|(name, _)| if name.is_empty() { "Pasted text" } else { name })
        .collect();
    html! {
        <Modal title="Import a game" onclose={store.on(ExchangeMsg::CloseImport)}>
            <div class="exchange">
                <p class="exchange-files">{names.join(", ")}</p>
                {pickers(&store, choices, import)}
                {job_status(status)}
                {match outcome.as_deref() {
                    Some(Ok(read)) => html! {
                        <>
                            {notes("Changed on the way in", &read.notes)}
                            {notes("Left to fix", &read.problems)}
                            <div class="exchange-actions">
                                <button class="primary" onclick={store.on(ExchangeMsg::OpenImported)}>{"Open the game"}</button>
                                if let Some(reading) = read.choices.other_reading {
                                    <button onclick={store.on(ExchangeMsg::ChangeImport(ImportChoice::Labels(reading)))}>{reading.offer()}</button>
                                }
                                <span>{read.size.clone()}</span>
                            </div>
                        </>
                    },
                    Some(Err(errors)) => html! { <div class="exchange-errors" role="alert">{notes("It could not be read", errors)}</div> },
                    None => Html::default(),
                }}
            </div>
        </Modal>
    }
}

fn pickers(store: &Store, choices: &Choices, import: &Import) -> Html {
    let change = |choice: fn(&Choices, usize) -> ImportChoice| {
        let choices = choices.clone();
        store.with(move |index| ExchangeMsg::ChangeImport(choice(&choices, index)))
    };
    let set_target = change(|choices, index| {
        ImportChoice::Target(index.checked_sub(1).map(|label| choices.labels[label].clone()))
    });
    let set_goal = change(|_, index| ImportChoice::Goal(goals().nth(index).unwrap_or_default().0));
    let set_rewards =
        change(|choices, index| ImportChoice::Rewards(choices.rewards[index].clone()));
    let toggle = change(|_, player| ImportChoice::ToggleMember(player));

    let options = &import.options;
    let member = |player: usize| {
        let checked = options.coalition.as_deref().unwrap_or(&[0]).contains(&player);
        html! {
            <label class="exchange-check">
                <input type="checkbox" {checked} onchange={toggle.reform(move |_| player)} />{format!("player {player}")}
            </label>
        }
    };
    let targets = ["None: use the rewards as payoffs".into()]
        .into_iter()
        .chain(choices.labels.iter().cloned());
    let target = choices
        .labels
        .iter()
        .position(|label| options.target.iter().flatten().any(|picked| picked == label));
    let goal = goals().position(|(objective, _)| import.objective == Some(objective));
    let rewards = choices.rewards.iter().position(|name| options.rewards.as_ref() == Some(name));
    html! {
        <>
            if choices.players > 1 {
                <div class="exchange-row" role="group" aria-label="Player 1’s coalition">
                    <span>{"Player 1’s coalition"}</span>
                    <div>{for (0..choices.players.min(MOST_PLAYERS)).map(member)}</div>
                </div>
            }
            if !choices.labels.is_empty() { {picker("Target label", targets, target.map_or(0, |at| at + 1), set_target)} }
            if target.is_some() { {picker("Player 1 wants", goals().map(|(_, words)| words.into()), goal.unwrap_or(0), set_goal)} }
            if !choices.rewards.is_empty() { {picker("Rewards", choices.rewards.iter().cloned(), rewards.unwrap_or(0), set_rewards)} }
        </>
    }
}
