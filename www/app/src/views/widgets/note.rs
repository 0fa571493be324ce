//! A note on the game, with its fix.

use casement::internal::format::game::TextFix;
use yew::prelude::*;

use super::text::message;
use crate::model::shown::Note;

/// An item of a list.
pub fn note(Note { text, fix }: &Note, onfix: Callback<TextFix>) -> Html {
    let button = |fix: &TextFix| {
        let (label, fix) = (fix.label.clone(), fix.clone());
        // By a second click, another note's button may have moved under the pointer.
        let onclick = move |event: MouseEvent| {
            if event.detail() < 2 {
                onfix.emit(fix.clone());
            }
        };
        html! { <button {onclick}>{label}</button> }
    };
    html! { <li class="note"><span>{message(text)}</span>{fix.as_ref().map(button)}</li> }
}
