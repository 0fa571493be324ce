//! A piece of someone's work, in the one form in which games, models and decks are all saved,
//! downloaded and kept as versions.

use std::rc::Rc;

use casement::internal::editor::{Document, Edit};
use casement::internal::format::saved::SavedGame;
use casement::internal::format::{machine_lines, model_file};
use casement::internal::strategy::MachineFile;

use crate::lessons::DeckDraft;

/// What to call a game that has no title.
pub const UNTITLED_GAME: &str = "Untitled game";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WorkKind {
    /// A .game text, or a model in the PRISM language.
    Game,
    /// A .lesson text.
    Deck,
}

impl WorkKind {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Game => "game",
            Self::Deck => "deck",
        }
    }
}

/// A text, unparsed, with the user's own machines. It is cheap to clone, and to compare with its
/// clone.
#[derive(Clone, Debug)]
pub struct Work {
    pub kind: WorkKind,
    pub text: Rc<str>,
    /// A deck has none here, since its text holds them.
    pub machines: Rc<Vec<MachineFile>>,
}

impl PartialEq for Work {
    fn eq(&self, other: &Self) -> bool {
        let has_same_text = Rc::ptr_eq(&self.text, &other.text) || self.text == other.text;
        self.kind == other.kind && has_same_text && self.machines == other.machines
    }
}

impl Work {
    pub fn deck(text: Rc<str>) -> Self {
        Self { kind: WorkKind::Deck, text, machines: Rc::default() }
    }

    /// An entry may say `"adversarial": true` beside its text. That becomes a line of the text.
    pub fn from_saved(saved: &SavedGame) -> Self {
        let mut text: Rc<str> = saved.text.as_str().into();
        if saved.deck {
            return Self::deck(text);
        }
        if saved.adversarial {
            text = with_adversarial(Document::new(text), true).shared_text().clone();
        }
        Self { kind: WorkKind::Game, text, machines: Rc::new(saved.machines.clone()) }
    }

    /// `edited` is in milliseconds since 1970.
    pub fn to_saved(&self, edited: f64) -> SavedGame {
        let text = self.text.to_string();
        match self.kind {
            WorkKind::Game => SavedGame::new(text, self.machines.to_vec(), edited),
            WorkKind::Deck => SavedGame::of_deck(text, edited),
        }
    }

    pub fn is_saved_as(&self, saved: &SavedGame) -> bool {
        *self == Self::from_saved(saved)
    }

    /// The title that the text gives, if any. Finding it parses the text.
    fn written_title(&self) -> Option<String> {
        match self.kind {
            WorkKind::Game => Document::new(self.text.clone()).parsed().sketch.title.clone(),
            WorkKind::Deck => Some(DeckDraft::of(&self.text).title().into()),
        }
    }

    /// What to call it in a message. Finding it parses the text.
    pub fn title(&self) -> String {
        match self.kind {
            WorkKind::Game => self.written_title().unwrap_or_else(|| UNTITLED_GAME.into()),
            WorkKind::Deck => DeckDraft::of(&self.text).shown_title().into(),
        }
    }

    pub fn file_name(&self) -> String {
        let extension = match self.kind {
            WorkKind::Game if model_file::has_directives(&self.text) => "prism",
            WorkKind::Game => "game",
            WorkKind::Deck => "lesson",
        };
        let stem = file_stem(&self.written_title().unwrap_or_default());
        format!("{stem}.{extension}")
    }

    /// The text with the machines attached as comments.
    pub fn file_text(&self) -> String {
        match self.kind {
            WorkKind::Game => machine_lines::attach(&self.text, &self.machines),
            WorkKind::Deck => self.text.to_string(),
        }
    }
}

/// The document with its `adversarial:` setting on or off.
pub fn with_adversarial(document: Document, adversarial: bool) -> Document {
    if document.parsed().sketch.adversarial == adversarial {
        return document;
    }
    document.apply(&Edit::SetAdversarial(adversarial)).unwrap_or(document)
}

/// A file's name, less its extension, made from a title.
pub fn file_stem(title: &str) -> String {
    const MOST_WORDS: usize = 10;
    let title = title.to_lowercase();
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let words: Vec<_> = words.take(MOST_WORDS).collect();
    if words.is_empty() { "untitled".into() } else { words.join("-") }
}
