//! The bar along the top of the page: its menus, its buttons, and the game's title.

use casement::internal::editor::Edit;
use yew::prelude::*;

use crate::model::Msg;
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::exchange::ExchangeMsg;
use crate::model::view::Dialog;
use crate::views::dom::{matches_media, value_of};
use crate::views::exchange::ExportMenu;
use crate::views::store::{in_one_pass, use_slice, use_store};
use crate::views::widgets::{Icon, MANUAL, Menu};

const UNTITLED: &str = "Untitled game";

#[component]
pub fn TopBar() -> Html {
    let store = use_store();
    let can_undo = *use_slice(|model| model.can_undo());
    let can_redo = *use_slice(|model| model.can_redo());
    let gallery_group = *use_slice(|model| model.view.gallery_group);
    let is_editing = *use_slice(|model| model.view.editing);
    let is_phone = *use_slice(|model| model.view.screen().is_phone());
    let is_hidden = *use_slice(|model| model.view.hidden);
    let is_in_lesson = *use_slice(|model| model.mode.study().is_some());

    let icon_button = |label: &'static str, icon: Icon, is_enabled: bool, command: Command| {
        let disabled = !is_enabled;
        let onclick = store.on(command);
        html! {
            <button class="square" aria-label={label} title={label} {disabled} {onclick}>
                {icon}
            </button>
        }
    };
    let gallery_label = html! {
        <span>{"Lessons"}<span class="wide-only">{" and examples"}</span></span>
    };
    let has_history = can_undo || can_redo;
    let hide_icon = if is_hidden { Icon::EyeShut } else { Icon::Eye };
    let show_gallery = store.on(Command::ShowDialog(Some(Dialog::Gallery(gallery_group))));

    html! {
        <header class="top-bar">
            <h1>{"Casement"}</h1>
            <button class="examples" aria-label="Lessons and examples" onclick={show_gallery}>
                {gallery_label}
            </button>
            <Title />
            if has_history || !is_phone {
                {icon_button("Undo", Icon::Undo, can_undo, Command::Undo)}
            }
            if (has_history || is_editing) && !is_phone {
                {icon_button("Redo", Icon::Redo, can_redo, Command::Redo)}
            }
            <span class="wide-only">
                {icon_button(hide_label(is_hidden), hide_icon, true, Command::Hide(!is_hidden))}
                if is_in_lesson {
                    <button onclick={store.on(Command::Present(true))}>{"Present"}</button>
                }
                <button onclick={store.on(Command::New)}>{"New"}</button>
            </span>
            <FileMenu />
            if !is_phone {
                <Menu class="right" label={html! { {"Export"} }}>
                    <ExportMenu />
                </Menu>
            }
            <button class="primary" aria-label="Copy link" onclick={store.on(Command::CopyLink)}>
                <span class="narrow-only">{Icon::Link}</span>
                <span class="wide-only">{"Copy link"}</span>
            </button>
            <a class="wide-only" href={MANUAL} target="_blank">{"Manual"}</a>
        </header>
    }
}

/// On a narrow screen, the File menu also holds the buttons that the bar has no room for.
#[component]
fn FileMenu() -> Html {
    let store = use_store();
    let is_hidden = *use_slice(|model| model.view.hidden);
    let is_phone = *use_slice(|model| model.view.screen().is_phone());
    let can_redo = *use_slice(|model| model.can_redo());

    let show = |dialog| store.on(Command::ShowDialog(Some(dialog)));
    let toggle_hiding = store.on(Command::Hide(!is_hidden));
    let present = store.on(Command::Present(true));
    let switch_theme = store.with(|_| Msg::SwitchTheme { is_system_dark: is_system_dark() });
    html! {
        <Menu class="right" label={html! { {"File"} }}>
            if is_phone && can_redo {
                <button onclick={store.on(Command::Redo)}>{"Redo"}</button>
            }
            <button onclick={store.on(Command::New)}>{"New game"}</button>
            <button onclick={store.on(DeckMsg::New)}>{"Start a deck"}</button>
            <button onclick={store.on(ExchangeMsg::ChooseFiles)}>{"Open a file…"}</button>
            <button onclick={show(Dialog::MyGames)}>{"My games…"}</button>
            <button onclick={store.on(Command::SaveAsFile)}>{"Save as a file"}</button>
            <hr />
            <button class="narrow-only" onclick={toggle_hiding}>{hide_label(is_hidden)}</button>
            <button onclick={present}>{"Present"}</button>
            <button onclick={switch_theme}>{"Switch light and dark"}</button>
            <button onclick={show(Dialog::Shortcuts)}>{"Help and shortcuts"}</button>
            <a class="narrow-only" href={MANUAL} target="_blank">{"Manual"}</a>
            if is_phone {
                <hr />
                <h2>{"Export"}</h2>
                <ExportMenu />
            }
        </Menu>
    }
}

fn hide_label(is_hidden: bool) -> &'static str {
    if is_hidden { "Reveal answers" } else { "Hide answers" }
}

fn is_system_dark() -> bool {
    matches_media("(prefers-color-scheme: dark)")
}

/// The game's title, which is plain text while the game is being read. A game that has no Edit
/// button always has the field.
#[component]
fn Title() -> Html {
    let title = use_slice(|model| model.game.sketch().title.clone());
    let is_read = *use_slice(|model| !model.view.editing && model.context().is_editable());
    html! {
        if is_read {
            <p class="title">{title.as_deref().unwrap_or(UNTITLED).to_owned()}</p>
        } else {
            <TitleField />
        }
    }
}

/// The field for the game's title. The document trims its title, so the field shows what was typed
/// for as long as that trims to the title. Otherwise a space could not be typed at the end.
#[component]
fn TitleField() -> Html {
    let store = use_store();
    let title = use_slice(|model| model.game.sketch().title.clone().unwrap_or_default());
    let typed = use_state(String::new);

    let value = if typed.trim() == *title { (*typed).clone() } else { (*title).clone() };
    let onblur = store.on(Command::EndStep);
    let oninput = move |event: InputEvent| {
        let text = value_of(&event);
        let store = store.clone();
        let typed = typed.clone();
        in_one_pass(move || {
            store.send(Command::EditMerging(Edit::SetTitle(Some(text.clone())), "title"));
            typed.set(text);
        });
    };
    html! {
        <input
            class="title"
            type="text"
            aria-label="Title"
            placeholder={UNTITLED}
            autocomplete="off"
            {value}
            {oninput}
            {onblur}
        />
    }
}
