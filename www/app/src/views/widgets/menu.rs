//! A button that opens a list of buttons.

use gloo::events::EventListener;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

use super::icons::Icon;
use crate::views::dom::is_within;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: Html,
    /// The name for screen readers, where the label is not enough.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    #[prop_or_default]
    pub class: Classes,
    /// Buttons, links and headings. Pressing a button or a link closes the menu.
    pub children: Html,
}

#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let root = use_node_ref();
    let opener = use_node_ref();
    let open = use_state_eq(|| false);
    use_close_from_outside(&root, &open);
    let is_open = *open;

    let close = {
        let open = open.clone();
        let opener = opener.clone();
        move || {
            return_focus_to(&opener);
            open.set(false);
        }
    };
    let onkeydown = {
        let root = root.clone();
        let open = open.clone();
        let close = close.clone();
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "Escape" if *open => close(),
                "ArrowDown" if !*open => open.set(true),
                "ArrowDown" => move_focus(&root, 1),
                "ArrowUp" => move_focus(&root, -1),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let close_after_choice = move |event: MouseEvent| {
        if is_within(&event, "button, a") {
            close();
        }
    };
    let toggle = move |_| open.set(!is_open);

    html! {
        <div class={classes!("menu", props.class.clone())} ref={root} {onkeydown}>
            <button
                ref={opener}
                aria-label={props.name.clone()}
                aria-expanded={is_open.to_string()}
                onclick={toggle}
            >
                {props.label.clone()}
                {Icon::Down}
            </button>
            if is_open {
                <div class="menu-list" onclick={close_after_choice}>{props.children.clone()}</div>
            }
        </div>
    }
}

/// Closes an open menu when the pointer is pressed outside `root`, or the focus moves there.
#[hook]
fn use_close_from_outside(root: &NodeRef, open: &UseStateHandle<bool>) {
    let root = root.clone();
    let setter = open.setter();
    use_effect_with(**open, move |&is_open| {
        let close_if_outside = move |event: &Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
            let is_inside = root.get().is_some_and(|root| root.contains(target.as_ref()));
            if !is_inside {
                setter.set(false);
            }
        };
        let listen = |name| EventListener::new(&document(), name, close_if_outside.clone());
        let listeners = is_open.then(|| ["pointerdown", "focusin"].map(listen));
        || drop(listeners)
    });
}

/// Focuses the menu's button, unless the choice has moved the focus elsewhere already.
fn return_focus_to(opener: &NodeRef) {
    let active = document().active_element();
    let is_unmoved = active.is_none_or(|active| active.matches("body, .menu *") == Ok(true));
    if is_unmoved && let Some(opener) = opener.cast::<HtmlElement>() {
        let _ = opener.focus();
    }
}

/// Moves the focus by `step` buttons, wrapping around at either end.
fn move_focus(root: &NodeRef, step: isize) {
    let buttons = usable_buttons(root);
    let Some(active) = document().active_element() else { return };
    let Some(current) = buttons.iter().position(|button| **button == active) else { return };

    let next = (current as isize + step).rem_euclid(buttons.len() as isize);
    let _ = buttons[next as usize].focus();
}

/// The buttons within `root` that are enabled and visible.
fn usable_buttons(root: &NodeRef) -> Vec<HtmlElement> {
    let Some(root) = root.cast::<Element>() else { return Vec::new() };
    let Ok(enabled) = root.query_selector_all("button:not(:disabled), a") else {
        return Vec::new();
    };

    let nodes = (0..enabled.length()).filter_map(|index| enabled.get(index));
    let buttons = nodes.map(JsCast::unchecked_into::<HtmlElement>);
    buttons.filter(|button| button.offset_parent().is_some()).collect()
}
