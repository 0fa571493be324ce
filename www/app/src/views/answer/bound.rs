//! A field that asks whether the selected vertex's value reaches a bound.

use casement::internal::format::number::{parse, parse_bound};
use casement::internal::game::{Number, PayoffKind, Question};
use casement::internal::solve::VertexAnswer;
use yew::prelude::*;

use crate::model::notice::as_sentence;
use crate::views::store::use_slice;
use crate::views::widgets::Field;

/// A bound that the user has typed.
struct TypedBound {
    text: String,
    value: Number,
}

#[component]
pub fn BoundQuestion() -> Html {
    let asked_question = use_slice(|model| model.game.sketch().question.clone());
    let is_expected = asked_question.is_expected();
    let answer = use_slice(|model| {
        let vertex = model.context().judged_vertex()?;
        model.analysis.shown()?.vertices().get(vertex.index()).cloned()
    });
    let bound = use_state(|| None::<TypedBound>);

    let (question, label) = match asked_question.value_kind() {
        _ if !is_expected => ("Is the value at least", "A probability to reach"),
        PayoffKind::Gains => ("Can Player 1 expect", "A payoff to reach"),
        PayoffKind::Costs => ("Is the expected cost at most", "A cost to keep within"),
    };
    let text = bound.as_ref().map(|bound| bound.text.clone()).unwrap_or_default();
    let asked = (*answer).as_ref().zip(bound.as_ref());
    let reply = asked.map(|(answer, bound)| yes_or_no(answer, &asked_question, &bound.value));

    let oninput = move |text: String| match read_bound(text, is_expected) {
        Ok(typed) => {
            bound.set(typed);
            Ok(())
        }
        Err(message) => {
            bound.set(None);
            Err(message)
        }
    };
    html! {
        <p class="row">
            {question}
            <Field {label} placeholder="3/4" value={text} {oninput} />
            {"?"}
            <strong class="reaches" role="status">{reply}</strong>
        </p>
    }
}

/// An empty field holds no bound, and is not an error.
fn read_bound(text: String, is_expected: bool) -> Result<Option<TypedBound>, String> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    let parsed = if is_expected { parse(&text) } else { parse_bound(&text) };
    let value = parsed.map_err(as_sentence)?;
    Ok(Some(TypedBound { text, value }))
}

/// Whether the value is as good for Player 1 as the bound.
fn yes_or_no(answer: &VertexAnswer, question: &Question, bound: &Number) -> &'static str {
    let kind = question.value_kind();
    let as_gain = if kind.is_costs() { &answer.negated() } else { answer };
    match as_gain.reaches(PayoffKind::Gains, &kind.to_gain(bound)) {
        Some(true) => "Yes",
        Some(false) => "No",
        None if answer.bounds.is_some() => "Too close to tell without the exact fraction",
        None => "Unknown",
    }
}
