//! Offers a newer release, once `www/offline/register.js` has found one ready.

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use yew::prelude::*;

#[component]
pub fn UpdateBanner() -> Html {
    let is_offered = use_state_eq(|| document_element().has_attribute("data-outdated"));
    use_effect_with(is_offered.setter(), |is_offered| {
        let is_offered = is_offered.clone();
        let listener =
            EventListener::new(&window(), "casement-outdated", move |_| is_offered.set(true));
        || drop(listener)
    });

    if !*is_offered {
        return Html::default();
    }
    let reload = |_| {
        let _ = window().location().reload();
    };
    let dismiss = move |_| is_offered.set(false);
    html! {
        <section class="banner update" aria-label="Update">
            <span role="status">
                {"A new release of Casement is ready. Reload when it suits you."}
            </span>
            <button onclick={reload}>{"Reload"}</button>
            <button onclick={dismiss}>{"Later"}</button>
        </section>
    }
}
