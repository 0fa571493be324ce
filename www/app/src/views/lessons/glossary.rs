//! The glossary's definitions: one by itself, or all of them in a dialog.

use yew::prelude::*;

use crate::lessons::{GlossaryEntry, glossary};
use crate::views::widgets::Modal;

/// A term with its meaning, to go inside a `<dl>`.
pub fn definition(entry: &GlossaryEntry) -> Html {
    html! {
        <div>
            <dt>{entry.term()}</dt>
            <dd>{entry.meaning}</dd>
        </div>
    }
}

/// A button, and the dialog that it opens.
#[component]
pub fn GlossaryButton() -> Html {
    let is_open = use_state_eq(|| false);
    let open = {
        let is_open = is_open.clone();
        move |_| is_open.set(true)
    };
    let close = {
        let is_open = is_open.clone();
        move |()| is_open.set(false)
    };

    html! { <>
        <button class="plain" onclick={open}>{"Glossary"}</button>
        if *is_open {
            <Modal title="Glossary" onclose={close}>
                <dl class="glossary">{for glossary().iter().map(definition)}</dl>
            </Modal>
        }
    </> }
}
