//! A labelled field for a deck's words.

use yew::prelude::*;

use crate::model::command::Command;
use crate::views::dom::value_of;
use crate::views::store::{in_one_pass, use_store};

#[derive(PartialEq, Properties)]
pub struct DeckTextFieldProps {
    pub label: AttrValue,
    pub value: String,
    pub oninput: Callback<String>,
    /// A field of one row takes no line breaks.
    #[prop_or(1)]
    pub rows: usize,
    #[prop_or_default]
    pub placeholder: AttrValue,
}

/// The deck tidies what it is given, so what is being typed is kept here until the field is left.
#[component]
pub fn DeckTextField(props: &DeckTextFieldProps) -> Html {
    let store = use_store();
    let typed = use_state(|| None::<String>);

    let value = typed.as_ref().unwrap_or(&props.value).clone();
    let placeholder = props.placeholder.clone();
    let oninput = {
        let typed = typed.clone();
        let report = props.oninput.clone();
        move |event: InputEvent| {
            let text = value_of(&event);
            let typed = typed.clone();
            let report = report.clone();
            in_one_pass(move || {
                typed.set(Some(text.clone()));
                report.emit(text);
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
            if props.rows == 1 {
                <input type="text" autocomplete="off" {value} {placeholder} {oninput} {onblur} />
            } else {
                <textarea
                    aria-label={&props.label}
                    rows={props.rows.to_string()}
                    {value}
                    {placeholder}
                    {oninput}
                    {onblur}
                />
            }
        </label>
    }
}
