//! The selected vertex's answer, why, and whether it reaches a bound.

use casement::internal::format::number::{parse, parse_bound};
use casement::internal::game::{Number, PlayPayoff, number};
use casement::internal::reason::headline;
use casement::internal::solve::VertexAnswer;
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::notice::as_sentence;
use crate::model::reasons::Topic;
use crate::views::dom::{CANVAS, PANEL, has_focus, scroll_to_answer, scroll_to_top};
use crate::views::play::PlayFromHere;
use crate::views::reasons::ReasonView;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Field, name, sentence};

#[component]
pub fn Selected() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();

        Some((
            context.game.input.clone()?,
            context.focus()?,
            model.analysis.shown(),
            context.view.hidden,
        ))
    });
    let bound = use_state(|| None::<(String, Number)>);
    let (topic, is_picked) =
        *use_slice(|model| (model.parts.reasons.topic, model.view.selection.focus().is_some()));
    // What is picked on the canvas is told at the top. What is picked in the panel must not scroll
    // away.
    use_effect_with((topic, is_picked), |&(_, is_picked)| match has_focus(CANVAS) {
        true if is_picked => scroll_to_answer(),
        true => scroll_to_top(PANEL),
        false => {}
    });
    let &Some((ref input, vertex, ref solution, hidden)) = &*slice else { return Html::default() };
    if hidden {
        return html! { <div class="selected">
            <p class="lead">{"From "}{name(input.game().name(vertex))}{", how well can Player 1 do?"}</p>
            <p class="quiet">{"The answers are hidden, so that you can guess first."}</p>
            <p><button class="primary" onclick={store.on(Command::Hide(false))}>{"Reveal the answers"}</button></p>
        </div> };
    }
    let answer = solution.as_ref().map(|solution| &solution.vertices()[vertex.index()]);
    let is_expected = input.question().is_expected();
    let ask = {
        let bound = bound.clone();
        move |text: String| {
            let parsed = (!text.trim().is_empty())
                .then(|| if is_expected { parse(&text) } else { parse_bound(&text) })
                .transpose();
            bound.set(parsed.clone().ok().flatten().map(|number| (text, number)));
            parsed.map(drop).map_err(as_sentence)
        }
    };
    let is_long = |value: &&Number| {
        !if is_expected { number::is_brief_payoff(value) } else { number::is_brief(value) }
    };
    let long_value = answer.and_then(|answer| answer.value.as_ref()).filter(is_long);
    let long_worst = answer.and_then(|answer| answer.worst_case.as_ref()).filter(is_long);
    let (asked, label) = match is_expected {
        true => ("Can she expect", "A payoff to reach"),
        false => ("Is the value at least", "A probability to reach"),
    };
    html! {
        <div class="selected">
            <div class="verdict" role="status">
                if let Some(answer) = answer.filter(|_| !matches!(topic, Some(Topic::Move(..)))) {
                    <p class="lead">{sentence(&headline(input.game(), vertex, answer))}</p>
                }
            </div>
            if let Some(value) = long_value {
                <p class="exact" tabindex="0">{number::precise(value)}{". Exactly "}<strong>{value.to_string()}</strong></p>
            }
            if let Some(worst) = long_worst {
                <p class="exact" tabindex="0">{"At worst exactly "}<strong>{worst.to_string()}</strong></p>
            }
            if input.question().expected_payoff() == Some(PlayPayoff::BoundedWindows) {
                <p class="quiet">{"A play pays x if its windows stay bounded at every threshold below x, and at none above x. At x itself they may or may not."}</p>
            }
            if let Some(Topic::Verdict(_) | Topic::Move(..)) = topic {
                <ReasonView without_headline={matches!(topic, Some(Topic::Verdict(_)))} />
            }
            <p class="row">
                {asked}
                <Field {label} placeholder="3/4" value={bound.as_ref().map(|(text, _)| text.clone()).unwrap_or_default()} oninput={ask} />
                {"?"}
                <strong class="reaches" role="status">{answer.zip(bound.as_ref()).map(|(answer, (_, bound))| verdict(answer, bound))}</strong>
                <PlayFromHere />
            </p>
        </div>
    }
}

fn verdict(answer: &VertexAnswer, bound: &Number) -> &'static str {
    match casement::internal::api::report::reaches(answer, bound) {
        Some(true) => "Yes",
        Some(false) => "No",
        None => "Unknown",
    }
}
