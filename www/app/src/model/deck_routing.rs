//! Messages of other parts that mean something else where a deck is concerned.

use casement::internal::format::link::{Link, Source};
use casement::internal::format::saved::SavedGame;

use super::board::BoardMsg;
use super::deck::DeckMsg;
use super::effect::Effect;
use super::exchange::ExchangeMsg;
use super::lesson::LessonMsg;
use super::model::Model;
use super::msg::Msg;
use super::notice::Notice;
use super::shelf::ShelfMsg;
use super::storage::{Errand, ShelfChange};

impl Model {
    /// While the canvas shows a step that is being written, the page's own buttons act on the whole
    /// deck.
    pub(super) fn routed(&self, msg: Msg) -> Msg {
        let is_on_a_step = self.board.deck_place().is_some();
        Msg::Deck(match msg {
            Msg::Board(BoardMsg::Undo) if is_on_a_step => DeckMsg::Undo,
            Msg::Board(BoardMsg::Redo) if is_on_a_step => DeckMsg::Redo,
            Msg::CopyLink if is_on_a_step => DeckMsg::CopyLink,
            Msg::Exchange(ExchangeMsg::SaveAsFile) if is_on_a_step => DeckMsg::SaveAsFile,
            Msg::Lesson(LessonMsg::Present(true)) if is_on_a_step => DeckMsg::Present,
            Msg::Shelf(ShelfMsg::Change(ShelfChange::Rename { key, title }))
                if self.authoring.key() == Some(&key) =>
            {
                DeckMsg::Title(title)
            }
            other => return other,
        })
    }

    pub(super) fn open_stored_deck(
        &mut self,
        key: String,
        saved: &SavedGame,
        errand: Errand,
        effects: &mut Vec<Effect>,
    ) {
        let Self { authoring, board, address, .. } = self;
        match errand {
            Errand::Follow { fragment, .. } => {
                let step = if let Ok(Link { source: Source::Deck { step, .. }, .. }) =
                    Link::parse(&fragment)
                {
                    step
                } else {
                    1
                };
                board.embed = false;
                authoring.open(&saved.text, Some(key), step, true, board);
                address.rewrite();
            }
            Errand::Open(Some(version)) => {
                authoring.open(&saved.text, Some(key), 1, false, board);
                authoring.update(DeckMsg::Restore(version.text), &address.page, board, effects);
                board
                    .tell(Notice::info("This is the earlier version. Undo returns to the latest."));
            }
            Errand::Open(None) | Errand::GoHome => {
                authoring.open(&saved.text, Some(key), 1, false, board)
            }
        }
    }
}
