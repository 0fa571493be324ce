//! One game of My games, or of the bin.

use casement::internal::format::saved::Unreadable;
use js_sys::{Date, Object, Reflect};
use yew::prelude::*;

use super::thumbnail::thumbnail;
use crate::model::shared::Shared;
use crate::model::shelf::{Card, ShelfMsg, Shelved};
use crate::model::storage::ShelfChange;
use crate::views::store::{Store, use_store};
use crate::views::widgets::Prompt;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub game: Shelved,
    #[prop_or_default]
    pub is_open: bool,
    /// Its earlier versions, while they are listed.
    #[prop_or_default]
    pub versions: Option<Vec<Shared<Card>>>,
}

#[component]
pub fn GameRow(Props { game, is_open, versions }: &Props) -> Html {
    let (store, is_renaming, key) = (use_store(), use_state_eq(|| false), &game.key);
    let change = |change: ShelfChange| store.on_single_click(ShelfMsg::Change(change));
    let delete = html! { <button class="plain" onclick={change(ShelfChange::Delete(key.clone()))}>{"Delete"}</button> };
    let card = match &game.card {
        Ok(card) => card,
        Err(entry) => return html! { <li>{unreadable(&store, entry)}{delete}</li> },
    };
    if *is_renaming {
        let key = key.clone();
        let rename = move |[title, _]: [String; 2]| {
            store.send(ShelfMsg::Change(ShelfChange::Rename { key: key.clone(), title }));
            Ok(())
        };
        let value = card.written_title().to_owned();
        return html! { <li><Prompt label="Title" {value} oncommit={rename} onclose={move |_| is_renaming.set(false)} /></li> };
    }
    let duplicate =
        ShelfChange::Duplicate { key: key.clone(), title: format!("{} (copy)", card.title()) };
    let version = |version: &Shared<Card>| {
        html! {
            <div class="version">
                {face(version, "")}
                <button onclick={store.on(ShelfMsg::Open(key.clone(), Some(version.saved.clone())))}>{"Restore"}</button>
            </div>
        }
    };
    html! {
        <li>
            <button class="entry" onclick={store.on(ShelfMsg::Open(key.clone(), None))}>
                {face(card, if *is_open { " · open now" } else { "" })}
            </button>
            <span class="entry-actions">
                if !game.versions.is_empty() {
                    <button
                        class="plain" aria-expanded={versions.is_some().to_string()}
                        onclick={store.on(ShelfMsg::ShowVersions(versions.is_none().then(|| key.clone())))}
                    >{"Earlier versions"}</button>
                }
                <button class="plain" onclick={move |_| is_renaming.set(true)}>{"Rename"}</button>
                <button class="plain" onclick={change(duplicate)}>{"Duplicate"}</button>
                {delete}
            </span>
            if let Some(versions) = versions {
                <div class="versions" role="group" aria-label="Earlier versions">{for versions.iter().map(version)}</div>
            }
        </li>
    }
}

#[component]
pub fn BinRow(Props { game, .. }: &Props) -> Html {
    let (store, is_asking) = (use_store(), use_state_eq(|| false));
    let change = |change: fn(String) -> ShelfChange| {
        store.on_single_click(ShelfMsg::Change(change(game.key.clone())))
    };
    let ask = |asks| {
        let is_asking = is_asking.clone();
        move |_| is_asking.set(asks)
    };
    html! {
        <li>
            {game.card.as_ref().map_or_else(|entry| unreadable(&store, entry), |card| html! { <span class="entry">{face(card, "")}</span> })}
            <span class="entry-actions">
                if *is_asking {
                    <span role="alert">{"This cannot be undone."}</span>
                    <button class="danger" onclick={change(ShelfChange::Destroy)}>{"Destroy"}</button>
                    <button onclick={ask(false)}>{"Keep it"}</button>
                } else {
                    <button onclick={change(ShelfChange::BringBack)}>{"Bring back"}</button>
                    <button class="plain" onclick={ask(true)}>{"Delete for good"}</button>
                }
            </span>
        </li>
    }
}

fn face(card: &Card, remark: &str) -> Html {
    html! { <>
        {thumbnail(card.thumbnail.as_ref())}
        <span class="entry-words">
            <strong>{card.title()}</strong>
            <span class="quiet">{format!("{} · {}{remark}", card.size(), when(card.saved.edited))}</span>
        </span>
    </> }
}

fn when(edited: f64) -> String {
    let options = Object::new();
    for (option, style) in [("dateStyle", "medium"), ("timeStyle", "short")] {
        let _ = Reflect::set(&options, &option.into(), &style.into());
    }
    Date::new(&edited.into()).to_locale_string("default", &options).into()
}

fn unreadable(store: &Store, (cause, raw): &(Unreadable, String)) -> Html {
    html! { <>
        <span class="grow">{format!("This entry cannot be read, since {cause}. It is kept as it is.")}</span>
        <button class="plain" onclick={store.on(ShelfMsg::DownloadUnreadable(raw.clone()))}>{"Download"}</button>
    </> }
}
