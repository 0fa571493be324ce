//! What marks write beside edges: memory states, and the numbers of a reason's captions.

use yew::prelude::*;

use crate::model::canvas::paint::PlacedNote;
use crate::views::store::use_slice;

/// The edges' own descriptions say the same to a screen reader.
#[component]
pub fn EdgeNotes() -> Html {
    let slice = use_slice(|model| {
        let context = &model.context();
        let marks = &model.parts.canvas.marks;
        let canvas = &model.parts.canvas;

        let has_notes =
            marks.iter().any(|marks| marks.edges.values().any(|mark| !mark.notes.is_empty()));
        (has_notes && canvas.preview.is_none())
            .then(|| (context.game.drawing.clone(), marks.clone()))
    });
    let Some((drawing, marks)) = &*slice else { return Html::default() };
    let note = |PlacedNote { centre, note, is_faded }| {
        html! {
            <g class={classes!("edge-note", note.class, note.is_pin.then_some("pin"), is_faded.then_some("faded"))} transform={format!("translate({centre})")}>
                if note.is_pin { <circle r="11" /> }
                <text y="4.5">{note.text}</text>
            </g>
        }
    };
    html! { <g aria-hidden="true">{for PlacedNote::all(drawing, marks).into_iter().map(note)}</g> }
}
