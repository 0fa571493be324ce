//! One or two text fields that open in place. Enter or leaving them commits, and Escape cancels.

use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, Node};
use yew::prelude::*;

use super::text::message;
use crate::views::dom::{is_composing, value_of};

#[derive(PartialEq, Properties)]
pub struct PromptProps {
    pub label: AttrValue,
    pub value: AttrValue,
    /// The label and value of a second field.
    #[prop_or_default]
    pub second: Option<(AttrValue, AttrValue)>,
    #[prop_or_default]
    pub starts_in_second: bool,
    /// Whether `value` is the key that opened the prompt, to be continued and not replaced.
    #[prop_or_default]
    pub typed: bool,
    #[prop_or_default]
    pub placeholder: AttrValue,
    /// Acts on the two texts, or says what is wrong with them.
    pub oncommit: Callback<[String; 2], Result<(), String>>,
    /// Its argument says whether the focus was still in the prompt, and so has to be moved.
    pub onclose: Callback<bool>,
}

#[component]
pub fn Prompt(props: &PromptProps) -> Html {
    let form = use_node_ref();
    let inputs = [use_node_ref(), use_node_ref()];
    let texts = use_mut_ref(|| initial_texts(props));
    let closed = use_mut_ref(|| false);
    let error = use_state(|| None::<String>);
    use_initial_focus(&inputs[usize::from(props.starts_in_second)], props.typed);

    // Removing a focused field blurs it, which must not commit a second time.
    let close = {
        let closed = closed.clone();
        let onclose = props.onclose.clone();
        move |has_focus| {
            closed.replace(true);
            onclose.emit(has_focus);
        }
    };
    let commit = {
        let texts = texts.clone();
        let error = error.clone();
        let oncommit = props.oncommit.clone();
        let close = close.clone();
        move |has_focus| {
            // Committing may remove the field before it returns.
            if closed.replace(true) {
                return;
            }
            let texts = texts.borrow().clone();
            match oncommit.emit(texts) {
                Ok(()) => close(has_focus),
                Err(cause) => {
                    closed.replace(false);
                    error.set(Some(cause));
                }
            }
        }
    };

    let onsubmit = {
        let commit = commit.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            commit(true);
        }
    };
    let onfocusout = {
        let form = form.clone();
        move |event: FocusEvent| {
            let next = event.related_target().map(JsCast::unchecked_into::<Node>);
            let stays_inside = form.get().is_some_and(|form| form.contains(next.as_ref()));
            if !stays_inside {
                commit(false);
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" && !is_composing(&event) {
            event.prevent_default();
            close(true);
        }
    };

    let field = |index: usize, label: &AttrValue| {
        let value = texts.borrow()[index].clone();
        let texts = texts.clone();
        let error = error.clone();
        let oninput = move |event: InputEvent| {
            texts.borrow_mut()[index] = value_of(&event);
            error.set(None);
        };
        // The only prompt with two fields is an edge's, whose payoff is 0 if left blank.
        let placeholder = if index == 0 && props.second.is_some() {
            AttrValue::from("0")
        } else {
            props.placeholder.clone()
        };
        html! {
            <label>
                <span>{label}</span>
                <input
                    ref={&inputs[index]}
                    type="text"
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    {placeholder}
                    {value}
                    {oninput}
                />
            </label>
        }
    };
    // Safari gives no focus to a clicked button, and the field would commit by losing it.
    let keep_focus = |event: MouseEvent| event.prevent_default();

    html! {
        <form class="prompt" ref={form} {onsubmit} {onfocusout} {onkeydown}>
            {field(0, &props.label)}
            if let Some((label, _)) = &props.second {
                {field(1, label)}
            }
            <button type="submit" class="primary" onmousedown={keep_focus}>{"OK"}</button>
            if let Some(error) = &*error {
                <p class="prompt-error" role="alert">{message(error)}</p>
            }
        </form>
    }
}

fn initial_texts(props: &PromptProps) -> [String; 2] {
    let second = match &props.second {
        Some((_, value)) => value.to_string(),
        None => String::new(),
    };
    [props.value.to_string(), second]
}

/// Focuses `input`, and selects its text unless the user has just typed that.
#[hook]
fn use_initial_focus(input: &NodeRef, is_typed: bool) {
    use_effect_with((input.clone(), is_typed), |(input, is_typed)| {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            let _ = input.focus();
            if !is_typed {
                input.select();
            }
        }
    });
}
