//! What the dialogs for importing, exporting and embedding share.

use yew::prelude::*;

use crate::views::dom::copy_text;
use crate::views::widgets::{Choice, message};

/// What was changed on the way in, or left out on the way out.
pub fn notes(heading: &'static str, notes: &[String]) -> Html {
    html! {
        if !notes.is_empty() {
            <div class="exchange-notes">
                <h3>{heading}</h3>
                <ul aria-label={heading}>{for notes.iter().map(|note| html! { <li>{message(note)}</li> })}</ul>
            </div>
        }
    }
}

/// A labelled list, which gives the index of what is picked.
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

#[derive(PartialEq, Properties)]
pub struct CopyProps {
    pub text: AttrValue,
}

/// It reports beside itself, since the page's own notices are hidden behind a dialog.
#[component]
pub fn CopyButton(props: &CopyProps) -> Html {
    let outcome = use_state(|| None::<(AttrValue, bool)>);
    let report = match &*outcome {
        Some((text, true)) if *text == props.text => "Copied",
        Some((_, false)) => "The browser would not copy. Select the text and copy it.",
        _ => "",
    };
    let text = props.text.clone();
    let onclick = move |_| {
        let (copying, text, outcome) = (copy_text(&text), text.clone(), outcome.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let copied = copying.await;
            outcome.set(Some((text, copied)));
        });
    };
    html! { <><button {onclick}>{"Copy"}</button><span role="status">{report}</span></> }
}
