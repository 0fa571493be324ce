//! Passes the model's layout to presenting.css, and fits a step's text to its room.

use gloo::events::EventListener;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::EventTarget;
use yew::prelude::*;

use crate::model::canvas::{ProjectorLayout, TextPlace};
use crate::views::dom::find;
use crate::views::store::use_slice;

/// The sizes that the text may have, in pixels before the layout's scale.
const TEXT_SIZES: std::ops::RangeInclusive<u32> = 19..=26;

/// The custom properties that presenting.css lays the page out by.
pub fn projector_style(layout: &ProjectorLayout) -> String {
    let (TextPlace::Beside { width: length } | TextPlace::Below { height: length }) = layout.text;
    let mut style = format!("--scale: {:.2}; --panel: {length}px", layout.scale);
    if let Some(height) = layout.spare_height {
        style += &format!("; --spare-height: {height}px");
    }
    style
}

/// Draws nothing, and fits the step's text again whenever that may have changed. A clicker cannot
/// scroll, so the text should be whole.
#[component]
pub fn TextFitter() -> Html {
    let causes = use_slice(|model| {
        let study = model.mode.study()?;
        let text = (study.facts.clone(), study.work.clone(), study.exhibition.clone());
        let switches = (study.is_revealed, study.is_aside_unfolded, study.is_as_described);
        let room = (model.view.tab, model.parts.canvas.size());
        Some((study.place.clone(), text, switches, room))
    });
    use_effect_with(causes, |_| fit_text());
    use_effect_with((), |()| {
        let fonts = js_sys::Reflect::get(&document(), &"fonts".into()).ok();
        let fonts = fonts.and_then(|fonts| fonts.dyn_into::<EventTarget>().ok());
        let listener = fonts.map(|fonts| EventListener::new(&fonts, "loadingdone", |_| fit_text()));
        || drop(listener)
    });
    Html::default()
}

/// Gives the text the largest size at which it needs no scrolling, or else the smallest.
fn fit_text() {
    let Some(text) = find(".lesson-body") else { return };
    let (left, top) = (text.scroll_left(), text.scroll_top());
    for size in TEXT_SIZES.rev() {
        let _ = text.set_attribute("style", &format!("--text-size: {size}px"));
        let is_whole = text.scroll_height() <= text.client_height()
            && text.scroll_width() <= text.client_width();
        if is_whole {
            return;
        }
    }
    text.scroll_to_with_x_and_y(left.into(), top.into());
}
