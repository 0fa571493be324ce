//! Banners for work that storage has refused.

use casement::internal::game::number::counted;
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::documents::UnsavedWork;
use crate::model::shelf::ShelfMsg;
use crate::model::storage::{ShelfChange, StorageError};
use crate::model::view::Dialog;
use crate::model::work::WorkKind;
use crate::views::store::{use_slice, use_store};

/// One banner for the latest such game, and one for the latest such deck. My games lists the rest.
#[component]
pub fn UnsavedBanners() -> Html {
    let unsaved = use_slice(|model| model.documents.unsaved());
    let latest = |kind| unsaved.iter().find(|unsaved| unsaved.work.kind == kind);
    let shown = [WorkKind::Game, WorkKind::Deck].into_iter().filter_map(latest);
    shown.map(|unsaved| html! { <UnsavedBanner unsaved={unsaved.clone()} /> }).collect()
}

#[derive(PartialEq, Properties)]
struct UnsavedBannerProps {
    unsaved: UnsavedWork,
}

#[component]
fn UnsavedBanner(UnsavedBannerProps { unsaved }: &UnsavedBannerProps) -> Html {
    let store = use_store();
    let UnsavedWork { work, title, error, is_open, .. } = unsaved;

    let problem = if *is_open && work.kind == WorkKind::Game {
        "Your edits are not being saved".into()
    } else {
        format!("“{title}” is not saved")
    };
    let label = match work.kind {
        WorkKind::Game => "Saving".into(),
        WorkKind::Deck => format!("Saving “{title}”"),
    };
    let open_my_games = store.on(Command::ShowDialog(Some(Dialog::MyGames)));
    html! {
        <section class="banner error" aria-label={label}>
            <span role="alert">{format!("{problem}: {}.", error.cause)}</span>
            <button onclick={store.on(Command::Download(work.clone()))}>
                {format!("Download the {}", work.kind.noun())}
            </button>
            if error.cause == StorageError::Full {
                <button onclick={open_my_games}>{"Make room"}</button>
                if error.binned > 0 {
                    <EmptyBinButton count={error.binned} />
                }
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct EmptyBinButtonProps {
    /// How many entries the bin holds.
    count: usize,
}

/// Asks before it acts, since emptying the bin cannot be undone.
#[component]
fn EmptyBinButton(&EmptyBinButtonProps { count }: &EmptyBinButtonProps) -> Html {
    let store = use_store();
    let is_asking = use_state_eq(|| false);
    let set_asking = |asks| {
        let is_asking = is_asking.clone();
        move |_| is_asking.set(asks)
    };
    if !*is_asking {
        return html! { <button onclick={set_asking(true)}>{"Empty the bin"}</button> };
    }

    let question = format!("Delete {} for good?", counted(count, "item", "items"));
    let empty = store.on_single_click(ShelfMsg::Change(ShelfChange::EmptyBin));
    html! {
        <>
            <span role="alert">{question}</span>
            <button class="danger" onclick={empty}>{"Delete for good"}</button>
            <button onclick={set_asking(false)}>{"Keep the bin"}</button>
        </>
    }
}
