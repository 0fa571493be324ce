//! What a person makes: a game's text, and machines of their own.

use std::rc::Rc;

use casement::internal::editor::Document;
use casement::internal::format::saved::SavedGame;
use casement::internal::game::{Player, Sketch};
use casement::internal::strategy::MachineFile;

/// Cheap to clone, and to compare with its clone.
#[derive(Clone, Debug)]
pub struct Content {
    pub document: Document,
    pub machines: Rc<Vec<MachineFile>>,
}

impl PartialEq for Content {
    fn eq(&self, other: &Self) -> bool {
        self.document == other.document && self.machines == other.machines
    }
}

impl Content {
    pub fn new(text: impl Into<String>, machines: Vec<MachineFile>) -> Self {
        Self { document: Document::new(text.into()), machines: Rc::new(machines) }
    }

    pub fn of_text(text: impl Into<String>) -> Self {
        Self::new(text, Vec::new())
    }

    pub fn of_saved(saved: &SavedGame) -> Self {
        Self::new(saved.text.as_str(), saved.machines.clone())
    }

    pub fn is_saved_as(&self, saved: &SavedGame) -> bool {
        self.document.text() == saved.text && *self.machines == saved.machines && !saved.deck
    }

    /// As much of the text as could be read.
    pub fn sketch(&self) -> &Sketch {
        &self.document.parsed().sketch
    }

    pub fn title(&self) -> &str {
        self.sketch().title.as_deref().unwrap_or("Untitled game")
    }

    /// A file's name, less its ending, made from the title.
    pub fn file_stem(&self) -> String {
        file_stem(self.sketch().title.as_deref().unwrap_or_default())
    }

    pub fn machine_of(&self, player: Player) -> Option<&MachineFile> {
        self.machines.iter().find(|file| file.owner() == Some(player))
    }
}

pub fn file_stem(title: &str) -> String {
    let title = title.to_lowercase();
    let words: Vec<_> = title
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(10)
        .collect();
    if words.is_empty() { "untitled".into() } else { words.join("-") }
}
