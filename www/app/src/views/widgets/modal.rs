//! A modal dialog. The browser keeps the focus inside it, and restores the focus when it closes.

use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

use super::icons::Icon;

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub wide: bool,
    pub children: Html,
}

#[component]
pub fn Modal(props: &ModalProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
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
            class={classes!(props.wide.then_some("wide"))}
            aria-label={&props.title}
            onclose={props.onclose.reform(drop)}
            onmousedown={close_on_backdrop}
        >
            <div class="dialog-head">
                <h2>{&props.title}</h2>
                <button class="plain" aria-label="Close" onclick={close}>{Icon::Close}</button>
            </div>
            <div class="dialog-body" tabindex="0">{props.children.clone()}</div>
        </dialog>
    }
}
