//! The certificate that was checked on the answer: its classes, and the conditions that held.

use casement::internal::game::number::grouped;
use casement::internal::game::{Sentence, VertexId};
use casement::internal::verify::ValueClass;
use yew::prelude::*;

use crate::model::answer::class_colour;
use crate::model::command::Command;
use crate::model::notice::as_sentence;
use crate::model::view::Tab;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{sentence, use_shown_items};

const CLASSES_AT_FIRST: usize = 50;

#[component]
pub fn CertificateView() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        (model.analysis.shown(), model.documents.content().clone(), model.view.hidden)
    });
    let shown = use_shown_items(CLASSES_AT_FIRST);
    let (solution, content, hidden) = &*slice;
    let certificate = solution.as_ref().and_then(|solution| solution.answer.certificate());
    let checked = solution.as_ref().map(|solution| solution.what_was_checked());
    let names = |vertices: &[VertexId]| {
        sentence(&Sentence::names(vertices.iter().map(|&vertex| content.sketch().name(vertex))))
    };
    let row = |(index, class): (usize, &ValueClass)| {
        html! {
            <tr>
                <th scope="row"><span class={classes!("swatch", class_colour(index))} aria-hidden="true" />{content.sketch().question.brief(&class.value)}</th>
                <td>{names(&class.vertices)}</td>
                <td>if class.boundary.is_empty() { <span class="quiet">{"none"}</span> } else { {names(&class.boundary)} }</td>
            </tr>
        }
    };
    html! { <>
        <p class="row spread">
            <span class="lead">{"The certificate"}</span>
            <button onclick={store.on(Command::ShowTab(Tab::Answer))}>{"Back to the answer"}</button>
        </p>
        if let Some(certificate) = certificate {
            <p class="quiet">
                {"Vertices of one value form a class. Its boundary, drawn with a heavy outline, is where chance can move to another value."}
            </p>
            <table class="classes">
                <thead><tr><th>{"Value"}</th><th>{"Class"}</th><th>{"Boundary"}</th></tr></thead>
                <tbody>{for certificate.classes().iter().enumerate().take(shown.count()).map(row)}</tbody>
            </table>
            {shown.offer_more(certificate.classes().len(), "more class", "more classes")}
            <h2>{"What was checked"}</h2>
            <p>{checked}</p>
            <ul class="conditions">{for certificate.conditions().iter().map(|condition| html! { <li>{as_sentence(condition)}</li> })}</ul>
            if let Some(states) = certificate.unfolded_states() {
                <p class="quiet">{format!("These were checked on the game unfolded with its open window, which has {} states.", grouped(states))}</p>
            }
            <p class="quiet">{"Only the true values meet these conditions. The check is exact."}</p>
        } else {
            <p class="quiet">{if *hidden { "The answers are hidden." } else { "There is no whole answer to certify. " }}{checked}</p>
        }
    </> }
}
