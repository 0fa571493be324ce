//! The introduction above the landing game's answer. It tells the game's story, draws one window,
//! and offers a window length at which that window ends differently.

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
    let store = use_store();
    let window = use_slice(|model| supplier_window(&model.context()));
    let Some(window) = &*window else { return Html::default() };
    let Some(length) = window.length else { return Html::default() };

    let closes = matches!(window.end(), WindowEnd::Closes(_));
    let other_length = if closes && length > 1 { length - 1 } else { length + 1 };
    let try_other_length = store.on(Command::Edit(Edit::SetWindow(other_length as u32)));
    html! {
        <section class="introduction" aria-label="What a window is">
            <p>
                {"Player 1 is a supplier who, from some day on, must make good every shortfall \
                  within "}
                <strong>{"ℓ\u{a0}days"}</strong>
                {". "}
                {"A "}
                <strong>{"window"}</strong>
                {" opens each day and adds up the payoffs from there. "}
                {"It must close, by getting back to 0 or more, within ℓ\u{a0}steps."}
            </p>
            <div class="row spread">
                {window_picture(window, 50.0)}
                <button class="primary" onclick={try_other_length}>
                    {format!("Try {}", counted(other_length, "day", "days"))}
                </button>
            </div>
            <p class="quiet">
                {"She moves at circles. At the diamond, chance picks her customer, "}
                {name("shop")}{" or "}{name("mill")}
                {". He is Player 2, moves at boxes, and orders when he likes."}
            </p>
        </section>
    }
}
