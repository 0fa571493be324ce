//! The list follows storage for as long as its dialog is open.

use casement::internal::editor::Edit;
use casement::internal::format::saved::SavedGame;

use super::card::{Card, Shelved};
use crate::model::board::{Board, Dialog};
use crate::model::deck::UnsavedDeck;
use crate::model::effect::Effect;
use crate::model::notice::{Notice, as_sentence};
use crate::model::shared::Shared;
use crate::model::storage::{
    Errand, Listing, ShelfChange, StorageError, StorageRequest, StoredGame,
};

#[derive(Clone, Debug)]
pub enum ShelfMsg {
    /// With an earlier version to go back to.
    Open(String, Option<SavedGame>),
    /// A game that was left while it could not be saved, by its number.
    OpenUnsaved(u32),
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
pub struct Shelf {
    pub shelves: Option<Result<Shared<Shelves>, StorageError>>,
    /// The game whose earlier versions are listed, and those.
    pub versions: Option<(String, Vec<Shared<Card>>)>,
    /// What came of the last change. The page's own notices would be behind the dialog.
    pub news: Option<Notice>,
    is_open: bool,
}

impl Shelf {
    pub fn update(
        &mut self,
        msg: ShelfMsg,
        board: &mut Board,
        decks: &[UnsavedDeck],
        effects: &mut Vec<Effect>,
    ) {
        board.save_now(effects);
        self.news = None;
        let request = match msg {
            ShelfMsg::Open(key, version) => StorageRequest::Fetch {
                key: Some(key),
                or_newest: false,
                errand: Errand::Open(version),
            },
            ShelfMsg::OpenUnsaved(number) => return board.reopen_unsaved(number),
            ShelfMsg::Change(ShelfChange::Rename { key, title }) if board.key() == Some(&key) => {
                return board.edit(Edit::SetTitle(Some(title)), None, None);
            }
            ShelfMsg::Change(change) => StorageRequest::Change(change),
            ShelfMsg::ShowVersions(key) => return self.show_versions(key),
            ShelfMsg::BackUp => {
                let unsaved = board.unsaved().into_iter().map(|game| game.content);
                let saved = unsaved.map(|game| {
                    SavedGame::new(game.document.text().into(), game.machines.to_vec(), 0.0)
                });
                let decks = decks.iter().map(|deck| SavedGame::of_deck(deck.text.to_string(), 0.0));
                StorageRequest::BackUp(saved.chain(decks).collect())
            }
            ShelfMsg::DownloadUnreadable(text) => {
                return effects
                    .push(Effect::Download { name: "unreadable-game.json".into(), text });
            }
        };
        effects.push(Effect::Storage(request));
    }

    pub fn follow(&mut self, board: &mut Board, effects: &mut Vec<Effect>) {
        let is_open = board.dialog == Some(Dialog::MyGames);
        if is_open != self.is_open {
            *self = Self { is_open, news: self.news.take().filter(|_| is_open), ..Self::default() };
            if is_open {
                board.save_now(effects);
                self.refresh(effects);
            }
        }
    }

    /// For whenever storage may have changed.
    pub fn refresh(&self, effects: &mut Vec<Effect>) {
        if self.is_open {
            effects.push(Effect::Storage(StorageRequest::List));
        }
    }

    pub fn on_changed(&mut self, outcome: Result<Option<String>, String>) {
        self.news = match outcome {
            Ok(news) => news.map(|news| Notice::info(as_sentence(news))),
            Err(cause) => Some(Notice::trouble(as_sentence(cause))),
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
