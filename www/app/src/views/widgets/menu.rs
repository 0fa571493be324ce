//! A button that opens a list of buttons.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

use super::icons::Icon;
use crate::views::dom::is_within;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: Html,
    /// For screen readers, where the label is not enough.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    #[prop_or_default]
    pub class: Classes,
    /// Buttons and headings. Pressing any button closes the menu.
    pub children: Html,
}

#[component]
pub fn Menu(props: &Props) -> Html {
    let (root, opener) = (use_node_ref(), use_node_ref());
    let open = use_state_eq(|| false);
    use_effect_with(*open, {
        let (root, open) = (root.clone(), open.clone());
        move |&is_open| {
            let close_if_outside = move |event: &Event| {
                let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
                if !root.get().is_some_and(|root| root.contains(target.as_ref())) {
                    open.set(false);
                }
            };
            let listen =
                |name| EventListener::new(&gloo::utils::document(), name, close_if_outside.clone());
            let listeners = is_open.then(|| ["pointerdown", "focusin"].map(listen));
            || drop(listeners)
        }
    });
    let close = {
        let (open, opener) = (open.clone(), opener.clone());
        move || {
            // A choice may have sent the keyboard elsewhere already.
            let active = gloo::utils::document().active_element();
            if active.is_none_or(|active| active.matches("body, .menu *") == Ok(true)) {
                let _ = opener.cast::<HtmlElement>().map(|opener| opener.focus());
            }
            open.set(false);
        }
    };
    let onkeydown = {
        let (root, open, close) = (root.clone(), open.clone(), close.clone());
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "Escape" if *open => close(),
                "ArrowDown" if !*open => open.set(true),
                "ArrowDown" => _ = move_focus(&root, 1),
                "ArrowUp" => _ = move_focus(&root, -1),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let onclick = move |event: MouseEvent| {
        if is_within(&event, "button") {
            close();
        }
    };
    let is_open = *open;
    html! {
        <div class={classes!("menu", props.class.clone())} ref={root} {onkeydown}>
            <button ref={opener} aria-label={props.name.clone()} aria-expanded={is_open.to_string()} onclick={move |_| open.set(!is_open)}>
                {props.label.clone()}{Icon::Down}
            </button>
            if is_open { <div class="menu-list" {onclick}>{props.children.clone()}</div> }
        </div>
    }
}

fn move_focus(root: &NodeRef, step: isize) -> Option<()> {
    let all = root.cast::<Element>()?.query_selector_all("button:not(:disabled)").ok()?;
    let shown = |button: &HtmlElement| button.offset_parent().is_some();
    let buttons: Vec<_> = (0..all.length())
        .filter_map(|index| Some(all.get(index)?.unchecked_into()))
        .filter(shown)
        .collect();
    let active = gloo::utils::document().active_element()?;
    let at = buttons.iter().position(|button| **button == active)?;
    buttons[(at as isize + step).rem_euclid(buttons.len() as isize) as usize].focus().ok()
}
