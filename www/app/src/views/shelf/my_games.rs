//! The dialog that lists the games saved in this browser and the bin, and offers a backup.

use yew::prelude::*;

use super::rows::{BinRow, GameRow};
use crate::model::Model;
use crate::model::command::Command;
use crate::model::documents::UnsavedWork;
use crate::model::exchange::ExchangeMsg;
use crate::model::notice::{Notice, NoticeKind, as_sentence};
use crate::model::shared::Shared;
use crate::model::shelf::{Card, ShelfEntry, ShelfMsg, Shelves};
use crate::model::storage::StorageError;
use crate::model::work::WorkKind;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::Modal;

#[derive(PartialEq)]
struct MyGamesSlice {
    shelves: Option<Result<Shared<Shelves>, StorageError>>,
    /// The key of the entry whose earlier versions are listed, and their cards.
    versions: Option<(String, Vec<Shared<Card>>)>,
    news: Option<Notice>,
    /// The keys of the open game and the open deck.
    open_keys: [Option<String>; 2],
    unsaved: Vec<UnsavedWork>,
}

impl MyGamesSlice {
    fn of(model: &Model) -> Self {
        let shelf = &model.parts.shelf;
        let open_key = |kind| model.documents.key(kind).map(String::from);
        Self {
            shelves: shelf.shelves.clone(),
            versions: shelf.versions.clone(),
            news: shelf.news.clone(),
            open_keys: [WorkKind::Game, WorkKind::Deck].map(open_key),
            unsaved: model.documents.unsaved(),
        }
    }
}

#[component]
pub fn MyGames() -> Html {
    let store = use_store();
    let slice = use_slice(MyGamesSlice::of);

    let closed_unsaved = slice.unsaved.iter().filter(|unsaved| !unsaved.is_open);
    let lists = match &slice.shelves {
        None => Html::default(),
        Some(Err(error)) => html! { <p>{as_sentence(error)}</p> },
        Some(Ok(shelves)) => lists(shelves, &slice),
    };
    html! {
        <Modal title="My games" wide=true onclose={store.on(Command::ShowDialog(None))}>
            <div role="status">
                if let Some(news) = &slice.news {
                    {news_line(news)}
                }
            </div>
            {for closed_unsaved.map(|unsaved| unsaved_row(&store, unsaved))}
            {lists}
            <div class="row shelf-foot">
                <span class="grow quiet">
                    {"These live in this browser alone, and it may clear them. One file can hold \
                      them all."}
                </span>
                <button onclick={store.on(ShelfMsg::BackUp)}>{"Back up everything"}</button>
                <button onclick={store.on(ExchangeMsg::ChooseFiles)}>{"Restore a backup…"}</button>
            </div>
        </Modal>
    }
}

fn news_line(news: &Notice) -> Html {
    let is_error = news.kind == NoticeKind::Error;
    let class = classes!("shelf-news", is_error.then_some("error"));
    html! { <p {class}>{news.text.clone()}</p> }
}

fn unsaved_row(store: &Store, unsaved: &UnsavedWork) -> Html {
    let title = &unsaved.title;
    let warning = format!("“{title}” could not be saved. It lasts until this tab is closed.");
    html! {
        <p class="row">
            <span class="grow">{warning}</span>
            <button onclick={store.on(Command::OpenUnsaved(unsaved.id))}>{"Open"}</button>
        </p>
    }
}

fn lists(shelves: &Shelves, slice: &MyGamesSlice) -> Html {
    let game_rows = shelves.games.iter().map(|entry| game_row(entry, slice));
    let bin_rows = shelves.bin.iter().map(bin_row);
    html! {
        <>
            if shelves.games.is_empty() {
                <p>{"Nothing is here yet. A game or a deck is saved as soon as you edit it."}</p>
            } else {
                <ul class="shelf saved-games">{for game_rows}</ul>
            }
            if !shelves.bin.is_empty() {
                <h3>{"Bin"}</h3>
                <ul class="shelf bin" aria-label="Bin">{for bin_rows}</ul>
            }
        </>
    }
}

fn game_row(entry: &ShelfEntry, slice: &MyGamesSlice) -> Html {
    let is_open = slice.open_keys.iter().flatten().any(|key| *key == entry.key);
    let versions = match &slice.versions {
        Some((key, versions)) if *key == entry.key => Some(versions.clone()),
        _ => None,
    };
    html! { <GameRow key={entry.key.clone()} entry={entry.clone()} {is_open} {versions} /> }
}

fn bin_row(entry: &ShelfEntry) -> Html {
    html! { <BinRow key={entry.key.clone()} entry={entry.clone()} /> }
}
