//! A text field whose value takes effect on every key.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::text::message;
use crate::views::dom::value_of;
use crate::views::store::in_one_pass;

/// The field grows with its text, up to this width.
const MOST_CHARACTERS: usize = 14;

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Acts on the text, or says what is wrong with it.
    pub oninput: Callback<String, Result<(), String>>,
    #[prop_or_default]
    pub onleave: Callback<()>,
    #[prop_or_default]
    pub placeholder: AttrValue,
}

/// What has been typed since the field took the focus.
#[derive(Clone)]
struct FieldDraft {
    text: String,
    /// Why the text was refused.
    error: Option<String>,
}

/// Text that is refused stays, with the reason, until the field is left. Meanwhile the value from
/// before the typing applies, and not some beginning of the text that happened to be accepted.
#[component]
pub fn Field(props: &FieldProps) -> Html {
    let draft = use_state(|| None::<FieldDraft>);
    let value_before = use_mut_ref(|| None::<AttrValue>);
    let FieldDraft { text, error } = match &*draft {
        Some(draft) => draft.clone(),
        None => FieldDraft { text: props.value.to_string(), error: None },
    };

    let oninput = {
        let draft = draft.clone();
        let value_before = value_before.clone();
        let apply = props.oninput.clone();
        let value = props.value.clone();
        move |event: InputEvent| {
            let text = value_of(&event);
            let before = value_before.borrow_mut().get_or_insert_with(|| value.clone()).clone();
            let has_changed = before != value;
            let draft = draft.clone();
            let apply = apply.clone();
            in_one_pass(move || {
                let error = apply.emit(text.clone()).err();
                if error.is_some() && has_changed {
                    // The old value was accepted before, so it cannot be refused now.
                    let _ = apply.emit(before.to_string());
                }
                draft.set(Some(FieldDraft { text, error }));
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

    let longest = text.chars().count().max(props.placeholder.chars().count());
    let style = format!("--characters: {}", longest.clamp(1, MOST_CHARACTERS));
    html! {
        <span class="field">
            <input
                type="text"
                aria-label={&props.label}
                aria-invalid={error.is_some().to_string()}
                placeholder={&props.placeholder}
                autocomplete="off"
                spellcheck="false"
                value={text}
                {style}
                {oninput}
                {onblur}
                {onfocus}
            />
            if let Some(error) = error {
                <span class="field-error" role="alert">{message(&error)}</span>
            }
        </span>
    }
}
