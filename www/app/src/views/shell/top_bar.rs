//! The menus and buttons along the top.

use casement::internal::editor::Edit;
use yew::prelude::*;

use super::catalogue::Catalogue;
use crate::model::Msg;
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::exchange::ExchangeMsg;
use crate::model::view::{Dialog, Tab};
use crate::views::dom::value_of;
use crate::views::exchange::ExportMenu;
use crate::views::store::{in_one_pass, use_slice, use_store};
use crate::views::widgets::{Icon, Menu};

#[component]
pub fn TopBar() -> Html {
    let store = use_store();
    let &((can_undo, can_redo), hidden, has_own_present) = &*use_slice(|model| {
        (
            (model.can_undo(), model.can_redo()),
            model.view.hidden,
            matches!(model.view.tab, Tab::Lesson | Tab::Deck),
        )
    });
    let icon_button = |label: &'static str, icon: Icon, disabled: bool, msg: Command| {
        html! { <button class="square" aria-label={label} title={label} {disabled} onclick={store.on(msg)}>{icon}</button> }
    };
    let show = |dialog| store.on(Command::ShowDialog(Some(dialog)));
    let (hide_label, hide_icon) =
        if hidden { ("Reveal answers", Icon::EyeShut) } else { ("Hide answers", Icon::Eye) };
    html! {
        <header class="top-bar">
            <h1>{"Casement"}</h1>
            <Menu class="examples" name="Lessons and examples" label={html! { <span>{"Lessons"}<span class="wide-only">{" and examples"}</span></span> }}>
                <Catalogue />
            </Menu>
            <Title />
            {icon_button("Undo", Icon::Undo, !can_undo, Command::Undo)}
            {icon_button("Redo", Icon::Redo, !can_redo, Command::Redo)}
            <span class="wide-only">
                {icon_button(hide_label, hide_icon, false, Command::Hide(!hidden))}
                if !has_own_present { <button class="square" aria-label="Present" title="Present" onclick={store.on(Command::Present(true))}>{Icon::Screen}</button> }
                <button onclick={store.on(Command::New)}>{"New"}</button>
            </span>
            <Menu class="right" label={html! { {"File"} }}>
                <button onclick={store.on(Command::New)}>{"New game"}</button>
                <button onclick={store.on(DeckMsg::New)}>{"Start a deck"}</button>
                <button onclick={store.on(ExchangeMsg::ChooseFiles)}>{"Open a file…"}</button>
                <button onclick={show(Dialog::MyGames)}>{"My games…"}</button>
                <button onclick={store.on(Command::SaveAsFile)}>{"Save as a file"}</button>
                <hr />
                <button class="narrow-only" onclick={store.on(Command::Hide(!hidden))}>{hide_label}</button>
                <button class="narrow-only" onclick={store.on(Command::Present(true))}>{"Present"}</button>
                <button onclick={store.with(|_| Msg::SwitchTheme { is_system_dark: is_system_dark() })}>{"Switch light and dark"}</button>
                <button class="narrow-only" onclick={show(Dialog::Shortcuts)}>{"Help"}</button>
            </Menu>
            <Menu class="right" label={html! { {"Export"} }}><ExportMenu /></Menu>
            <button class="primary" aria-label="Copy link" onclick={store.on(Command::CopyLink)}>
                <span class="narrow-only">{Icon::Link}</span><span class="wide-only">{"Copy link"}</span>
            </button>
            <button class="square wide-only" aria-label="Help and shortcuts" onclick={show(Dialog::Shortcuts)}>{"?"}</button>
        </header>
    }
}

fn is_system_dark() -> bool {
    gloo::utils::window()
        .match_media("(prefers-color-scheme: dark)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// The document trims its title, so what is being typed is kept here for as long as it means the
/// same.
#[component]
fn Title() -> Html {
    let (store, title) =
        (use_store(), use_slice(|model| model.game.sketch().title.clone().unwrap_or_default()));
    let typed = use_state(String::new);
    let value = if typed.trim() == *title { (*typed).clone() } else { (*title).clone() };
    let onblur = store.on(Command::EndStep);
    let oninput = move |event: InputEvent| {
        let (text, store, typed) = (value_of(&event), store.clone(), typed.clone());
        in_one_pass(move || {
            store.send(Command::EditMerging(Edit::SetTitle(Some(text.clone())), "title"));
            typed.set(text);
        });
    };
    html! { <input class="title" type="text" aria-label="Title" placeholder="Untitled game" autocomplete="off" {value} {oninput} {onblur} /> }
}
