//! The buttons that zoom the canvas.

use yew::prelude::*;

use crate::model::canvas::{Intent, ZOOM_STEP};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Icon;

/// Appears on a phone that shows only a part of the game.
#[component]
pub fn WholeGameButton() -> Html {
    let store = use_store();
    let is_cropped = *use_slice(|model| model.parts.canvas.is_cropped(&model.context()));
    html! {
        if is_cropped {
            <button class="whole-game" onclick={store.on(Intent::ShowWholeGame)}>
                {"Whole game"}
            </button>
        }
    }
}

/// Includes a Fit button if the canvas takes no edits, since the toolbar then has none.
#[component]
pub fn ZoomButtons() -> Html {
    let store = use_store();
    let is_editable = *use_slice(|model| model.context().is_editable());

    let zoom_button = |label: &'static str, icon: Icon, factor: f64| {
        let onclick = store.on(Intent::zoom(factor));
        html! { <button class="plain" aria-label={label} title={label} {onclick}>{icon}</button> }
    };
    html! {
        <div class={classes!("float", "zoom", is_editable.then_some("optional"))}>
            {zoom_button("Zoom out", Icon::Minus, 1.0 / ZOOM_STEP)}
            {zoom_button("Zoom in", Icon::Plus, ZOOM_STEP)}
            if !is_editable {
                <button class="plain" onclick={store.on(Intent::ShowWholeGame)}>{"Fit"}</button>
            }
        </div>
    }
}
