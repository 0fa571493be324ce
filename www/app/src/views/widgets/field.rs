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

/// Text that is refused stays, with the reason, until the field is left. Meanwhile the value from
/// before the typing applies, and not some beginning of the text that happened to be accepted.
#[component]
pub fn Field(props: &Props) -> Html {
    let draft = use_state(|| None::<(String, Option<String>)>);
    let (text, error) = (*draft).clone().unwrap_or_else(|| (props.value.to_string(), None));
    let value_before = use_mut_ref(|| None::<AttrValue>);
    let oninput = {
        let draft = draft.clone();
        let value_before = value_before.clone();
        let act = props.oninput.clone();
        let value = props.value.clone();
        move |event: InputEvent| {
            let text = value_of(&event);
            let before = value_before.borrow_mut().get_or_insert_with(|| value.clone()).clone();
            let has_changed = before != value;
            let draft = draft.clone();
            let act = act.clone();
            in_one_pass(move || {
                let error = act.emit(text.clone()).err();
                if error.is_some() && has_changed {
                    // The old value was accepted before, so it cannot be refused now.
                    let _ = act.emit(before.to_string());
                }
                draft.set(Some((text, error)));
            });
        }
    };
    let onleave = props.onleave.clone();
    let onblur = move |_| {
        draft.set(None);
        value_before.take();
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
