//! What marks write beside edges: memory states, and the labels of a reason's captions.

use yew::prelude::*;

use super::svg;
use crate::model::canvas::paint::PlacedNote;
use crate::views::store::use_slice;

/// The notes are left out while a drag moves the edges. They are hidden from screen readers, which
/// get the same facts from the edges' descriptions.
#[component]
pub fn EdgeNotes() -> Html {
    let slice = use_slice(|model| {
        let canvas = &model.parts.canvas;
        let mut edge_marks = canvas.marks.iter().flat_map(|marks| marks.edges.values());
        let is_shown = canvas.preview.is_none() && edge_marks.any(|mark| !mark.notes.is_empty());
        is_shown.then(|| (model.game.drawing.clone(), canvas.marks.clone()))
    });
    let Some((drawing, marks)) = &*slice else { return Html::default() };

    let notes = PlacedNote::all(drawing, marks).into_iter().map(edge_note);
    html! { <g aria-hidden="true">{for notes}</g> }
}

fn edge_note(PlacedNote { centre, note, is_faded }: PlacedNote) -> Html {
    let class = classes!(
        "edge-note",
        note.class,
        note.is_pin.then_some("pin"),
        is_faded.then_some("faded"),
    );
    html! {
        <g {class} transform={svg::translate(centre)}>
            if note.is_pin {
                <rect x="-14" y="-10" width="28" height="20" rx="6" />
            }
            <text y="4.5">{note.text}</text>
        </g>
    }
}
