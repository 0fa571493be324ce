//! A game or a deck that is about to be opened, and all that comes with it.

use std::rc::Rc;

use casement::internal::format::model_file::ModelFile;
use casement::internal::format::saved::SavedGame;
use casement::internal::format::{examples, machine_lines, stem};

use super::content::Content;
use crate::lessons::{self, LessonPlace, StepBoard};
use crate::model::notice::Notice;
use crate::model::view::LinkedView;
use crate::model::work::Work;

/// A larger file would not fit in the browser's storage beside much else, so it is not saved until
/// its first edit.
const MOST_FILE_BYTES_KEPT: usize = 1_000_000;

/// Where a text came from, which decides whether it is saved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The bundled example of this name, unedited.
    Example(String),
    /// A link or a new game, unedited.
    Visiting,
    /// The user's own work, which is saved.
    Own,
    /// The game of a step. It is never saved by itself: in a deck that is being written, its edits
    /// go into the deck.
    Step,
}

/// The mode in which a game opens.
#[derive(Clone, Debug)]
pub enum Destination {
    Playground,
    /// A step of a lesson, of a deck that is being taken, or of an exercise.
    Lesson(LessonPlace),
    /// A step of the deck that is being written, counted from 1, and its game as the deck has it.
    DeckStep {
        number: usize,
        written: StepBoard,
    },
}

/// How opening a game relates to the browser's history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrival {
    /// The page opens it, and adds an entry to the history.
    NewEntry,
    /// The browser has just followed a link to it.
    FollowedLink,
    /// The browser has come back to its entry, by Back, Forward or a reload.
    Revisit,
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
    pub content: Content,
    pub origin: Origin,
    pub destination: Destination,
    pub arrival: Arrival,
    /// The key of the entry in storage that it was read from.
    pub key: Option<String>,
    /// Whether it comes from a file or an import, and so is not saved if storage has it already.
    pub is_imported: bool,
    pub hidden: bool,
    pub play: PlayRecord,
    /// Present if it comes from a link.
    pub view: Option<LinkedView>,
    pub notice: Option<Notice>,
}

impl Opening {
    pub fn new(origin: Origin, content: Content) -> Self {
        Self {
            content,
            origin,
            destination: Destination::Playground,
            arrival: Arrival::NewEntry,
            key: None,
            is_imported: false,
            hidden: false,
            play: PlayRecord::default(),
            view: None,
            notice: None,
        }
    }

    pub fn arriving(self, arrival: Arrival) -> Self {
        Self { arrival, ..self }
    }

    /// Whether the game opens with Edit on. Links and examples open for reading.
    pub fn shows_tools(&self) -> bool {
        match &self.destination {
            Destination::Playground => self.origin == Origin::Own,
            Destination::Lesson(place) => place.step().shows_tools,
            Destination::DeckStep { .. } => true,
        }
    }

    pub fn blank() -> Self {
        Self::new(Origin::Visiting, Content::of_text(""))
    }

    pub fn example(name: &str) -> Option<Self> {
        let text = examples::find(name)?;
        Some(Self::new(Origin::Example(name.into()), Content::of_text(text)))
    }

    pub fn lesson(place: LessonPlace) -> Self {
        let step = place.step();
        let content = Content::new(step.game_text(), step.machine_files());
        let content = content.adversarial_if(step.adversarial);
        let play = PlayRecord { vertices: Vec::new(), keys: step.play.unwrap_or_default().keys() };
        Self {
            hidden: step.hidden,
            play,
            destination: Destination::Lesson(place),
            ..Self::new(Origin::Step, content)
        }
    }

    /// The first round of the welcome.
    pub fn welcome() -> Option<Self> {
        LessonPlace::new(lessons::welcome()?, 1).map(Self::lesson)
    }

    pub fn deck_step(number: usize, written: StepBoard) -> Self {
        let content = Content::of_deck_step(&written);
        let destination = Destination::DeckStep { number, written };
        Self { destination, ..Self::new(Origin::Step, content) }
    }

    pub fn stored(key: String, saved: &SavedGame) -> Self {
        let content = Content::of_work(Work::from_saved(saved));
        Self { key: Some(key), hidden: saved.hidden, ..Self::new(Origin::Own, content) }
    }

    /// A .game text, with its comments and any errors, as a game of the user's own.
    pub fn of_text(text: &str) -> Self {
        let machine_lines::Detached { text, machines, errors } = machine_lines::detach(text);
        let notice = errors
            .first()
            .map(|why| Notice::error(format!("The game opened without a machine. {why}")));
        Self { notice, ..Self::new(Origin::Own, Content::new(text, machines)) }
    }

    /// A .game file.
    pub fn of_file(text: &str) -> Self {
        let origin =
            if text.len() <= MOST_FILE_BYTES_KEPT { Origin::Own } else { Origin::Visiting };
        Self { origin, ..Self::of_import(text) }
    }

    /// The .game text that another tool's files were read as.
    pub fn of_import(text: &str) -> Self {
        Self { is_imported: true, ..Self::of_text(text) }
    }

    /// A model in the PRISM language, from the file of that name. Pasted text has an empty name.
    pub fn of_model(name: &str, text: &str) -> Self {
        let detached = machine_lines::detach(text);
        let mut file = ModelFile::read(&detached.text);
        let stem = stem(name).replace(char::is_control, " ");
        if file.title.is_none() && !stem.trim().is_empty() {
            file.title = Some(stem);
        }
        let content = Content::new(file.write(), detached.machines);
        Self { is_imported: true, ..Self::new(Origin::Own, content) }
    }
}

/// A deck that is about to be opened in the editor.
#[derive(Clone, Debug)]
pub struct DeckOpening {
    pub text: Rc<str>,
    /// [`Origin::Own`] saves it at once, and [`Origin::Visiting`] at its first edit.
    pub origin: Origin,
    /// The key of the entry in storage that it was read from.
    pub key: Option<String>,
    /// The step to put on the canvas, counted from 1.
    pub step: Option<usize>,
    pub arrival: Arrival,
}

impl DeckOpening {
    pub fn new(text: &str, origin: Origin, step: Option<usize>) -> Self {
        Self { text: text.into(), origin, key: None, step, arrival: Arrival::NewEntry }
    }
}
