//! The import dialog: what to take from a PRISM model, what the import has changed, and what is
//! wrong with the files.

use casement::internal::format::Choices;
use casement::internal::game::{OBJECTIVES, Objective, ObjectiveWords};
use yew::prelude::*;

use super::dialog_pieces::{notes, picker};
use crate::model::Model;
use crate::model::exchange::{
    ExchangeMsg, Import, ImportChoice, ImportOutcome, ImportedText, InputFile,
};
use crate::model::jobs::JobStatus;
use crate::model::shared::Shared;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Modal, job_status};

/// How many players get a checkbox, since a file's header may claim any number.
const MOST_PLAYERS: usize = 200;

#[derive(PartialEq)]
struct ImportSlice {
    import: Import,
    status: JobStatus,
    outcome: Option<Shared<ImportOutcome>>,
    choices: Choices,
}

impl ImportSlice {
    fn of(model: &Model) -> Option<Self> {
        let exchange = &model.parts.exchange;
        Some(Self {
            import: exchange.import.job()?.clone(),
            status: exchange.import.status(),
            outcome: exchange.import.done().cloned(),
            choices: exchange.choices.clone(),
        })
    }
}

#[component]
pub fn ImportDialog() -> Html {
    let store = use_store();
    let slice = use_slice(ImportSlice::of);
    let Some(ImportSlice { import, status, outcome, choices }) = &*slice else {
        return Html::default();
    };

    let names: Vec<_> = import.files.iter().map(shown_name).collect();
    let outcome = match outcome.as_deref() {
        Some(Ok(read)) => summary(&store, read),
        Some(Err(errors)) => html! {
            <div class="exchange-errors" role="alert">{notes("It could not be read", errors)}</div>
        },
        None => Html::default(),
    };
    html! {
        <Modal title="Import a game" onclose={store.on(ExchangeMsg::CloseImport)}>
            <div class="exchange">
                <p class="exchange-files">{names.join(", ")}</p>
                {pickers(&store, choices, import)}
                {job_status(status)}
                {outcome}
            </div>
        </Modal>
    }
}

fn shown_name(file: &InputFile) -> &str {
    if file.name.is_empty() { "Pasted text" } else { &file.name }
}

/// What the import has made of the files, and the button that opens it.
fn summary(store: &Store, read: &ImportedText) -> Html {
    let open = store.on(ExchangeMsg::OpenImported);
    let read_as = |reading| store.on(ExchangeMsg::ChangeImport(ImportChoice::Labels(reading)));
    html! {
        <>
            {notes("Changed on the way in", &read.notes)}
            {notes("Left to fix", &read.problems)}
            <div class="exchange-actions">
                <button class="primary" onclick={open}>{"Open the game"}</button>
                if let Some(reading) = read.choices.other_reading {
                    <button onclick={read_as(reading)}>{reading.offer()}</button>
                }
                <span>{read.size.clone()}</span>
            </div>
        </>
    }
}

/// A row for each thing that the files leave to choose.
fn pickers(store: &Store, choices: &Choices, import: &Import) -> Html {
    let is_target = |label| import.options.target.iter().flatten().any(|picked| picked == label);
    let target_label = choices.labels.iter().position(is_target);
    html! {
        <>
            if choices.players > 1 {
                {coalition_picker(store, choices.players, import)}
            }
            if !choices.labels.is_empty() {
                {target_picker(store, &choices.labels, target_label)}
            }
            if target_label.is_some() {
                {goal_picker(store, import)}
            }
            if !choices.rewards.is_empty() {
                {rewards_picker(store, &choices.rewards, import)}
            }
        </>
    }
}

fn coalition_picker(store: &Store, players: usize, import: &Import) -> Html {
    let coalition = import.options.coalition.as_deref().unwrap_or(&[0]);
    let checkbox = |player: usize| {
        let onchange = store.on(ExchangeMsg::ChangeImport(ImportChoice::ToggleMember(player)));
        html! {
            <label class="exchange-check">
                <input type="checkbox" checked={coalition.contains(&player)} {onchange} />
                {format!("player {player}")}
            </label>
        }
    };
    html! {
        <div class="exchange-row" role="group" aria-label="Player 1’s coalition">
            <span>{"Player 1’s coalition"}</span>
            <div>{for (0..players.min(MOST_PLAYERS)).map(checkbox)}</div>
        </div>
    }
}

/// `picked_label` is an index into `labels`. The list has "None" before them.
fn target_picker(store: &Store, labels: &[String], picked_label: Option<usize>) -> Html {
    let mut options = vec!["None: use the rewards as payoffs".to_owned()];
    options.extend_from_slice(labels);
    let picked = picked_label.map_or(0, |index| index + 1);

    let labels = labels.to_vec();
    let onpick = store.with(move |index: usize| {
        let label = if index == 0 { None } else { Some(labels[index - 1].clone()) };
        ExchangeMsg::ChangeImport(ImportChoice::Target(label))
    });
    picker("Target label", options, picked, onpick)
}

/// The list of the objectives that have a target.
fn goal_picker(store: &Store, import: &Import) -> Html {
    let mut goals: Vec<Objective> = Vec::new();
    let mut options = Vec::new();
    for objective in OBJECTIVES {
        if let Some(words) = ObjectiveWords::of(objective).wish_of_target {
            goals.push(objective);
            options.push(words.to_owned());
        }
    }

    let picked = goals.iter().position(|&goal| import.objective == Some(goal)).unwrap_or(0);
    let onpick =
        store.with(move |index: usize| ExchangeMsg::ChangeImport(ImportChoice::Goal(goals[index])));
    picker("Player 1 wants", options, picked, onpick)
}

fn rewards_picker(store: &Store, names: &[String], import: &Import) -> Html {
    let is_picked = |name| import.options.rewards.as_ref() == Some(name);
    let picked = names.iter().position(is_picked).unwrap_or(0);

    let listed = names.to_vec();
    let onpick = store.with(move |index: usize| {
        ExchangeMsg::ChangeImport(ImportChoice::Rewards(listed[index].clone()))
    });
    picker("Rewards", names.to_vec(), picked, onpick)
}
