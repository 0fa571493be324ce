//! Passes the model's layout to presenting.css, and fits a step's text and pictures to their room.

use gloo::events::EventListener;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget};
use yew::prelude::*;

use crate::model::canvas::{ProjectorLayout, TextPlace};
use crate::views::dom::find;
use crate::views::store::use_slice;

/// The sizes that the text may have, in pixels before the layout's scale.
const LARGEST_TEXT: u32 = 26;
const SMALLEST_TEXT: u32 = 18;
/// The pixels by which the smallest text below the game gets more height at a time.
const HEIGHT_STEP: usize = 24;
/// The greatest zoom of the pictures under the game, in tenths, before the layout's scale.
const LARGEST_PICTURES: f64 = 12.0;
/// Their least zoom, in tenths.
const SMALLEST_PICTURES: u32 = 8;

/// The custom properties that presenting.css lays the page out by.
pub fn projector_style(layout: &ProjectorLayout) -> String {
    let ProjectorLayout { scale, text, spare_height } = *layout;
    let (TextPlace::Beside { width: length } | TextPlace::Below { height: length, .. }) = text;
    format!("--scale: {scale:.2}; --panel: {length}px; --spare-height: {spare_height}px")
}

#[derive(PartialEq, Properties)]
pub struct StepFitterProps {
    pub layout: ProjectorLayout,
}

/// Draws nothing, and fits the step again whenever it may have changed. A clicker cannot scroll, so
/// the step should be whole.
#[component]
pub fn StepFitter(&StepFitterProps { layout }: &StepFitterProps) -> Html {
    let causes = use_slice(|model| {
        let study = model.mode.study()?;
        let content = (study.facts.clone(), study.work.clone(), study.exhibition.clone());
        let switches = (study.is_revealed, study.is_aside_unfolded, study.is_as_described);
        let room = (model.view.tab, model.parts.canvas.size());
        Some((study.place.clone(), content, switches, room, study.judging.status()))
    });
    use_effect_with((causes, layout), move |_| {
        fit_step(&layout);
        // A formula's font may come after the formula.
        let fonts = js_sys::Reflect::get(&document(), &"fonts".into()).ok();
        let fonts = fonts.and_then(|fonts| fonts.dyn_into::<EventTarget>().ok());
        let refit = move |_: &Event| fit_step(&layout);
        let listener = fonts.map(|fonts| EventListener::new(&fonts, "loadingdone", refit));
        || drop(listener)
    });

    // The text only shrinks during a play, so that it does not jump at every move.
    let play = use_slice(|model| model.mode.study()?.playing.as_ref()?.play.clone());
    use_effect_with(play, move |_| {
        if find(".lesson-body").is_some_and(|text| !is_whole(&text)) {
            fit_step(&layout);
        }
    });
    Html::default()
}

/// Whether the text needs no scrolling.
fn is_whole(text: &Element) -> bool {
    text.scroll_height() <= text.client_height() && text.scroll_width() <= text.client_width()
}

fn fit_step(layout: &ProjectorLayout) {
    let Some(panel) = find(".panel") else { return };
    match find(".lesson-body") {
        Some(text) => fit_text(&text, &panel, layout.text),
        None => set_style(&panel, ""),
    }
    if let Some(pictures) = find(".pictures.under-game") {
        fit_pictures(&pictures, layout);
    }
}

/// Gives the text the largest size at which it needs no scrolling, or else the smallest.
fn fit_text(text: &Element, panel: &Element, place: TextPlace) {
    let (left, top) = (text.scroll_left(), text.scroll_top());
    let fits = |size: u32, extra_height: usize| {
        set_style(panel, &format!("--text-size: {size}; --extra-height: {extra_height}px"));
        is_whole(text)
    };
    let reserve = match place {
        TextPlace::Beside { .. } => 0,
        TextPlace::Below { reserve, .. } => reserve as usize,
    };

    let has_fitted = (SMALLEST_TEXT..=LARGEST_TEXT).rev().any(|size| fits(size, 0))
        || (0..reserve).step_by(HEIGHT_STEP).any(|extra| fits(SMALLEST_TEXT, extra))
        || fits(SMALLEST_TEXT, reserve);
    if !has_fitted {
        text.scroll_to_with_x_and_y(left.into(), top.into());
    }
}

/// Sizes the pictures to the height that the game can spare. If that is little, they keep their
/// ordinary size and the game gives way.
fn fit_pictures(pictures: &Element, layout: &ProjectorLayout) {
    let smallest = if layout.has_height_for_pictures() { SMALLEST_PICTURES } else { 10 };
    let largest = (LARGEST_PICTURES * layout.scale) as u32;
    for tenths in (smallest..=largest).rev() {
        set_style(pictures, &format!("--picture-zoom: {tenths}0%"));
        if f64::from(pictures.scroll_height()) < layout.spare_height {
            return;
        }
    }
}

fn set_style(element: &Element, style: &str) {
    let _ = element.set_attribute("style", style);
}
