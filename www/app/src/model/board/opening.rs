//! A game that is about to be opened.

use std::rc::Rc;

use casement::internal::format::model_file::ModelFile;
use casement::internal::format::saved::SavedGame;
use casement::internal::format::{examples, machine_lines, stem};

use crate::lessons::LessonPlace;
use crate::model::content::Content;
use crate::model::notice::Notice;

/// A larger file would not fit in the browser's storage beside much else. It is saved at its first
/// edit.
const MOST_FILE_BYTES_KEPT: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Example(String),
    /// A step of a lesson or of a deck, as its reader has it.
    Lesson(LessonPlace),
    /// A step of the deck that is being written. Edits go into the deck.
    Deck(DeckPlace),
    /// A link or a new game that has not been edited, and so is not saved.
    Visiting,
    /// One of My games.
    Own,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DeckPlace {
    /// The deck's, errors and all.
    pub text: Rc<str>,
    /// From 1.
    pub number: usize,
    /// The entry in which a reload would find the deck.
    pub key: Option<String>,
}

/// The play as links hold it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PlayRecord {
    pub vertices: Vec<String>,
    /// The link's other keys, among them who plays each side.
    pub keys: Vec<(String, String)>,
}

#[derive(Clone, Debug)]
pub struct Opening {
    pub origin: Origin,
    pub content: Content,
    /// The entry that it was read from.
    pub key: Option<String>,
    /// A file is saved in the browser, unless the same game is there already.
    pub is_file: bool,
    pub hidden: bool,
    pub adversarial: bool,
    pub play: PlayRecord,
    pub notice: Option<Notice>,
}

impl Opening {
    pub fn new(origin: Origin, content: Content) -> Self {
        let play = PlayRecord::default();
        Self {
            origin,
            content,
            key: None,
            is_file: false,
            hidden: false,
            adversarial: false,
            play,
            notice: None,
        }
    }

    pub fn blank() -> Self {
        Self::new(Origin::Visiting, Content::of_text(""))
    }

    pub fn example(name: &str) -> Option<Self> {
        Some(Self::new(Origin::Example(name.into()), Content::of_text(examples::find(name)?)))
    }

    /// The step's game is never saved.
    pub fn lesson(place: LessonPlace) -> Self {
        let step = place.step();
        let content = Content::new(step.game_text(), step.machine_files());
        let play = PlayRecord { vertices: Vec::new(), keys: step.play.unwrap_or_default().keys() };
        Self {
            hidden: step.hidden,
            adversarial: step.adversarial,
            play,
            ..Self::new(Origin::Lesson(place), content)
        }
    }

    pub fn stored(key: String, saved: &SavedGame) -> Self {
        let (hidden, adversarial) = (saved.hidden, saved.adversarial);
        Self {
            key: Some(key),
            hidden,
            adversarial,
            ..Self::new(Origin::Own, Content::of_saved(saved))
        }
    }

    /// A .game file, which is not saved twice.
    pub fn of_file(text: &str) -> Self {
        let origin =
            if text.len() <= MOST_FILE_BYTES_KEPT { Origin::Own } else { Origin::Visiting };
        Self { origin, is_file: true, ..Self::of_text(text) }
    }

    /// A model in the PRISM language, from the file of that name. Pasted text has none.
    pub fn of_model(name: &str, text: &str) -> Self {
        let machine_lines::Detached { text, machines, .. } = machine_lines::detach(text);
        let mut file = ModelFile::read(&text);
        let stem = stem(name).replace(char::is_control, " ");
        file.title = file.title.or(Some(stem).filter(|stem| !stem.trim().is_empty()));
        Self {
            is_file: !name.is_empty(),
            ..Self::new(Origin::Own, Content::new(file.write(), machines))
        }
    }

    /// A .game text, which keeps its comments and any errors, as a game of one's own.
    pub fn of_text(text: &str) -> Self {
        let machine_lines::Detached { text, machines, troubles } = machine_lines::detach(text);
        let notice = troubles
            .first()
            .map(|why| Notice::trouble(format!("The game opened without a machine. {why}")));
        Self { notice, ..Self::new(Origin::Own, Content::new(text, machines)) }
    }
}
