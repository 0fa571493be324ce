//! One game in one tab. Its history holds that game alone, so Undo can never reach another.

use crate::model::history::History;
use casement::internal::editor::Document;

use super::opening::{Opening, Origin};
use crate::model::content::Content;
use crate::model::storage::{Held, StorageError, Switches};

/// One step of the undo history.
#[derive(Clone)]
pub struct Revision {
    pub origin: Origin,
    pub content: Content,
    /// The text whose names the machines use. It lags while a name is retyped, place by place.
    pub names_from: Document,
}

impl Revision {
    /// An edited example or link is the user's own game. A step's game stays the step's.
    pub fn edited(&self) -> Self {
        let origin = if matches!(self.origin, Origin::Lesson(_) | Origin::Deck(_)) {
            self.origin.clone()
        } else {
            Origin::Own
        };
        Self { origin, ..self.clone() }
    }
}

pub struct OpenGame {
    /// Tells apart the games opened in this tab.
    pub number: u32,
    pub history: History<Revision>,
    pub held: Option<Held>,
    pub switches: Switches,
    pub has_new_switches: bool,
    /// Whether the next save keeps what it overwrites as an earlier version.
    pub keeps_version: bool,
    /// Whether the last edit took vertices, edges or lines away.
    pub is_deleting: bool,
    pub is_file: bool,
    pub is_being_saved: bool,
    /// What could not be saved, and why.
    pub failure: Option<(Content, StorageError)>,
}

impl OpenGame {
    pub fn new(number: u32, opening: &Opening) -> Self {
        let Opening { origin, content, key, .. } = opening.clone();
        Self {
            number,
            held: key.map(|key| Held { key, content: content.clone() }),
            history: History::new(Revision {
                origin,
                names_from: content.document.clone(),
                content,
            }),
            switches: Switches::default(),
            has_new_switches: false,
            keeps_version: true,
            is_deleting: false,
            is_file: opening.is_file,
            is_being_saved: false,
            failure: None,
        }
    }

    pub fn content(&self) -> &Content {
        &self.history.current().content
    }

    pub fn origin(&self) -> &Origin {
        &self.history.current().origin
    }

    pub fn set_origin(&mut self, origin: Origin) {
        self.history.replace(Revision { origin, ..self.history.current().clone() });
    }

    pub fn key(&self) -> Option<&str> {
        self.held.as_ref().map(|held| held.key.as_str())
    }

    /// Whether it is the user's own, or was before an undo, and storage does not have it as it is.
    pub fn has_unsaved_work(&self) -> bool {
        self.held
            .as_ref()
            .map_or(*self.origin() == Origin::Own, |held| held.content != *self.content())
    }
}
