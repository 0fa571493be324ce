//! One deck in one tab.

use std::rc::Rc;

use crate::model::history::History;

use crate::model::effect::Effect;
use crate::model::storage::{DeckSave, StorageError, StorageRequest};

/// One step of the undo history.
#[derive(Clone)]
pub struct DeckRevision {
    pub text: Rc<str>,
    /// The step that was on the canvas.
    pub step: Option<usize>,
}

pub struct OpenDeck {
    /// Tells apart the decks opened in this tab.
    pub number: u32,
    pub history: History<DeckRevision>,
    pub held: Option<(String, Rc<str>)>,
    /// Whether it has been edited, or its reader has asked to keep it.
    pub is_own: bool,
    pub keeps_version: bool,
    pub is_being_saved: bool,
    /// What could not be saved, and why.
    pub failure: Option<(Rc<str>, StorageError)>,
}

impl OpenDeck {
    pub fn new(number: u32, text: Rc<str>, key: Option<String>) -> Self {
        Self {
            number,
            is_own: key.is_some(),
            held: key.map(|key| (key, text.clone())),
            history: History::new(DeckRevision { text, step: None }),
            keeps_version: true,
            is_being_saved: false,
            failure: None,
        }
    }

    pub fn text(&self) -> &Rc<str> {
        &self.history.current().text
    }

    pub fn key(&self) -> Option<&str> {
        self.held.as_ref().map(|held| held.0.as_str())
    }

    pub fn has_unsaved_work(&self) -> bool {
        self.is_own && self.held.as_ref().is_none_or(|held| held.1 != *self.text())
    }

    pub fn save(&mut self, effects: &mut Vec<Effect>) {
        if !self.has_unsaved_work() {
            self.failure = None;
        } else if self.failure.as_ref().is_none_or(|failure| failure.0 != *self.text()) {
            self.request(effects);
        }
    }

    pub fn request(&mut self, effects: &mut Vec<Effect>) {
        if !std::mem::replace(&mut self.is_being_saved, true) {
            let (held, text) = (self.held.clone(), self.text().clone());
            let save = DeckSave {
                held,
                text,
                keeps_version: self.keeps_version,
                unless_present: !self.history.can_undo(),
            };
            effects.push(Effect::Storage(StorageRequest::SaveDeck(self.number, save)));
        }
    }
}
