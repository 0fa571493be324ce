//! The top of the Answer tab: the selected vertex's verdict, its reason, and a field that asks
//! whether the value reaches a bound.

use casement::internal::api::report::reaches;
use casement::internal::format::number::{parse, parse_bound};
use casement::internal::game::{Number, PlayPayoff, VertexId, number};
use casement::internal::reason::headline;
use casement::internal::solve::{Solution, VertexAnswer};
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::notice::as_sentence;
use crate::model::reasons::Topic;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::views::dom::{CANVAS, PANEL, has_focus, scroll_to_top};
use crate::views::play::PlayFromHere;
use crate::views::reasons::ReasonView;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Field, name, sentence};

#[derive(PartialEq)]
struct SelectedAnswerSlice {
    input: SolverInput,
    vertex: VertexId,
    solution: Option<Shared<Solution>>,
    is_hidden: bool,
}

/// A bound that the user has typed.
struct TypedBound {
    text: String,
    value: Number,
}

#[component]
pub fn SelectedAnswer() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        Some(SelectedAnswerSlice {
            input: model.game.input.clone()?,
            vertex: model.context().focus()?,
            solution: model.analysis.shown(),
            is_hidden: model.view.hidden,
        })
    });
    let bound = use_state(|| None::<TypedBound>);
    let topic = *use_slice(|model| model.parts.reasons.topic);
    let has_selection = *use_slice(|model| model.view.selection.focus().is_some());
    use_effect_with((topic, has_selection), move |_| scroll_after_canvas_click());

    let Some(SelectedAnswerSlice { input, vertex, solution, is_hidden }) = &*slice else {
        return Html::default();
    };
    if *is_hidden {
        return hidden_answer(&store, input.game().name(*vertex));
    }

    let is_expected = input.question().is_expected();
    let answer = solution.as_ref().map(|solution| &solution.vertices()[vertex.index()]);
    // The reason for a move has a headline of its own, which replaces the verdict.
    let is_about_a_move = matches!(topic, Some(Topic::Move(..)));
    let is_about_the_verdict = matches!(topic, Some(Topic::Verdict(_)));
    let verdict = if is_about_a_move { None } else { answer };

    // The verdict rounds a long number, so that is written out in full below it.
    let is_brief = if is_expected { number::is_brief_payoff } else { number::is_brief };
    let is_long = |value: &&Number| !is_brief(value);
    let long_value = answer.and_then(|answer| answer.value.as_ref()).filter(is_long);
    let long_worst_case = answer.and_then(|answer| answer.worst_case.as_ref()).filter(is_long);
    html! {
        <div class="selected">
            <div class="verdict" role="status">
                if let Some(answer) = verdict {
                    <p class="lead">{sentence(&headline(input.game(), *vertex, answer))}</p>
                }
            </div>
            if let Some(value) = long_value {
                <p class="exact" tabindex="0">
                    {number::precise(value)}{". Exactly "}<strong>{value.to_string()}</strong>
                </p>
            }
            if let Some(worst_case) = long_worst_case {
                <p class="exact" tabindex="0">
                    {"At worst exactly "}<strong>{worst_case.to_string()}</strong>
                </p>
            }
            if input.question().expected_payoff() == Some(PlayPayoff::BoundedWindows) {
                <p class="quiet">
                    {"A play pays x if its windows stay bounded at every threshold below x, and at \
                      none above x. At x itself they may or may not."}
                </p>
            }
            if is_about_the_verdict || is_about_a_move {
                <ReasonView without_headline={is_about_the_verdict} />
            }
            {bound_question(&bound, answer, is_expected)}
        </div>
    }
}

/// What is selected on the canvas is explained at the top of the panel, so the panel scrolls there.
/// A selection made in the panel itself must not scroll away.
fn scroll_after_canvas_click() {
    if has_focus(CANVAS) {
        scroll_to_top(PANEL);
    }
}

fn hidden_answer(store: &Store, vertex: &str) -> Html {
    html! {
        <div class="selected">
            <p class="lead">{"From "}{name(vertex)}{", how well can Player 1 do?"}</p>
            <p class="quiet">{"The answers are hidden, so that you can guess first."}</p>
            <p>
                <button class="primary" onclick={store.on(Command::Hide(false))}>
                    {"Reveal the answers"}
                </button>
            </p>
        </div>
    }
}

/// The row that asks whether the value reaches a bound, and answers.
fn bound_question(
    bound: &UseStateHandle<Option<TypedBound>>,
    answer: Option<&VertexAnswer>,
    is_expected: bool,
) -> Html {
    let question = if is_expected { "Can she expect" } else { "Is the value at least" };
    let label = if is_expected { "A payoff to reach" } else { "A probability to reach" };
    let text = bound.as_ref().map(|bound| bound.text.clone()).unwrap_or_default();
    let reply = answer.zip(bound.as_ref()).map(|(answer, bound)| yes_or_no(answer, &bound.value));

    let bound = bound.clone();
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
            <PlayFromHere />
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
