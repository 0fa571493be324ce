//! The landing game's story, and what a window is.

use casement::internal::editor::Edit;
use casement::internal::game::number::counted;
use casement::internal::play::WindowEnd;
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::introduction::supplier_window;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{name, window_picture};

#[component]
pub fn Introduction() -> Html {
    let (store, window) = (use_store(), use_slice(|model| supplier_window(&model.context())));
    let Some((window, length)) =
        (*window).as_ref().and_then(|window| Some((window, window.length?)))
    else {
        return Html::default();
    };
    let other = if matches!(window.end(), WindowEnd::Closes(_)) && length > 1 {
        length - 1
    } else {
        length + 1
    };
    html! {
        <section class="introduction" aria-label="What a window is">
            <p>
                {"Player 1 is a supplier who, from some day on, must make good every shortfall within "}<strong>{"ℓ\u{a0}days"}</strong>{". "}
                {"A "}<strong>{"window"}</strong>{" opens each day and adds up the payoffs from there. "}
                {"It must close, by getting back to 0 or more, within ℓ\u{a0}steps."}
            </p>
            <div class="row spread">
                {window_picture(window, 50.0)}
                <button class="primary" onclick={store.on(Command::Edit(Edit::SetWindow(other as u32)))}>
                    {format!("Try {}", counted(other, "day", "days"))}
                </button>
            </div>
            <p class="quiet">
                {"She moves at circles. At the diamond, chance picks her customer, "}{name("shop")}{" or "}{name("mill")}
                {". He is Player 2, moves at boxes, and orders when he likes."}
            </p>
        </section>
    }
}
