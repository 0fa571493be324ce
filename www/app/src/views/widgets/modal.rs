//! A modal dialog. The browser keeps the focus inside it, and restores the focus when it closes.

use gloo::timers::callback::Timeout;
use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::icons::Icon;

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub wide: bool,
    #[prop_or_default]
    pub class: Classes,
    /// Goes beside the title, and does not scroll.
    #[prop_or_default]
    pub controls: Html,
    pub children: Html,
}

#[component]
pub fn Modal(props: &ModalProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        let opener = document().active_element().and_then(|element| element.dyn_into().ok());
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
        move || return_focus(opener)
    });

    let close = {
        let dialog = dialog.clone();
        Callback::from(move |_: MouseEvent| {
            if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
                dialog.close();
            }
        })
    };
    let close_on_backdrop = {
        let close = close.clone();
        move |event: MouseEvent| {
            // Only the backdrop has the dialog itself as its target.
            if event.target_unchecked_into::<Element>().tag_name() == "DIALOG" {
                close.emit(event);
            }
        }
    };

    html! {
        <dialog
            ref={dialog}
            class={classes!(props.class.clone(), props.wide.then_some("wide"))}
            aria-label={&props.title}
            onclose={props.onclose.reform(drop)}
            onmousedown={close_on_backdrop}
        >
            <div class="dialog-head">
                <h2>{&props.title}</h2>
                {props.controls.clone()}
                <button class="plain" aria-label="Close" onclick={close}>{Icon::Close}</button>
            </div>
            <div class="dialog-body" tabindex="0">{props.children.clone()}</div>
        </dialog>
    }
}

/// The browser does not restore the focus when a dialog is removed while open, as when a choice in
/// it opens a game. This does so once the dialog is gone, unless another control has the focus.
fn return_focus(opener: Option<HtmlElement>) {
    let Some(opener) = opener else { return };
    let restore = move || {
        let is_lost =
            |active: Element| active == *body() || active.has_attribute("data-holds-focus");
        if document().active_element().is_none_or(is_lost) {
            let _ = opener.focus();
        }
    };
    Timeout::new(0, restore).forget();
}
