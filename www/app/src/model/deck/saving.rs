//! Saving every edit of a deck, and holding on to whatever could not be saved.

use std::rc::Rc;

use super::open_deck::OpenDeck;
use super::state::Authoring;
use crate::lessons::DeckDraft;
use crate::model::board::Board;
use crate::model::effect::Effect;
use crate::model::notice::Notice;
use crate::model::storage::{DeckSave, Saved, StorageError};

/// A deck that storage refused. It lasts as long as the tab.
#[derive(Clone, Debug, PartialEq)]
pub struct UnsavedDeck {
    pub text: Rc<str>,
    pub cause: StorageError,
}

impl UnsavedDeck {
    pub fn title(&self) -> String {
        DeckDraft::of(&self.text).shown_title().into()
    }
}

impl Authoring {
    /// For when room may have been made.
    pub fn retry_saving(&mut self, effects: &mut Vec<Effect>) {
        self.decks_mut()
            .filter(|deck| deck.failure.is_some())
            .for_each(|deck| deck.request(effects));
    }

    pub fn on_saved(
        &mut self,
        (number, save): (u32, DeckSave),
        outcome: Result<Saved, StorageError>,
        board: &mut Board,
        effects: &mut Vec<Effect>,
    ) {
        let Some(deck) = self.decks_mut().find(|deck| deck.number == number) else { return };
        deck.is_being_saved = false;
        deck.failure = outcome.as_ref().err().map(|&error| (save.text.clone(), error));
        let Ok(Saved::At(key) | Saved::AsCopy(key)) = &outcome else { return };
        (deck.held, deck.keeps_version) =
            (Some((key.clone(), save.text)), save.held.is_none() && save.unless_present);
        if matches!(outcome, Ok(Saved::AsCopy(_))) {
            board.tell(Notice::trouble(
                "This deck was changed in another tab. Both versions are kept in My games.",
            ));
        }
        board.ask_to_persist(effects);
    }

    /// The open deck comes first.
    pub fn unsaved(&self) -> Vec<UnsavedDeck> {
        let unsaved = |deck: &OpenDeck| {
            Some(UnsavedDeck { text: deck.text().clone(), cause: deck.failure.as_ref()?.1 })
        };
        self.deck.iter().chain(self.left.iter().rev()).filter_map(unsaved).collect()
    }

    fn decks_mut(&mut self) -> impl Iterator<Item = &mut OpenDeck> {
        self.left.iter_mut().chain(&mut self.deck)
    }
}
