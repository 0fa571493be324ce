//! A field that asks whether the selected vertex's value reaches a bound.

use casement::internal::api::report::reaches;
use casement::internal::format::number::{parse, parse_bound};
use casement::internal::game::Number;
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
    let is_expected = *use_slice(|model| model.game.sketch().question.is_expected());
    let answer = use_slice(|model| {
        let vertex = model.context().focus()?;
        model.analysis.shown()?.vertices().get(vertex.index()).cloned()
    });
    let bound = use_state(|| None::<TypedBound>);

    let question = if is_expected { "Can Player 1 expect" } else { "Is the value at least" };
    let label = if is_expected { "A payoff to reach" } else { "A probability to reach" };
    let text = bound.as_ref().map(|bound| bound.text.clone()).unwrap_or_default();
    let asked = (*answer).as_ref().zip(bound.as_ref());
    let reply = asked.map(|(answer, bound)| yes_or_no(answer, &bound.value));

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

fn yes_or_no(answer: &VertexAnswer, bound: &Number) -> &'static str {
    match reaches(answer, bound) {
        Some(true) => "Yes",
        Some(false) => "No",
        None => "Unknown",
    }
}
