//! The deck's title, its list of steps, and the ways to hand it out.

use casement::internal::format::Diagnostic;
use yew::prelude::*;

use super::step::StepFields;
use super::writing::Writing;
use crate::lessons::Lesson;
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::documents::{DeckSheet, StepRow};
use crate::model::work::{Work, WorkKind};
use crate::views::source_editor::SourceEditor;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, message};

#[component]
pub fn DeckTab() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let deck = &model.parts.deck;
        let context = &model.context();

        let picked = context.mode.deck_step();
        Some((
            model.documents.deck()?.clone(),
            picked,
            deck.is_as_text,
            deck.deleted_title().map(String::from),
        ))
    });
    let &Some((ref sheet, picked, is_as_text, ref deleted)) = &*slice else {
        return Html::default();
    };
    let (is_empty, row) =
        (sheet.rows.is_empty(), |(row, number)| step_row(&store, sheet, row, number, picked));
    let save = store.on(Command::Download(Work::deck(sheet.text.clone())));
    let tools = html! {
        <div class="lesson-tools">
            <button class="plain" onclick={store.on(DeckMsg::ShowAsText(!is_as_text))}>{if is_as_text { "Back to the steps" } else { "Edit as text" }}</button>
            <button class="plain" onclick={&save}>{"Save the deck as a file"}</button>
            <button class="plain" onclick={store.on(Command::CloseDeck)}>{"Close the deck"}</button>
        </div>
    };
    html! {
        <div class="deck">
            if is_as_text {
                <div class="deck" onfocusout={store.on(Command::EndStep)}>
                    <SourceEditor
                        label="The deck as a .lesson text" text={sheet.text.clone()} diagnostics={sheet.faults.clone()}
                        oninput={store.with(DeckMsg::Type)} onsave={&save}
                    />
                    {tools}
                </div>
            } else {
                <div class="deck-body">
                    <Writing label="Deck title" value={sheet.draft.title().to_owned()} placeholder={Lesson::UNTITLED} oninput={store.with(DeckMsg::Title)} />
                    {faults(sheet.general_faults())}
                    <ol class="deck-steps" aria-label="Steps">{for sheet.rows.iter().zip(1..).map(row)}</ol>
                    if let Some(title) = deleted {
                        <p class="row deck-news" role="status">
                            <span class="grow">{format!("“{}” is deleted.", shown(title))}</span>
                            <button onclick={store.on(Command::UndoIn(WorkKind::Deck))}>{"Bring it back"}</button>
                        </p>
                    }
                    <p><button class={classes!(is_empty.then_some("primary"))} onclick={store.on(DeckMsg::AddStep)}>{Icon::Plus}{"Add this game as a step"}</button></p>
                    <p class="quiet deck-note">{match picked {
                        Some(_) => "For another game, draw one or open one from the menus. The deck stays open meanwhile.",
                        None if is_empty => "A deck is a lesson of your own. Each step is a game, your words, and perhaps a task. Open or draw the first game, and add it.",
                        None => "The game on the canvas is not in the deck. Pick a step to change it.",
                    }}</p>
                    {tools}
                </div>
            }
            <nav aria-label="The whole deck">
                <button disabled={is_empty} onclick={store.on(DeckMsg::Try)}>{"Try it"}</button>
                <button disabled={is_empty} onclick={store.on(DeckMsg::Present)}>{"Present"}</button>
                <button class="primary" disabled={is_empty} onclick={store.on(Command::CopyDeckLink)}>{Icon::Link}{"Copy for students"}</button>
            </nav>
        </div>
    }
}

fn shown(title: &str) -> &str {
    if title.is_empty() { "Untitled step" } else { title }
}

fn step_row(
    store: &Store,
    sheet: &DeckSheet,
    row: &StepRow,
    number: usize,
    picked: Option<usize>,
) -> Html {
    let is_picked = picked == Some(number);
    let tool = |label: String, class: &'static str, icon: Icon, disabled: bool, msg: DeckMsg| {
        let onclick = match msg {
            DeckMsg::Delete(_) => store.on_single_click(msg),
            _ => store.on(msg),
        };
        html! { <button class={classes!("plain", "square", class)} aria-label={label.clone()} title={label} {disabled} {onclick}>{icon}</button> }
    };
    html! {
        // The picked step keeps its element as it moves, and so keeps the keyboard.
        <li key={if is_picked { 0 } else { number }} class={classes!(is_picked.then_some("picked"))}>
            <div class="deck-step">
                <button class="plain grow" aria-expanded={is_picked.to_string()} onclick={store.on(Command::ShowDeckStep(number))}>
                    <span class="quiet">{number}</span>
                    <span class="deck-step-title">{shown(&row.form.title)}</span>
                    if !row.faults.is_empty() { <span class="deck-tag wrong">{"error"}</span> }
                    else if row.form.task.is_some() { <span class="deck-tag">{"task"}</span> }
                </button>
                {tool(format!("Move step {number} up"), "up", Icon::Down, number == 1, DeckMsg::Swap(number, number - 1))}
                {tool(format!("Move step {number} down"), "down", Icon::Down, number == sheet.rows.len(), DeckMsg::Swap(number, number + 1))}
                {tool(format!("Delete step {number}"), "delete", Icon::Trash, false, DeckMsg::Delete(number))}
            </div>
            if is_picked { <StepFields key={number} form={row.form.clone()} faults={row.faults.clone()} /> }
        </li>
    }
}

fn faults<'a>(faults: impl Iterator<Item = &'a Diagnostic>) -> Html {
    html! { <div role="status">{for faults.map(|fault| html! { <p class="judgement wrong">{message(&format!("{fault}."))}</p> })}</div> }
}
