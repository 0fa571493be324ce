//! A note on the game, with its fix.

use casement::internal::format::game::TextFix;
use yew::prelude::*;

use super::text::message;
use crate::model::shown::Note;

/// The note as an item of a list.
pub fn note(Note { text, fix }: &Note, onfix: Callback<TextFix>) -> Html {
    html! {
        <li class="note">
            <span>{message(text)}</span>
            {fix.as_ref().map(|fix| fix_button(fix, onfix))}
        </li>
    }
}

fn fix_button(fix: &TextFix, onfix: Callback<TextFix>) -> Html {
    let label = fix.label.clone();
    let fix = fix.clone();
    // The second click of a double click is ignored, since another note's button may have moved
    // under the pointer by then.
    let onclick = move |event: MouseEvent| {
        if event.detail() < 2 {
            onfix.emit(fix.clone());
        }
    };
    html! { <button {onclick}>{label}</button> }
}
