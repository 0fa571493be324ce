//! The state of the dialog My games. Its list follows storage for as long as the dialog is open.

use casement::internal::editor::Edit;
use casement::internal::format::saved::SavedGame;

use super::card::{Card, ShelfEntry, UnreadableEntry};
use crate::lessons::DeckEdit;
use crate::model::command::{Command, DeckChange, Requests};
use crate::model::context::Context;
use crate::model::effect::Effect;
use crate::model::notice::{Notice, as_sentence};
use crate::model::part::Part;
use crate::model::shared::Shared;
use crate::model::storage::{
    FetchPurpose, Listing, ShelfChange, StorageError, StorageRequest, StoredGame,
};
use crate::model::view::Dialog;
use crate::model::work::WorkKind;

#[derive(Clone, Debug)]
pub enum ShelfMsg {
    /// Opens the entry with this key, and goes back to an earlier version if one is given.
    Open(String, Option<SavedGame>),
    Change(ShelfChange),
    /// Lists the earlier versions of the entry with this key. `None` closes the list.
    ShowVersions(Option<String>),
    BackUp,
    /// Downloads this stored text of an entry that cannot be read.
    DownloadUnreadable(String),
}

/// The two lists of the dialog.
pub struct Shelves {
    pub games: Vec<ShelfEntry>,
    pub bin: Vec<ShelfEntry>,
}

#[derive(Default)]
pub struct ShelfState {
    /// `None` until storage has replied.
    pub shelves: Option<Result<Shared<Shelves>, StorageError>>,
    /// The key of the entry whose earlier versions are listed, and their cards.
    pub versions: Option<(String, Vec<Shared<Card>>)>,
    /// The outcome of the last change. The page's own notices would be behind the dialog.
    pub news: Option<Notice>,
    is_open: bool,
}

impl Part for ShelfState {
    type Msg = ShelfMsg;

    fn update(&mut self, msg: ShelfMsg, context: &Context, out: &mut Requests) {
        self.news = None;
        match msg {
            ShelfMsg::Open(key, version) => {
                let purpose = FetchPurpose::Open { version };
                let request = StorageRequest::Fetch { key: Some(key), or_newest: false, purpose };
                out.ask_storage(request);
            }
            ShelfMsg::Change(ShelfChange::Rename { key, title }) => {
                rename(key, title, context, out);
            }
            ShelfMsg::Change(change) => out.ask_storage(StorageRequest::Change(change)),
            ShelfMsg::ShowVersions(key) => self.show_versions(key),
            ShelfMsg::BackUp => {
                let unsaved = context.documents.unsaved().into_iter().map(|unsaved| unsaved.work);
                out.ask_storage(StorageRequest::BackUp(unsaved.collect()));
            }
            ShelfMsg::DownloadUnreadable(text) => {
                out.effect(Effect::Download { name: "unreadable-game.json".into(), text });
            }
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let is_open = context.view.dialog == Some(Dialog::MyGames);
        if is_open == self.is_open {
            return;
        }
        *self = Self { is_open, ..Self::default() };
        if is_open {
            out.ask_storage(StorageRequest::List);
        }
    }
}

/// Work that is open is renamed by an edit, so that its history and its entry go on agreeing.
fn rename(key: String, title: String, context: &Context, out: &mut Requests) {
    let documents = context.documents;
    if documents.key(WorkKind::Game) == Some(&key) {
        out.command(Command::Edit(Edit::SetTitle(Some(title))));
    } else if documents.key(WorkKind::Deck) == Some(&key)
        && let Some(sheet) = documents.deck()
    {
        out.command(Command::ChangeDeck(DeckChange {
            text: sheet.draft.text_after(&DeckEdit::Title(title)).into(),
            merge_key: None,
            step: context.mode.deck_step(),
            keeps_version: false,
        }));
    } else {
        out.ask_storage(StorageRequest::Change(ShelfChange::Rename { key, title }));
    }
}

impl ShelfState {
    /// Reads the list again, for whenever storage may have changed.
    pub fn list_again(&self, out: &mut Requests) {
        if self.is_open {
            out.effect(Effect::Storage(StorageRequest::List));
        }
    }

    /// Reports the outcome of a change in the dialog.
    pub fn on_changed(&mut self, outcome: Result<Option<String>, String>) {
        self.news = match outcome {
            Ok(news) => news.map(|news| Notice::info(as_sentence(news))),
            Err(cause) => Some(Notice::error(as_sentence(cause))),
        };
    }

    pub fn on_listed(&mut self, listing: Result<Listing, StorageError>) {
        let shelves = listing.map(|listing| Shared::new(self.shelves_of(listing)));
        self.shelves = Some(shelves);
    }

    fn shelves_of(&self, listing: Listing) -> Shelves {
        let games = listing.games.into_iter().map(|game| self.entry_of(game.stored, game.versions));
        let bin = listing.bin.into_iter().map(|stored| self.entry_of(stored, Vec::new()));
        Shelves { games: games.collect(), bin: bin.collect() }
    }

    fn entry_of(&self, stored: StoredGame, versions: Vec<SavedGame>) -> ShelfEntry {
        let card = match stored.game {
            Ok(saved) => Ok(self.card_of(saved)),
            Err(cause) => Err(UnreadableEntry { cause, raw: stored.raw }),
        };
        ShelfEntry { key: stored.key, card, versions }
    }

    /// Reuses the card of a game that is listed already, since making one lays the game out.
    fn card_of(&self, saved: SavedGame) -> Shared<Card> {
        if let Some(Ok(shelves)) = &self.shelves {
            for entry in shelves.games.iter().chain(&shelves.bin) {
                if let Ok(card) = &entry.card
                    && card.saved == saved
                {
                    return card.clone();
                }
            }
        }
        Shared::new(Card::new(saved))
    }

    fn show_versions(&mut self, key: Option<String>) {
        self.versions = None;
        let Some(key) = key else { return };
        let Some(Ok(shelves)) = &self.shelves else { return };
        let Some(entry) = shelves.games.iter().find(|entry| entry.key == key) else { return };

        let cards = entry.versions.iter().map(|version| Shared::new(Card::new(version.clone())));
        self.versions = Some((key, cards.collect()));
    }
}
