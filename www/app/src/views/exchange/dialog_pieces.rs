//! The controls that the dialogs for importing, exporting and embedding share.

use yew::prelude::*;

use crate::views::dom::copy_text;
use crate::views::widgets::{Choice, message};

/// A list of notes under a heading, or nothing if there are none.
pub fn notes(heading: &'static str, notes: &[String]) -> Html {
    html! {
        if !notes.is_empty() {
            <div class="exchange-notes">
                <h3>{heading}</h3>
                <ul aria-label={heading}>
                    {for notes.iter().map(|note| html! { <li>{message(note)}</li> })}
                </ul>
            </div>
        }
    }
}

/// A labelled drop-down list. `picked` and the argument of `onpick` are indices into `options`.
pub fn picker(
    label: &'static str,
    options: impl IntoIterator<Item = String>,
    picked: usize,
    onpick: Callback<usize>,
) -> Html {
    html! {
        <label class="exchange-row">
            <span>{label}</span>
            <Choice {label} options={Vec::from_iter(options)} chosen={picked} onchoose={onpick} />
        </label>
    }
}

pub fn checkbox(label: &'static str, checked: bool, ontoggle: Callback<bool>) -> Html {
    let onchange = ontoggle.reform(move |_| !checked);
    html! {
        <label class="exchange-check">
            <input type="checkbox" {checked} {onchange} />
            {label}
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct CopyButtonProps {
    pub text: AttrValue,
}

/// The outcome of the last click on a [`CopyButton`].
enum CopyOutcome {
    Copied(AttrValue),
    Refused,
}

/// The outcome is reported beside the button, since the page's own notices are behind the dialog.
#[component]
pub fn CopyButton(props: &CopyButtonProps) -> Html {
    let outcome = use_state(|| None::<CopyOutcome>);
    let report = match &*outcome {
        Some(CopyOutcome::Copied(text)) if *text == props.text => "Copied",
        Some(CopyOutcome::Refused) => "The browser would not copy. Select the text and copy it.",
        Some(CopyOutcome::Copied(_)) | None => "",
    };

    let text = props.text.clone();
    let onclick = move |_| {
        let copying = copy_text(&text);
        let text = text.clone();
        let outcome = outcome.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let is_copied = copying.await;
            outcome.set(Some(if is_copied {
                CopyOutcome::Copied(text)
            } else {
                CopyOutcome::Refused
            }));
        });
    };
    html! {
        <>
            <button {onclick}>{"Copy"}</button>
            <span role="status">{report}</span>
        </>
    }
}
