//! The Certificate tab. It lists the answer's value classes, and the conditions that the verifier
//! checked on them.

use casement::internal::game::number::grouped;
use casement::internal::game::{Game, Phrase, Sentence, VertexId};
use casement::internal::verify::{CONDITIONS_ON_BOUNDS, ValueClass};
use yew::prelude::*;

use super::exact::FractionsOffer;
use crate::model::answer::class_colour;
use crate::model::command::Command;
use crate::model::notice::as_sentence;
use crate::model::shown::SolverInput;
use crate::model::view::Tab;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{sentence, use_shown_items};

const CLASSES_AT_FIRST: usize = 50;

#[component]
pub fn CertificateView() -> Html {
    let store = use_store();
    let solution = use_slice(|model| model.analysis.shown());
    let input = use_slice(|model| model.game.input.clone());
    let is_hidden = *use_slice(|model| model.view.hidden);
    let shown = use_shown_items(CLASSES_AT_FIRST);

    let solution = (*solution).as_ref();
    let certificate = solution.and_then(|solution| solution.answer.certificate());
    let what_was_checked = solution.map(|solution| solution.what_was_checked());
    let why_there_is_none =
        if is_hidden { "The answers are hidden." } else { "There is no whole answer to certify. " };
    let classes = certificate.map_or(&[][..], |certificate| certificate.classes());
    let class_count = classes.len();
    let row = |(index, class)| {
        Some(class_row(class, class_colour(index, class_count), (*input).as_ref()?))
    };
    html! {
        <>
            <p class="row spread">
                <span class="lead">{"The certificate"}</span>
                <button onclick={store.on(Command::ShowTab(Tab::Answer))}>
                    {"Back to the answer"}
                </button>
            </p>
            if let Some(certificate) = certificate {
                <p class="quiet">
                    {"Vertices of one value form a class. Its boundary, drawn with a heavy \
                      outline, is where chance can move to another value."}
                </p>
                <table class="classes">
                    <thead>
                        <tr>
                            <th>{"Value"}</th>
                            <th>{"Class"}</th>
                            <th>{"Boundary"}</th>
                        </tr>
                    </thead>
                    <tbody>
                        {for classes.iter().enumerate().take(shown.count()).flat_map(row)}
                    </tbody>
                </table>
                {shown.offer_more(class_count, "more class", "more classes")}
                <h2>{"What was checked"}</h2>
                <p>{what_was_checked}</p>
                <ul class="conditions">
                    for condition in certificate.conditions().iter() {
                        <li>{as_sentence(condition)}</li>
                    }
                </ul>
                if let Some(states) = certificate.unfolded_states() {
                    <p class="quiet">{unfolding_note(states)}</p>
                }
                <p class="quiet">
                    {"Only the true values meet these conditions. The check is exact."}
                </p>
            } else if solution.is_some_and(|solution| solution.has_only_bounds()) {
                <p>
                    {"Each value has a lower and an upper bound. Floating point only proposed \
                      them, and they were then proved in exact arithmetic. "}
                    {what_was_checked}
                </p>
                <p>{"The bounds meet these conditions, as only true bounds can:"}</p>
                <ul class="conditions">
                    for condition in CONDITIONS_ON_BOUNDS.iter() {
                        <li>{*condition}</li>
                    }
                </ul>
                if (*input).as_ref().is_some_and(|input| input.question().is_unfolded()) {
                    <p class="quiet">
                        {"These were checked on the game unfolded with its open window."}
                    </p>
                }
                <FractionsOffer />
            } else {
                <p class="quiet">{why_there_is_none}{what_was_checked}</p>
            }
        </>
    }
}

/// A model's choice comes with its state, as in `repair at wear=3`.
fn label(game: &Game, vertex: VertexId) -> Phrase {
    game.label(vertex).with_text(game.brief_mention(vertex))
}

fn class_row(class: &ValueClass, colour: String, input: &SolverInput) -> Html {
    let names = |vertices: &[VertexId]| {
        sentence(&Sentence::vertices(vertices.iter().map(|&vertex| label(input.game(), vertex))))
    };
    html! {
        <tr>
            <th scope="row">
                <span class={classes!("swatch", colour)} aria-hidden="true" />
                {input.question().brief(&class.value)}
            </th>
            <td>{names(&class.vertices)}</td>
            <td>
                if class.boundary.is_empty() {
                    <span class="quiet">{"none"}</span>
                } else {
                    {names(&class.boundary)}
                }
            </td>
        </tr>
    }
}

fn unfolding_note(states: usize) -> String {
    format!(
        "These were checked on the game unfolded with its open window, which has {} states.",
        grouped(states)
    )
}
