//! The row for one entry of My games, or of the bin.

use js_sys::{Date, Object, Reflect};
use yew::prelude::*;

use crate::model::shared::Shared;
use crate::model::shelf::{Card, ShelfEntry, ShelfMsg, UnreadableEntry};
use crate::model::storage::ShelfChange;
use crate::views::store::{Store, use_store};
use crate::views::widgets::{Prompt, ThumbnailMarks, thumbnail};

#[derive(PartialEq, Properties)]
pub struct GameRowProps {
    pub entry: ShelfEntry,
    /// Whether this is the open game or the open deck.
    pub is_open: bool,
    /// The entry's earlier versions, while they are listed.
    pub versions: Option<Vec<Shared<Card>>>,
}

#[component]
pub fn GameRow(GameRowProps { entry, is_open, versions }: &GameRowProps) -> Html {
    let store = use_store();
    let is_renaming = use_state_eq(|| false);
    let key = &entry.key;

    let delete = on_change(&store, ShelfChange::Delete(key.clone()));
    let delete_button = html! { <button class="plain" onclick={delete}>{"Delete"}</button> };
    let card = match &entry.card {
        Ok(card) => card,
        Err(unreadable) => {
            return html! { <li>{unreadable_entry(&store, unreadable)}{delete_button}</li> };
        }
    };
    if *is_renaming {
        let onclose = Callback::from(move |_| is_renaming.set(false));
        return html! { <li>{title_prompt(&store, key, card, onclose)}</li> };
    }

    let open = store.on(ShelfMsg::Open(key.clone(), None));
    let remark = if *is_open { " · open now" } else { "" };
    let rename = move |_| is_renaming.set(true);
    let title = format!("{} (copy)", card.title());
    let duplicate = on_change(&store, ShelfChange::Duplicate { key: key.clone(), title });
    html! {
        <li>
            <button class="entry" onclick={open}>{description(card, remark)}</button>
            <span class="entry-actions">
                if !entry.versions.is_empty() {
                    {versions_button(&store, key, versions.is_some())}
                }
                <button class="plain" onclick={rename}>{"Rename"}</button>
                <button class="plain" onclick={duplicate}>{"Duplicate"}</button>
                {delete_button}
            </span>
            if let Some(versions) = versions {
                <div class="versions" role="group" aria-label="Earlier versions">
                    {for versions.iter().map(|version| version_row(&store, key, version))}
                </div>
            }
        </li>
    }
}

fn title_prompt(store: &Store, key: &str, card: &Card, onclose: Callback<bool>) -> Html {
    let store = store.clone();
    let key = key.to_owned();
    let oncommit = move |[title, _]: [String; 2]| {
        store.send(ShelfMsg::Change(ShelfChange::Rename { key: key.clone(), title }));
        Ok(())
    };
    let value = card.written_title().to_owned();
    html! { <Prompt label="Title" {value} {oncommit} {onclose} /> }
}

/// Opens or closes the list of earlier versions.
fn versions_button(store: &Store, key: &str, is_expanded: bool) -> Html {
    let key_to_list = if is_expanded { None } else { Some(key.to_owned()) };
    let onclick = store.on(ShelfMsg::ShowVersions(key_to_list));
    html! {
        <button class="plain" aria-expanded={is_expanded.to_string()} {onclick}>
            {"Earlier versions"}
        </button>
    }
}

fn version_row(store: &Store, key: &str, version: &Card) -> Html {
    let restore = store.on(ShelfMsg::Open(key.to_owned(), Some(version.saved.clone())));
    html! {
        <div class="version">
            {description(version, "")}
            <button onclick={restore}>{"Restore"}</button>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct BinRowProps {
    pub entry: ShelfEntry,
}

/// Asks before it deletes the entry for good.
#[component]
pub fn BinRow(BinRowProps { entry }: &BinRowProps) -> Html {
    let store = use_store();
    let is_asking = use_state_eq(|| false);

    let set_asking = |asks| {
        let is_asking = is_asking.clone();
        move |_| is_asking.set(asks)
    };
    let destroy = on_change(&store, ShelfChange::Destroy(entry.key.clone()));
    let bring_back = on_change(&store, ShelfChange::BringBack(entry.key.clone()));
    let content = match &entry.card {
        Ok(card) => html! { <span class="entry">{description(card, "")}</span> },
        Err(unreadable) => unreadable_entry(&store, unreadable),
    };
    html! {
        <li>
            {content}
            <span class="entry-actions">
                if *is_asking {
                    <span role="alert">{"This cannot be undone."}</span>
                    <button class="danger" onclick={destroy}>{"Destroy"}</button>
                    <button onclick={set_asking(false)}>{"Keep it"}</button>
                } else {
                    <button onclick={bring_back}>{"Bring back"}</button>
                    <button class="plain" onclick={set_asking(true)}>{"Delete for good"}</button>
                }
            </span>
        </li>
    }
}

/// A change moves the rows, so the second click of a double click is ignored.
fn on_change(store: &Store, change: ShelfChange) -> Callback<MouseEvent> {
    store.on_single_click(ShelfMsg::Change(change))
}

/// A card's thumbnail, title and details. `remark` follows the details.
fn description(card: &Card, remark: &str) -> Html {
    let details = format!("{} · {}{remark}", card.size(), local_time(card.saved.edited));
    html! {
        <>
            {thumbnail(card.thumbnail.as_ref(), ThumbnailMarks::default())}
            <span class="entry-words">
                <strong>{card.title()}</strong>
                <span class="quiet">{details}</span>
            </span>
        </>
    }
}

/// Writes a time in milliseconds since 1970 as a date and time in the browser's locale.
fn local_time(time_ms: f64) -> String {
    let options = Object::new();
    for (option, style) in [("dateStyle", "medium"), ("timeStyle", "short")] {
        let _ = Reflect::set(&options, &option.into(), &style.into());
    }
    Date::new(&time_ms.into()).to_locale_string("default", &options).into()
}

fn unreadable_entry(store: &Store, UnreadableEntry { cause, raw }: &UnreadableEntry) -> Html {
    let explanation = format!("This entry cannot be read, since {cause}. It is kept as it is.");
    let download = store.on(ShelfMsg::DownloadUnreadable(raw.clone()));
    html! {
        <>
            <span class="grow">{explanation}</span>
            <button class="plain" onclick={download}>{"Download"}</button>
        </>
    }
}
