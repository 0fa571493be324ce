//! A dialog. The browser traps the keyboard in it and gives it back afterwards.

use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

use super::icons::Icon;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub wide: bool,
    pub children: Html,
}

#[component]
pub fn Modal(props: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    let close = {
        let dialog = dialog.clone();
        Callback::from(move |_: MouseEvent| {
            dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
        })
    };
    // Only the backdrop has the dialog itself as its target.
    let on_backdrop = close.filter_reform(|event: MouseEvent| {
        (event.target_unchecked_into::<Element>().tag_name() == "DIALOG").then_some(event)
    });
    html! {
        <dialog
            ref={dialog} class={classes!(props.wide.then_some("wide"))} aria-label={&props.title}
            onclose={props.onclose.reform(drop)} onmousedown={move |event| _ = on_backdrop.emit(event)}
        >
            <div class="dialog-head">
                <h2>{&props.title}</h2>
                <button class="plain" aria-label="Close" onclick={close}>{Icon::Close}</button>
            </div>
            <div class="dialog-body" tabindex="0">{props.children.clone()}</div>
        </dialog>
    }
}
