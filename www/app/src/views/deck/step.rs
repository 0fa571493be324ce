//! The form for one step, and the step's errors.

use casement::internal::format::Diagnostic;
use yew::prelude::*;

use super::task::TaskFields;
use super::text_field::DeckTextField;
use super::warning::warning_view;
use crate::lessons::{StepEdit, StepForm};
use crate::model::deck::{DeckMsg, StepWarning};
use crate::model::notice::as_sentence;
use crate::views::dom::{has_focus, scroll_to_node};
use crate::views::lessons::{paragraph, typeset};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::message;

const MARKUP_HELP: &str = "`**bold**`, a vertex `$v1$`, a formula `$\\ell \\geq 2$`, a term \
    `[window]`, or a result from the solver `{value v1}`";
/// Selects the form's text fields, which must not be scrolled away while the author types.
const TEXT_FIELDS: &str = ".deck-body textarea, .deck-body input[type=text]";

#[derive(PartialEq, Properties)]
pub struct StepFieldsProps {
    pub form: StepForm,
    pub warning: Option<StepWarning>,
}

#[component]
pub fn StepFields(StepFieldsProps { form, warning }: &StepFieldsProps) -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let deck = &model.parts.deck;
        let solution = if model.view.hidden { None } else { deck.solution.clone() };
        (solution, deck.facts.clone(), deck.formulas.report.clone())
    });
    let (solution, facts, formulas) = &*slice;

    // A warning comes into view when its step is picked, and when an edit brings it.
    let warning_ref = use_node_ref();
    let target = warning_ref.clone();
    use_effect_with(warning.is_some(), move |&has_warning| {
        if has_warning && !has_focus(TEXT_FIELDS) {
            scroll_to_node(".deck-body", &target, 0.0);
        }
    });

    let is_known = |query| !matches!(facts.get(query), Some(Err(_)));
    let solution = solution.as_ref().filter(|solution| solution.queries().all(is_known));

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
            if !formulas.preview.is_empty() {
                <p class="formula-preview" role="group" aria-label="The step’s formulas">
                    {for formulas.preview.iter().map(|mathml| typeset(mathml))}
                </p>
            }
            <StepErrors in_form=true />
            <p class="quiet deck-note">{message(MARKUP_HELP)}</p>
            <div class="row">
                {switch(&store, "Start with answers hidden", form.hidden, StepEdit::Hidden)}
                if let Some(invites) = form.invites_play {
                    {switch(&store, "Invite to play", invites, StepEdit::InvitesPlay)}
                }
            </div>
            <TaskFields task={form.task.clone()} />
            <div role="status" ref={warning_ref}>{warning_view(warning.as_ref())}</div>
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
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct StepErrorsProps {
    /// Whether this is the place among the fields, or the one below the form.
    #[prop_or_default]
    pub in_form: bool,
}

/// The errors of the step that is picked. They have a row of their own below the form, where they
/// stay in view and cover no field. A phone has no room for that, and has them among the fields.
#[component]
pub fn StepErrors(&StepErrorsProps { in_form }: &StepErrorsProps) -> Html {
    let slice = use_slice(|model| {
        let number = model.mode.deck_step()?;
        let deck = &model.parts.deck;
        let faults = deck.step_faults(model.documents.deck()?, number);
        let errors = error_sentences(&faults, &deck.unanswered_facts(number));
        Some((errors, model.view.screen().is_phone()))
    });
    let errors = match &*slice {
        Some((errors, is_phone)) if *is_phone == in_form => &errors[..],
        _ => &[],
    };
    let error_view = |error: &String| html! { <p class="judgement wrong">{message(error)}</p> };
    html! {
        <div class="deck-errors" role="status">{for errors.iter().map(error_view)}</div>
    }
}

/// The step's errors, or if it has none, the facts that the solver could not work out.
fn error_sentences(faults: &[Diagnostic], unanswered: &[String]) -> Vec<String> {
    if !faults.is_empty() {
        let sentence = |fault: &Diagnostic| as_sentence(format!("{}; {}", fault.cause, fault.fix));
        // The form shows no line numbers, so one error on several lines is listed once.
        return without_repeats(faults.iter().map(sentence));
    }

    without_repeats(unanswered.iter().cloned())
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
            placeholder="Optional. Shown with the answer"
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
