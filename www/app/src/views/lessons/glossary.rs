//! The terms, one at a time or all together.

use yew::prelude::*;

use crate::lessons::{Entry, glossary};
use crate::views::widgets::Modal;

pub fn definition(entry: &Entry) -> Html {
    html! { <div><dt>{entry.term()}</dt><dd>{entry.meaning}</dd></div> }
}

#[component]
pub fn GlossaryButton() -> Html {
    let open = use_state_eq(|| false);
    let set = |to| {
        let open = open.clone();
        Callback::from(move |()| open.set(to))
    };
    html! { <>
        <button class="plain" onclick={set(true).reform(drop)}>{"Glossary"}</button>
        if *open {
            <Modal title="Glossary" onclose={set(false)}>
                <dl class="glossary">{for glossary().iter().map(definition)}</dl>
            </Modal>
        }
    </> }
}
