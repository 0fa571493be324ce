//! A button that folds and unfolds what follows it.

use yew::prelude::*;

use super::icons::Icon;

/// `ontoggle` gets whether the content should now be open.
pub fn disclosure_button(title: &'static str, is_open: bool, ontoggle: Callback<bool>) -> Html {
    let onclick = ontoggle.reform(move |_| !is_open);
    html! {
        <button class="plain disclosure" aria-expanded={is_open.to_string()} {onclick}>
            {Icon::Down}
            {title}
        </button>
    }
}
