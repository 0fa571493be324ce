//! The list of a deck's steps, with the buttons that move and delete them.

use casement::internal::format::Diagnostic;
use yew::prelude::*;

use super::step::StepFields;
use super::warning::warning_view;
use crate::model::command::Command;
use crate::model::deck::{DeckMsg, StepWarning};
use crate::model::documents::DeckSheet;
use crate::views::store::Store;
use crate::views::widgets::Icon;

/// `picked` is the number of the step that is on the canvas, whose form is unfolded.
pub fn step_list(
    store: &Store,
    sheet: &DeckSheet,
    picked: Option<usize>,
    faults: &[Diagnostic],
    warnings: &[StepWarning],
) -> Html {
    let item = |number| {
        let warning = warnings.iter().find(|warning| warning.step == number);
        let has_error = faults.iter().any(|fault| sheet.draft.concerns(number, fault));
        step_item(store, sheet, number, picked == Some(number), has_error, warning)
    };
    html! { <ol class="deck-steps" aria-label="Steps">{for (1..=sheet.rows.len()).map(item)}</ol> }
}

pub fn shown_step_title(title: &str) -> &str {
    if title.is_empty() { "Untitled step" } else { title }
}

fn step_item(
    store: &Store,
    sheet: &DeckSheet,
    number: usize,
    is_picked: bool,
    has_error: bool,
    warning: Option<&StepWarning>,
) -> Html {
    let row = &sheet.rows[number - 1];
    // The picked step keeps its element as it moves, and so keeps the keyboard.
    let key = if is_picked { 0 } else { number };
    let onclick = store.on(Command::ShowDeckStep(number));

    let move_up = StepButton {
        label: format!("Move step {number} up"),
        // The class turns the arrow over.
        class: "up",
        icon: Icon::Down,
        disabled: number == 1,
        onclick: store.on(DeckMsg::Swap(number, number - 1)),
    };
    let move_down = StepButton {
        label: format!("Move step {number} down"),
        class: "down",
        icon: Icon::Down,
        disabled: number == sheet.rows.len(),
        onclick: store.on(DeckMsg::Swap(number, number + 1)),
    };
    let delete = StepButton {
        label: format!("Delete step {number}"),
        class: "delete",
        icon: Icon::Trash,
        disabled: false,
        onclick: store.on_single_click(DeckMsg::Delete(number)),
    };

    let tag = match warning {
        _ if has_error => Some(("deck-tag wrong", "error")),
        Some(warning) if warning.is_proved => Some(("deck-tag warning", "warning")),
        Some(_) => Some(("deck-tag warning", "not checked")),
        None => row.form.task.is_some().then_some(("deck-tag", "task")),
    };

    html! {
        <li {key} class={classes!(is_picked.then_some("picked"))}>
            <div class="deck-step">
                <button class="plain grow" aria-expanded={is_picked.to_string()} {onclick}>
                    <span class="quiet">{number}</span>
                    <span class="deck-step-title">{shown_step_title(&row.form.title)}</span>
                    if let Some((class, label)) = tag {
                        <span {class}>{label}</span>
                    }
                </button>
                {move_up.view()}
                {move_down.view()}
                {delete.view()}
            </div>
            if is_picked {
                <StepFields key={number} form={row.form.clone()} warning={warning.cloned()} />
            } else {
                {warning_view(warning)}
            }
        </li>
    }
}

/// An icon beside a step's title.
struct StepButton {
    label: String,
    class: &'static str,
    icon: Icon,
    disabled: bool,
    onclick: Callback<MouseEvent>,
}

impl StepButton {
    fn view(self) -> Html {
        let Self { label, class, icon, disabled, onclick } = self;
        let class = classes!("plain", "square", class);
        html! {
            <button {class} aria-label={label.clone()} title={label} {disabled} {onclick}>
                {icon}
            </button>
        }
    }
}
