//! A field that acts as you type.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::text::message;
use crate::views::dom::value_of;
use crate::views::store::in_one_pass;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Acts on the text, or says what is wrong with it.
    pub oninput: Callback<String, Result<(), String>>,
    #[prop_or_default]
    pub onleave: Callback<()>,
    #[prop_or_default]
    pub placeholder: AttrValue,
}

/// Text that is refused stays, with the reason, until the field is left.
#[component]
pub fn Field(props: &Props) -> Html {
    let draft = use_state(|| None::<(String, Option<String>)>);
    let (text, error) = (*draft).clone().unwrap_or_else(|| (props.value.to_string(), None));
    let oninput = {
        let (draft, act) = (draft.clone(), props.oninput.clone());
        move |event: InputEvent| {
            let (text, draft, act) = (value_of(&event), draft.clone(), act.clone());
            in_one_pass(move || draft.set(Some((text.clone(), act.emit(text).err()))));
        }
    };
    let onleave = props.onleave.clone();
    let onblur = move |_| {
        draft.set(None);
        onleave.emit(());
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let style = format!(
        "--characters: {}",
        text.chars().count().max(props.placeholder.chars().count()).clamp(1, 14)
    );
    html! {
        <span class="field">
            <input
                type="text" aria-label={&props.label} aria-invalid={error.is_some().to_string()} placeholder={&props.placeholder}
                autocomplete="off" spellcheck="false" value={text} {style} {oninput} {onblur} {onfocus}
            />
            if let Some(error) = error { <span class="field-error" role="alert">{message(&error)}</span> }
        </span>
    }
}
