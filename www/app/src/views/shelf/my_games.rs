//! The games saved in this browser, the bin, and the backup.

use yew::prelude::*;

use super::rows::{BinRow, GameRow};
use crate::model::command::Command;
use crate::model::documents::UnsavedWork;
use crate::model::exchange::ExchangeMsg;
use crate::model::notice::{NoticeKind, as_sentence};
use crate::model::shelf::{ShelfMsg, Shelved};
use crate::model::work::WorkKind;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Modal;

#[component]
pub fn MyGames() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let shelf = &model.parts.shelf;
        let open_key = |kind| model.documents.key(kind).map(String::from);
        let open_keys = [WorkKind::Game, WorkKind::Deck].map(open_key);
        let unsaved = model.documents.unsaved();
        (shelf.shelves.clone(), shelf.versions.clone(), shelf.news.clone(), open_keys, unsaved)
    });
    let (shelves, versions, news, open_keys, unsaved) = &*slice;
    let row = |game: &Shelved| {
        let versions = versions
            .as_ref()
            .filter(|(key, _)| *key == game.key)
            .map(|(_, versions)| versions.clone());
        html! { <GameRow key={game.key.clone()} game={game.clone()} is_open={open_keys.contains(&Some(game.key.clone()))} {versions} /> }
    };
    let left_unsaved = |game: &UnsavedWork| {
        html! {
            <p class="row">
                <span class="grow">{format!("“{}” could not be saved. It lasts until this tab is closed.", game.title)}</span>
                <button onclick={store.on(Command::OpenUnsaved(game.id))}>{"Open"}</button>
            </p>
        }
    };
    html! {
        <Modal title="My games" wide=true onclose={store.on(Command::ShowDialog(None))}>
            <div role="status">
                if let Some(news) = news {
                    <p class={classes!("shelf-news", (news.kind == NoticeKind::Error).then_some("trouble"))}>{news.text.clone()}</p>
                }
            </div>
            {for unsaved.iter().filter(|game| !game.is_open).map(left_unsaved)}
            {match shelves {
                None => Html::default(),
                Some(Err(error)) => html! { <p>{as_sentence(error)}</p> },
                Some(Ok(shelves)) => html! { <>
                    if shelves.games.is_empty() { <p>{"Nothing is here yet. A game or a deck is saved as soon as you edit it."}</p> }
                    else { <ul class="shelf saved-games">{for shelves.games.iter().map(row)}</ul> }
                    if !shelves.bin.is_empty() {
                        <h3>{"Bin"}</h3>
                        <ul class="shelf bin" aria-label="Bin">
                            {for shelves.bin.iter().map(|game| html! { <BinRow key={game.key.clone()} game={game.clone()} /> })}
                        </ul>
                    }
                </> },
            }}
            <div class="row shelf-foot">
                <span class="grow quiet">{"These live in this browser alone, and it may clear them. One file can hold them all."}</span>
                <button onclick={store.on(ShelfMsg::BackUp)}>{"Back up everything"}</button>
                <button onclick={store.on(ExchangeMsg::ChooseFiles)}>{"Restore a backup…"}</button>
            </div>
        </Modal>
    }
}
