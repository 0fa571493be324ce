//! The canvas: the game drawn, with the bars and fields that float over it.

mod edge_notes;
mod figures;
mod guides;
mod in_place;
mod legend;
mod problems;
mod selection_bar;
mod surface;
mod toolbar;

use yew::prelude::*;

use crate::views::store::use_slice;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// SVG drawn over the game, in the game's coordinates.
    #[prop_or_default]
    pub overlay: Html,
}

#[component]
pub fn Canvas(props: &Props) -> Html {
    let (is_out_of_date, has_selection) = *use_slice(|model| {
        (model.game.drawing.out_of_date, model.view.selection.focus().is_some())
    });
    html! {
        <section class={classes!("canvas", is_out_of_date.then_some("out-of-date"))} aria-label="Canvas">
            <toolbar::Toolbar />
            <surface::Surface><edge_notes::EdgeNotes />{props.overlay.clone()}</surface::Surface>
            <div class="canvas-foot">
                <toolbar::WholeGameButton />
                <problems::Problems />
                if has_selection { <selection_bar::SelectionBar /> }
                <legend::Legend />
            </div>
            <toolbar::ZoomButtons />
            <in_place::InPlaceField />
        </section>
    }
}
