//! The list follows storage for as long as its dialog is open.

use casement::internal::editor::Edit;
use casement::internal::format::saved::SavedGame;

use super::card::{Card, Shelved};
use crate::lessons::DeckEdit;
use crate::model::command::DeckChange;
use crate::model::command::{Command, Requests};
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
    /// With an earlier version to go back to.
    Open(String, Option<SavedGame>),
    Change(ShelfChange),
    /// Lists a game's earlier versions, or no game's.
    ShowVersions(Option<String>),
    BackUp,
    DownloadUnreadable(String),
}

pub struct Shelves {
    pub games: Vec<Shelved>,
    pub bin: Vec<Shelved>,
}

#[derive(Default)]
pub struct ShelfState {
    pub shelves: Option<Result<Shared<Shelves>, StorageError>>,
    /// The game whose earlier versions are listed, and those.
    pub versions: Option<(String, Vec<Shared<Card>>)>,
    /// What came of the last change. The page's own notices would be behind the dialog.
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
                out.ask_storage(StorageRequest::Fetch {
                    key: Some(key),
                    or_newest: false,
                    purpose,
                });
            }
            ShelfMsg::Change(ShelfChange::Rename { key, title }) => {
                rename(key, title, context, out)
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

    pub fn on_changed(&mut self, outcome: Result<Option<String>, String>) {
        self.news = match outcome {
            Ok(news) => news.map(|news| Notice::info(as_sentence(news))),
            Err(cause) => Some(Notice::error(as_sentence(cause))),
        };
    }

    pub fn on_listed(&mut self, listing: Result<Listing, StorageError>) {
        let before = self.shelves.take().and_then(Result::ok);
        let known = || before.iter().flat_map(|shelves| shelves.games.iter().chain(&shelves.bin));
        let card = |game: SavedGame| {
            let same = known()
                .filter_map(|shelved| shelved.card.as_ref().ok())
                .find(|card| card.saved == game);
            same.cloned().unwrap_or_else(|| Shared::new(Card::new(game)))
        };
        let shelve = |(StoredGame { key, raw, game }, versions)| Shelved {
            key,
            card: game.map(card).map_err(|cause| (cause, raw)),
            versions,
        };
        self.shelves = Some(listing.map(|Listing { games, bin }| {
            let bin = bin.into_iter().map(|game| shelve((game, Vec::new()))).collect();
            Shared::new(Shelves { games: games.into_iter().map(shelve).collect(), bin })
        }));
    }

    fn show_versions(&mut self, key: Option<String>) {
        let games = self.shelves.iter().flatten().flat_map(|shelves| &shelves.games);
        self.versions =
            games.into_iter().find(|game| Some(&game.key) == key.as_ref()).map(|game| {
                (
                    game.key.clone(),
                    game.versions
                        .iter()
                        .map(|version| Shared::new(Card::new(version.clone())))
                        .collect(),
                )
            });
    }
}
