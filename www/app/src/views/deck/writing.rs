//! A labelled field for a deck's words.

use yew::prelude::*;

use crate::model::command::Command;
use crate::views::dom::value_of;
use crate::views::store::{in_one_pass, use_store};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub value: String,
    pub oninput: Callback<String>,
    /// One row is one line.
    #[prop_or(1)]
    pub rows: usize,
    #[prop_or_default]
    pub placeholder: AttrValue,
}

/// The deck tidies what it is given, so what is being typed is kept here until the field is left.
#[component]
pub fn Writing(props: &Props) -> Html {
    let (store, typed) = (use_store(), use_state(|| None::<String>));
    let (value, placeholder) =
        (typed.as_ref().unwrap_or(&props.value).clone(), props.placeholder.clone());
    let oninput = {
        let (typed, act) = (typed.clone(), props.oninput.clone());
        move |event: InputEvent| {
            let (text, typed, act) = (value_of(&event), typed.clone(), act.clone());
            in_one_pass(move || {
                typed.set(Some(text.clone()));
                act.emit(text);
            });
        }
    };
    let onblur = move |_| {
        typed.set(None);
        store.send(Command::EndStep);
    };
    html! {
        <label class="writing">
            <span>{&props.label}</span>
            if props.rows == 1 { <input type="text" autocomplete="off" {value} {placeholder} {oninput} {onblur} /> }
            else { <textarea aria-label={&props.label} rows={props.rows.to_string()} {value} {placeholder} {oninput} {onblur} /> }
        </label>
    }
}
