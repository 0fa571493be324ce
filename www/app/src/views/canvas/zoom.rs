//! The buttons that zoom the canvas.

use yew::prelude::*;

use crate::model::canvas::{Intent, ZOOM_STEP};
use crate::views::dom;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Icon;

#[component]
pub fn ZoomButtons() -> Html {
    let store = use_store();
    let is_cropped = *use_slice(|model| model.parts.canvas.is_cropped(&model.context()));
    let is_moved = *use_slice(|model| model.parts.canvas.is_camera_fixed());
    let offers_zoom = *use_slice(|model| model.parts.canvas.offers_zoom(&model.context()));

    let zoom_button = |label: &'static str, icon: Icon, factor: f64| {
        let onclick = store.on(Intent::zoom(factor));
        html! {
            <button class="plain step" aria-label={label} title={label} {onclick}>{icon}</button>
        }
    };
    // The button goes away once pressed, so it passes the keyboard's focus on.
    let fit = store.on(Intent::ShowWholeGame).reform(|_| dom::focus(dom::CANVAS));
    html! {
        <div class="zoom">
            if is_cropped || is_moved {
                <button class="plain fit" title="Show the whole game" onclick={fit}>
                    {if is_cropped { "Whole game" } else { "Fit" }}
                </button>
            }
            if offers_zoom {
                {zoom_button("Zoom out", Icon::Minus, 1.0 / ZOOM_STEP)}
                {zoom_button("Zoom in", Icon::Plus, ZOOM_STEP)}
            }
        </div>
    }
}
