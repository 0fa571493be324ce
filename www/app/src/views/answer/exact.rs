//! The line below the verdict that gives a long number in full, or offers the exact values where
//! there are only bounds.

use casement::internal::game::{Bounds, Number, number};
use casement::internal::solve::VertexAnswer;
use yew::prelude::*;

use crate::model::answer::{AnswerMsg, Fractions};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::job_status;

/// Shows nothing unless the answer has bounds in place of exact values.
#[component]
pub fn FractionsOffer() -> Html {
    let store = use_store();
    let fractions = use_slice(|model| model.analysis.shown().and(model.analysis.fractions()));
    let Some(fractions) = &*fractions else { return Html::default() };
    html! {
        <div class="fractions">
            <p class="quiet">
                {"Probabilities between 0 and 1 have proved bounds. Their exact fractions take \
                  longer to find. Reasons, plays, charts and exports have to wait for those."}
            </p>
            {match fractions {
                Fractions::NotAsked => html! {
                    <button onclick={store.on(AnswerMsg::FindFractions)}>
                        {"Find the exact fractions"}
                    </button>
                },
                Fractions::Asked(status) => job_status(status),
            }}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ExactNumbersProps {
    pub answer: VertexAnswer,
}

/// The answer's numbers that the verdict has rounded, or else the bounds that stand in for them.
#[component]
pub fn ExactNumbers(ExactNumbersProps { answer }: &ExactNumbersProps) -> Html {
    let store = use_store();
    let shows_long = *use_slice(|model| model.parts.answer.shows_long_fractions);

    let is_brief = if answer.is_expected() { number::is_brief_payoff } else { number::is_brief };
    let line = |lead: &str, number: &Option<Number>| {
        let number = number.as_ref().filter(|number| !is_brief(number))?;
        let is_long = number::is_long(number);
        let label = if shows_long { "Hide the fraction" } else { "Show the exact fraction" };
        let onclick = store.on(AnswerMsg::ShowLongFractions(!shows_long));
        Some(html! {
            <p class="exact">
                {lead.to_owned()}{number::precise(number)}{". "}
                if is_long {
                    <button class="plain" {onclick}>{label}</button><br />
                }
                if shows_long || !is_long {
                    {in_full(number)}
                }
            </p>
        })
    };
    let bounds = answer.bounds_in_place_of_value();
    html! {
        <>
            if let Some([lower, upper]) = bounds.map(Bounds::padded_texts) {
                <p class="exact">
                    {"Before rounding, the proved bounds are "}<strong>{lower}</strong>
                    {" and "}<strong>{upper}</strong>{"."}
                </p>
            }
            {line("The value is ", &answer.value)}
            {line("The worst case is ", &answer.worst_case)}
        </>
    }
}

/// The whole fraction. If it has no room, the style cuts off each of its two parts with an
/// ellipsis, since lines of digits without their bar could be misread.
fn in_full(number: &Number) -> Html {
    const MOST_CHARACTERS: usize = 70;
    let text = number.to_string();
    match text.split_once('/') {
        Some((above, below)) if text.len() > MOST_CHARACTERS => {
            let digits =
                |part: &str| number::counted(part.trim_start_matches('-').len(), "digit", "digits");
            let size = format!(
                "The exact fraction has {} above its bar and {} below. ",
                digits(above),
                digits(below)
            );
            html! {
                <>
                    {size}{"Select it to copy them all."}
                    <strong class="cut"><span>{above}</span>{"/"}<span>{below}</span></strong>
                </>
            }
        }
        Some(_) | None => html! { <>{"Exactly "}<strong>{text}</strong></> },
    }
}
