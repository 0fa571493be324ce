//! The form for one step.

use casement::internal::format::Diagnostic;
use yew::prelude::*;

use super::task::TaskFields;
use super::writing::Writing;
use crate::lessons::{StepEdit, StepForm};
use crate::model::deck::DeckMsg;
use crate::model::notice::as_sentence;
use crate::views::lessons::paragraph;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::message;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub form: StepForm,
    pub faults: Vec<Diagnostic>,
}

#[component]
pub fn StepFields(Props { form, faults }: &Props) -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let deck = &model.parts.deck;
        (deck.solution.clone(), deck.facts.clone())
    });
    let (solution, facts) = &*slice;
    let typing = |edit: fn(String) -> StepEdit| store.with(move |text| DeckMsg::Edit(edit(text)));
    let switch = |label: &'static str, checked: bool, edit: fn(bool) -> StepEdit| {
        html! { <label class="switch"><input type="checkbox" {checked} onchange={store.on(DeckMsg::Edit(edit(!checked)))} />{label}</label> }
    };
    let unknown =
        facts.queries.iter().filter_map(|query| Some((query, facts.get(query)?.as_ref().err()?)));
    let mut troubles: Vec<_> =
        faults.iter().map(|fault| as_sentence(format!("{}; {}", fault.cause, fault.fix))).collect();
    for trouble in unknown.map(|(query, cause)| format!("`{query}` has no answer: {cause}.")) {
        if faults.is_empty() && !troubles.contains(&trouble) {
            troubles.push(trouble);
        }
    }
    html! {
        <div class="deck-form">
            <Writing label="Step title" value={form.title.clone()} oninput={typing(StepEdit::Title)} />
            <Writing label="Words" rows=4 value={form.text.clone()} placeholder="What the class reads beside the game" oninput={typing(StepEdit::Text)} />
            <p class="quiet deck-note">{message("`**bold**`, a vertex `$v1$`, a term `[window]`, or a result from the solver `{value v1}`")}</p>
            <div class="row">
                {switch("Start with answers hidden", form.hidden, StepEdit::Hidden)}
                {switch("Invite to play", form.invites_play, StepEdit::InvitesPlay)}
            </div>
            <TaskFields task={form.task.clone()} />
            if form.task.is_some() {
                if let Some(solution) = solution.as_ref().filter(|_| troubles.is_empty()) { <div class="deck-solution">{paragraph(solution, facts)}</div> }
                <Writing label="Question" rows=2 value={form.question.clone()} oninput={typing(StepEdit::Question)} />
                <Writing label="Hint" value={form.hint.clone()} placeholder="None" oninput={typing(StepEdit::Hint)} />
                <Writing label="Said afterwards" rows=2 value={form.moral.clone()} placeholder="The solver’s answer" oninput={typing(StepEdit::Moral)} />
            }
            if !form.others.is_empty() {
                <p class="quiet deck-note">{"Also set, in the deck’s text: "}{for form.others.iter().map(|line| html! { <><code>{line}</code>{" "}</> })}</p>
            }
            <p class="quiet deck-note">{"What you change on the canvas goes into this step."}</p>
            <div class="in-view" role="status">{for troubles.iter().map(|trouble| html! { <p class="judgement wrong">{message(trouble)}</p> })}</div>
        </div>
    }
}
