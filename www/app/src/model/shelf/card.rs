//! A saved game or deck as My games shows it.

use casement::internal::drawing::{self, Scene};
use casement::internal::format::model_file::ModelFile;
use casement::internal::format::saved::{SavedGame, Unreadable};
use casement::internal::game::Sketch;
use casement::internal::game::number::counted;

use crate::lessons::DeckDraft;
use crate::model::documents::Content;
use crate::model::shared::Shared;
use crate::model::work::Work;

/// A game with more vertices or edges than this would be illegible as a thumbnail, and slow to lay
/// out.
const MOST_IN_THUMBNAIL: usize = 300;

/// One entry of My games or of the bin.
#[derive(Clone, PartialEq)]
pub struct ShelfEntry {
    pub key: String,
    pub card: Result<Shared<Card>, UnreadableEntry>,
    /// The earlier versions, the newest first.
    pub versions: Vec<SavedGame>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct UnreadableEntry {
    pub cause: Unreadable,
    /// The entry as it is stored.
    pub raw: String,
}

/// A saved game or deck, parsed and laid out.
pub struct Card {
    pub saved: SavedGame,
    /// The game, or a deck's first game.
    pub content: Content,
    deck: Option<DeckDraft>,
    /// The drawing has no colours, since the answers may be hidden.
    pub thumbnail: Option<Scene>,
}

impl Card {
    pub fn new(saved: SavedGame) -> Self {
        let deck = saved.deck.then(|| DeckDraft::of(&saved.text));
        let content = match &deck {
            Some(deck) => first_game(deck),
            None => Content::of_work(Work::from_saved(&saved)),
        };
        let thumbnail = thumbnail(content.sketch());
        Self { saved, content, deck, thumbnail }
    }

    /// The title to show, which is never empty.
    pub fn title(&self) -> &str {
        match &self.deck {
            Some(deck) => deck.shown_title(),
            None => self.content.title(),
        }
    }

    /// The title that the text gives, or an empty one.
    pub fn written_title(&self) -> &str {
        match &self.deck {
            Some(deck) => deck.title(),
            None => self.content.sketch().title.as_deref().unwrap_or_default(),
        }
    }

    /// A few words on what the entry holds, such as `3 vertices, 1 machine`.
    pub fn size(&self) -> String {
        if let Some(deck) = &self.deck {
            return format!("A deck of {}", counted(deck.step_count(), "step", "steps"));
        }
        let game = match self.content.document.model() {
            Some(model) => model_summary(model),
            None => counted(self.content.sketch().vertices.len(), "vertex", "vertices"),
        };
        match self.content.machines.len() {
            0 => game,
            machines => format!("{game}, {}", counted(machines, "machine", "machines")),
        }
    }
}

fn first_game(deck: &DeckDraft) -> Content {
    let text = deck.board(1).map(|board| board.file).unwrap_or_default();
    Content::of_text(text)
}

fn thumbnail(sketch: &Sketch) -> Option<Scene> {
    let size = sketch.vertices.len().max(sketch.edges.len());
    if size == 0 || size > MOST_IN_THUMBNAIL {
        return None;
    }
    Some(Scene::new(sketch, &drawing::positions(sketch)))
}

/// For example, `PRISM model, N=3`.
fn model_summary(model: &ModelFile) -> String {
    let mut summary = String::from("PRISM model");
    for (name, value) in &model.recipe.options.constants {
        summary += &format!(", {name}={value}");
    }
    summary
}
