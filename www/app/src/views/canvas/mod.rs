//! The canvas: the game drawn, with the bars and fields that float over it.
//!
//! - `surface.rs` is the element that the game is drawn on, and `events.rs` turns its events into
//!   messages.
//! - `graph.rs` draws the game in SVG, from `vertex.rs`, `edge.rs` and the pieces in `svg.rs`.
//!   Over it go `edge_notes.rs` and, during a gesture, `guides.rs`.
//! - `toolbar.rs`, `zoom.rs`, `selection_bar.rs`, `problems.rs`, `legend.rs` and `in_place.rs` are
//!   the HTML that floats over the surface.

mod edge;
mod edge_notes;
mod events;
mod graph;
mod guides;
mod in_place;
mod legend;
mod problems;
mod selection_bar;
mod surface;
mod svg;
mod toolbar;
mod vertex;
mod zoom;

use yew::prelude::*;

use crate::views::store::use_slice;

#[derive(PartialEq, Properties)]
pub struct CanvasProps {
    /// SVG drawn over the game, in the game's coordinates.
    #[prop_or_default]
    pub overlay: Html,
}

#[component]
pub fn Canvas(props: &CanvasProps) -> Html {
    let is_out_of_date = *use_slice(|model| model.game.drawing.out_of_date);
    let has_selection = *use_slice(|model| model.view.selection.focus().is_some());

    let class = classes!("canvas", is_out_of_date.then_some("out-of-date"));
    html! {
        <section {class} aria-label="Canvas">
            <toolbar::Toolbar />
            <surface::Surface>
                <edge_notes::EdgeNotes />
                {props.overlay.clone()}
            </surface::Surface>
            <div class="canvas-foot">
                <zoom::WholeGameButton />
                <problems::Problems />
                if has_selection {
                    <selection_bar::SelectionBar />
                }
                <legend::Legend />
            </div>
            <zoom::ZoomButtons />
            <in_place::InPlaceField />
        </section>
    }
}
