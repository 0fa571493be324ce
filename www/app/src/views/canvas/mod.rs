//! The canvas: the game drawn, with a row of controls above it and another below. Only the
//! field of `in_place.rs` ever lies over the game.
//!
//! - `surface.rs` is the element that the game is drawn on, and `events.rs` turns its events into
//!   messages.
//! - `graph.rs` draws the game in SVG, from `vertex.rs`, `edge.rs` and the pieces in `svg.rs`.
//!   Over it go `edge_notes.rs` and, during a gesture, `guides.rs`.
//! - `problems.rs`, `legend.rs` and `zoom.rs` are below the surface. The page places `toolbar.rs`,
//!   which holds `selection_bar.rs`, above or beside it.
//! - `still.rs` draws the same graph as a picture that only takes clicks, for the welcome.

mod edge;
mod edge_notes;
mod events;
mod graph;
mod guides;
mod in_place;
mod legend;
mod problems;
mod selection_bar;
mod still;
mod surface;
mod svg;
mod toolbar;
mod vertex;
mod zoom;

pub use still::StillGame;
pub use toolbar::{EditButton, Toolbar};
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

    let class = classes!("canvas", is_out_of_date.then_some("out-of-date"));
    html! {
        <section {class} aria-label="Canvas">
            <div class="stage">
                <surface::Surface>
                    <edge_notes::EdgeNotes />
                    {props.overlay.clone()}
                </surface::Surface>
                <in_place::InPlaceField />
            </div>
            <div class="canvas-foot">
                <problems::Problems />
                <legend::Legend />
                <zoom::ZoomButtons />
            </div>
        </section>
    }
}
