//! Work that storage has refused.

use yew::prelude::*;

use crate::model::board::{BoardMsg, Dialog};
use crate::model::exchange::ExchangeMsg;
use crate::model::storage::StorageError;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn UnsavedBanner() -> Html {
    let (store, unsaved) = (use_store(), use_slice(|model| model.board.unsaved()));
    let Some(game) = unsaved.first() else { return Html::default() };
    let what = if game.is_open {
        "Your edits are not being saved".into()
    } else {
        format!("“{}” is not saved", game.content.title())
    };
    html! {
        <section class="banner trouble" aria-label="Saving">
            <span role="alert">{format!("{what}: {}.", game.cause)}</span>
            <button onclick={store.on(ExchangeMsg::Download(game.content.clone()))}>{"Download the game"}</button>
            if game.cause == StorageError::Full {
                <button onclick={store.on(BoardMsg::ShowDialog(Some(Dialog::MyGames)))}>{"Make room"}</button>
            }
        </section>
    }
}
