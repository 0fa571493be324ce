//! The whole deck, as a form or as its text, and the ways to hand it out.

use casement::internal::format::Diagnostic;
use yew::prelude::*;

use super::list::{shown_step_title, step_list};
use super::step::StepErrors;
use super::text_field::DeckTextField;
use crate::lessons::Lesson;
use crate::model::command::Command;
use crate::model::deck::{DeckMsg, StepWarning};
use crate::model::documents::DeckSheet;
use crate::model::jobs::JobStatus;
use crate::model::printing::PrintMsg;
use crate::model::shared::Shared;
use crate::model::work::{Work, WorkKind};
use crate::views::source_editor::SourceEditor;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, job_status, message};

#[derive(PartialEq)]
struct DeckTabSlice {
    sheet: Shared<DeckSheet>,
    /// The number of the step that is on the canvas.
    picked: Option<usize>,
    is_as_text: bool,
    /// The title of the step that has just been deleted.
    deleted_title: Option<String>,
    faults: Vec<Diagnostic>,
    warnings: Vec<StepWarning>,
    reminder: Option<String>,
    /// The job that checks the tasks.
    checking: JobStatus,
}

#[component]
pub fn DeckTab() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let sheet = model.documents.deck()?;
        Some(DeckTabSlice {
            sheet: sheet.clone(),
            picked: model.mode.deck_step(),
            is_as_text: model.parts.deck.is_as_text,
            deleted_title: model.parts.deck.deleted_title().map(String::from),
            faults: model.parts.deck.faults(sheet),
            warnings: model.parts.deck.warnings.list.clone(),
            reminder: model.parts.deck.reminder(),
            checking: model.parts.deck.warnings.checking.status(),
        })
    });
    let Some(slice) = &*slice else { return Html::default() };
    let disabled = slice.sheet.rows.is_empty();

    html! {
        <div class="deck">
            if slice.is_as_text {
                {deck_text(&store, slice)}
            } else {
                {deck_form(&store, slice)}
                <StepErrors />
            }
            {job_status(&slice.checking)}
            if let Some(reminder) = &slice.reminder {
                <p class="deck-reminder">{reminder}</p>
            }
            <nav aria-label="The whole deck">
                <button {disabled} onclick={store.on(DeckMsg::Try)}>{"Try it"}</button>
                <button {disabled} onclick={store.on(Command::PresentDeck)}>{"Present"}</button>
                <button class="primary" {disabled} onclick={store.on(Command::CopyDeckLink)}>
                    {Icon::Link}
                    {"Copy for students"}
                </button>
            </nav>
        </div>
    }
}

fn deck_text(store: &Store, slice: &DeckTabSlice) -> Html {
    let sheet = &slice.sheet;
    let warnings: Vec<_> =
        slice.warnings.iter().map(|warning| warning.diagnostic.clone()).collect();
    html! {
        <div class="deck" onfocusout={store.on(Command::EndStep)}>
            <SourceEditor
                label="The deck as a .lesson text"
                text={sheet.text.clone()}
                diagnostics={slice.faults.clone()}
                {warnings}
                oninput={store.with(DeckMsg::Type)}
                onsave={store.on(download(sheet))}
            />
            {tools(store, slice)}
        </div>
    }
}

fn deck_form(store: &Store, slice: &DeckTabSlice) -> Html {
    let sheet = &slice.sheet;
    let add_class = classes!(sheet.rows.is_empty().then_some("primary"));
    let fault_view = |fault: &Diagnostic| {
        html! { <p class="judgement wrong">{message(&format!("{fault}."))}</p> }
    };

    html! {
        <div class="deck-body">
            <DeckTextField
                label="Deck title"
                value={sheet.draft.title().to_owned()}
                placeholder={Lesson::UNTITLED}
                oninput={store.with(DeckMsg::Title)}
            />
            <div role="status">{for sheet.general_faults().map(fault_view)}</div>
            {step_list(store, sheet, slice.picked, &slice.faults, &slice.warnings)}
            if let Some(title) = &slice.deleted_title {
                {deletion_notice(store, title)}
            }
            <p>
                <button class={add_class} onclick={store.on(DeckMsg::AddStep)}>
                    {Icon::Plus}
                    {"Add this game as a step"}
                </button>
            </p>
            <p class="quiet deck-note">{advice(slice)}</p>
            {tools(store, slice)}
        </div>
    }
}

fn deletion_notice(store: &Store, title: &str) -> Html {
    html! {
        <p class="row deck-news" role="status">
            <span class="grow">{format!("“{}” is deleted.", shown_step_title(title))}</span>
            <button onclick={store.on(Command::UndoIn(WorkKind::Deck))}>{"Bring it back"}</button>
        </p>
    }
}

/// What the author can do next.
fn advice(slice: &DeckTabSlice) -> &'static str {
    if slice.picked.is_some() {
        "For another game, draw one or open one from the menus. The deck stays open meanwhile."
    } else if slice.sheet.rows.is_empty() {
        "A deck is a lesson of your own. Each step is a game, your words, and perhaps a task. Open \
         or draw the first game, and add it."
    } else {
        "The game on the canvas is not in the deck. Pick a step to change it."
    }
}

/// The buttons below both the form and the text.
fn tools(store: &Store, slice: &DeckTabSlice) -> Html {
    let switch_label = if slice.is_as_text { "Back to the steps" } else { "Edit as text" };
    let switch = store.on(DeckMsg::ShowAsText(!slice.is_as_text));
    let print = store.on(PrintMsg::BeginDeck);
    let save = store.on(download(&slice.sheet));
    html! {
        <div class="lesson-tools">
            <button class="plain" onclick={print}>{"Slides and handout…"}</button>
            <button class="plain" onclick={switch}>{switch_label}</button>
            <button class="plain" onclick={save}>{"Save the deck as a file"}</button>
            <button class="plain" onclick={store.on(Command::CloseDeck)}>{"Close the deck"}</button>
        </div>
    }
}

fn download(sheet: &DeckSheet) -> Command {
    Command::Download(Work::deck(sheet.text.clone()))
}
