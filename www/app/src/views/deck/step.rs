//! The form for one step, with the step's errors below it.

use casement::internal::format::Diagnostic;
use yew::prelude::*;

use super::task::TaskFields;
use super::text_field::DeckTextField;
use crate::lessons::{StepEdit, StepForm};
use crate::model::deck::DeckMsg;
use crate::model::lesson::Facts;
use crate::model::notice::as_sentence;
use crate::views::lessons::paragraph;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::message;

const MARKUP_HELP: &str =
    "`**bold**`, a vertex `$v1$`, a term `[window]`, or a result from the solver `{value v1}`";

#[derive(PartialEq, Properties)]
pub struct StepFieldsProps {
    pub form: StepForm,
    pub faults: Vec<Diagnostic>,
}

#[component]
pub fn StepFields(StepFieldsProps { form, faults }: &StepFieldsProps) -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let deck = &model.parts.deck;
        (deck.solution.clone(), deck.facts.clone())
    });
    let (solution, facts) = &*slice;

    let errors = error_sentences(faults, facts);
    let solution = if errors.is_empty() { solution.as_ref() } else { None };
    let error_view = |error: &String| html! { <p class="judgement wrong">{message(error)}</p> };

    html! {
        <div class="deck-form">
            <DeckTextField
                label="Step title"
                value={form.title.clone()}
                oninput={on_typing(&store, StepEdit::Title)}
            />
            <DeckTextField
                label="Words"
                rows=4
                value={form.text.clone()}
                placeholder="What the class reads beside the game"
                oninput={on_typing(&store, StepEdit::Text)}
            />
            <p class="quiet deck-note">{message(MARKUP_HELP)}</p>
            <div class="row">
                {switch(&store, "Start with answers hidden", form.hidden, StepEdit::Hidden)}
                {switch(&store, "Invite to play", form.invites_play, StepEdit::InvitesPlay)}
            </div>
            <TaskFields task={form.task.clone()} />
            if form.task.is_some() {
                if let Some(solution) = solution {
                    <div class="deck-solution">{paragraph(solution, facts)}</div>
                }
                {task_word_fields(&store, form)}
            }
            if !form.others.is_empty() {
                {other_settings(&form.others)}
            }
            <p class="quiet deck-note">{"What you change on the canvas goes into this step."}</p>
            <div class="in-view" role="status">{for errors.iter().map(error_view)}</div>
        </div>
    }
}

/// The step's errors, or if it has none, the facts that the solver could not work out.
fn error_sentences(faults: &[Diagnostic], facts: &Facts) -> Vec<String> {
    if !faults.is_empty() {
        let sentence = |fault: &Diagnostic| as_sentence(format!("{}; {}", fault.cause, fault.fix));
        // The form shows no line numbers, so one error on several lines is listed once.
        return without_repeats(faults.iter().map(sentence));
    }

    without_repeats(facts.queries.iter().filter_map(|query| {
        let cause = facts.get(query)?.as_ref().err()?;
        Some(format!("`{query}` has no answer: {cause}."))
    }))
}

fn without_repeats(sentences: impl Iterator<Item = String>) -> Vec<String> {
    let mut distinct = Vec::new();
    for sentence in sentences {
        if !distinct.contains(&sentence) {
            distinct.push(sentence);
        }
    }
    distinct
}

fn task_word_fields(store: &Store, form: &StepForm) -> Html {
    html! { <>
        <DeckTextField
            label="Question"
            rows=2
            value={form.question.clone()}
            oninput={on_typing(store, StepEdit::Question)}
        />
        <DeckTextField
            label="Hint"
            value={form.hint.clone()}
            placeholder="None"
            oninput={on_typing(store, StepEdit::Hint)}
        />
        <DeckTextField
            label="Said afterwards"
            rows=2
            value={form.moral.clone()}
            placeholder="The solver’s answer"
            oninput={on_typing(store, StepEdit::Moral)}
        />
    </> }
}

/// Lists the step's lines that the form has no field for.
fn other_settings(lines: &[String]) -> Html {
    html! {
        <p class="quiet deck-note">
            {"Also set, in the deck’s text: "}
            {for lines.iter().map(|line| html! { <><code>{line}</code>{" "}</> })}
        </p>
    }
}

fn on_typing(store: &Store, edit: fn(String) -> StepEdit) -> Callback<String> {
    store.with(move |text| DeckMsg::Edit(edit(text)))
}

fn switch(store: &Store, label: &'static str, checked: bool, edit: fn(bool) -> StepEdit) -> Html {
    let onchange = store.on(DeckMsg::Edit(edit(!checked)));
    html! {
        <label class="switch">
            <input type="checkbox" {checked} {onchange} />
            {label}
        </label>
    }
}
