//! A deck that storage has refused.

use yew::prelude::*;

use crate::model::board::{BoardMsg, Dialog};
use crate::model::deck::{DeckMsg, UnsavedDeck};
use crate::model::storage::StorageError;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn UnsavedDeckBanner() -> Html {
    let (store, unsaved) = (use_store(), use_slice(|model| model.authoring.unsaved()));
    let banner = |deck: &UnsavedDeck| {
        html! {
            <section class="banner trouble" aria-label={format!("Saving “{}”", deck.title())}>
                <span role="alert">{format!("“{}” is not saved: {}.", deck.title(), deck.cause)}</span>
                <button onclick={store.on(DeckMsg::Download(deck.text.clone()))}>{"Download the deck"}</button>
                if deck.cause == StorageError::Full {
                    <button onclick={store.on(BoardMsg::ShowDialog(Some(Dialog::MyGames)))}>{"Make room"}</button>
                }
            </section>
        }
    };
    unsaved.iter().map(banner).collect()
}
