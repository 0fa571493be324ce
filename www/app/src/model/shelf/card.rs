//! A saved game or deck as My games shows it.

use casement::internal::drawing::{self, Scene};
use casement::internal::format::saved::{SavedGame, Unreadable};
use casement::internal::game::number::counted;

use crate::lessons::DeckDraft;
use crate::model::documents::Content;
use crate::model::shared::Shared;
use crate::model::work::Work;

/// More would be a smudge at that size, and slow to lay out.
const MOST_PICTURED_EDGES: usize = 300;

pub struct Card {
    pub saved: SavedGame,
    /// Of a deck, its first game.
    pub content: Content,
    deck: Option<DeckDraft>,
    /// Without colours, since answers may be hidden.
    pub thumbnail: Option<Scene>,
}

impl Card {
    pub fn new(saved: SavedGame) -> Self {
        let deck = saved.deck.then(|| DeckDraft::of(&saved.text));
        let first_game = |deck: &DeckDraft| {
            Content::of_text(deck.board(1).map(|board| board.file).unwrap_or_default())
        };
        let content =
            deck.as_ref().map_or_else(|| Content::of_work(Work::from_saved(&saved)), first_game);
        let sketch = content.sketch();
        let is_small =
            (1..=MOST_PICTURED_EDGES).contains(&sketch.vertices.len().max(sketch.edges.len()));
        Self {
            thumbnail: is_small.then(|| Scene::new(sketch, &drawing::positions(sketch))),
            saved,
            content,
            deck,
        }
    }

    pub fn title(&self) -> &str {
        self.deck.as_ref().map_or_else(|| self.content.title(), DeckDraft::shown_title)
    }

    /// Empty if it has none.
    pub fn written_title(&self) -> &str {
        self.deck.as_ref().map_or_else(
            || self.content.sketch().title.as_deref().unwrap_or_default(),
            DeckDraft::title,
        )
    }

    /// `3 vertices, 1 machine`.
    pub fn size(&self) -> String {
        if let Some(deck) = &self.deck {
            return format!("A deck of {}", counted(deck.step_count(), "step", "steps"));
        }
        let vertices = match self.content.document.model() {
            Some(model) => {
                let constants = model
                    .recipe
                    .options
                    .constants
                    .iter()
                    .map(|(name, value)| format!(", {name}={value}"));
                format!("PRISM model{}", constants.collect::<String>())
            }
            None => counted(self.content.sketch().vertices.len(), "vertex", "vertices"),
        };
        match self.content.machines.len() {
            0 => vertices,
            machines => format!("{vertices}, {}", counted(machines, "machine", "machines")),
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Shelved {
    pub key: String,
    /// Or why it cannot be read, with the entry as it is.
    pub card: Result<Shared<Card>, (Unreadable, String)>,
    /// The newest first.
    pub versions: Vec<SavedGame>,
}
