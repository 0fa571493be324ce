//! Recognises what a person has opened, dropped or pasted. `commands/incoming.rs` then acts on it.

use std::rc::Rc;

use casement::internal::format::deck::is_deck;
use casement::internal::format::{self, Format, game, mailed};

use super::import::{InputFile, InputFiles};
use crate::model::canvas::clipboard;
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::storage::is_backup;
use crate::model::work::WorkKind;

#[derive(Clone, Debug)]
pub enum Incoming {
    /// A .game file, which always opens as a separate game.
    GameFile(String),
    /// A pasted .game text, which may be the open game, changed.
    PastedGame(String),
    /// A file with nothing in it.
    Empty { name: String },
    /// A model in the PRISM language. Pasted text has no name.
    Model { name: String, text: String },
    /// The command that adds pasted vertices to the open game.
    Piece(Box<Command>),
    /// A link's fragment, which is the part after `#`.
    Link(String),
    /// A machine's JSON file. `name` is what to call it in a message.
    Machine { name: String, text: String },
    /// A backup of My games.
    Backup(String),
    /// A .lesson text.
    Deck(String),
    /// Files in another tool's format, or in none that Casement knows.
    Foreign(InputFiles),
}

/// Where a text was pasted or dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PastePlace {
    /// The Text tab, and whether all of its text is selected.
    Text {
        over_all: bool,
    },
    Page,
}

impl Incoming {
    /// If all the files are in Casement's own formats, they open one after another. Otherwise they
    /// are imported together, as one model.
    pub fn of_files(files: Vec<InputFile>) -> Vec<Self> {
        if let [file] = &files[..]
            && file.text.trim().is_empty()
        {
            return vec![Self::Empty { name: file.name.clone() }];
        }
        let own: Option<Vec<_>> = files.iter().map(Self::of_own_file).collect();
        own.unwrap_or_else(|| vec![Self::Foreign(Rc::new(files))])
    }

    /// Recognises a file that opens without being imported.
    fn of_own_file(InputFile { name, text }: &InputFile) -> Option<Self> {
        if text.trim().is_empty() {
            return None;
        }
        let format = format::detect(name, text);
        if format == Ok(Format::PrismLanguage) {
            return Some(Self::Model { name: name.clone(), text: text.clone() });
        }
        if let Some(incoming) = Self::of_non_game(name, text) {
            return Some(incoming);
        }
        (format == Ok(Format::Game)).then(|| Self::GameFile(text.clone()))
    }

    /// Recognises a backup, a deck, a machine or a link.
    fn of_non_game(name: &str, text: &str) -> Option<Self> {
        if is_backup(text) {
            Some(Self::Backup(text.into()))
        } else if is_deck(name, text) {
            Some(Self::Deck(text.into()))
        } else if is_machine(text) {
            Some(Self::Machine { name: name.into(), text: text.into() })
        } else {
            fragment_of(text).map(Self::Link)
        }
    }

    /// Recognises a pasted text. `None` leaves the paste to the browser.
    pub fn of_paste(context: &Context, text: &str, place: PastePlace) -> Option<Self> {
        if context.view.embed || text.trim().is_empty() {
            return None;
        }

        // Within the text, a link may be meant for a comment.
        let is_within_text = place == PastePlace::Text { over_all: false };
        if !is_within_text && let Some(incoming) = Self::of_non_game("The pasted machine", text) {
            return Some(incoming);
        }

        let is_into_model_source =
            context.documents.prism_model().is_some() && place != PastePlace::Page;
        if is_into_model_source {
            return None;
        }

        match format::detect("", text) {
            Ok(Format::PrismLanguage) => {
                Some(Self::Model { name: String::new(), text: text.into() })
            }
            Ok(Format::Game) if is_within_text => None,
            Ok(Format::Game) => Self::of_pasted_game(context, text, place),
            _ => Self::of_pasted_foreign(text, place),
        }
    }

    fn of_pasted_foreign(text: &str, place: PastePlace) -> Option<Self> {
        // In the Text tab, a few characters that merely begin like another format are only text.
        let is_file =
            place == PastePlace::Page || text.trim().lines().count() > 1 || text.contains("graph");
        if !is_file {
            return None;
        }
        let file = InputFile { name: String::new(), text: text.into() };
        Some(Self::Foreign(Rc::new(vec![file])))
    }

    /// A text in the .game format is either a whole game, or vertices to add to the open one.
    fn of_pasted_game(context: &Context, text: &str, place: PastePlace) -> Option<Self> {
        let parsed = game::parse(text);
        if parsed.sketch.vertices.is_empty() {
            return None;
        }

        let piece = clipboard::as_piece(text);
        let is_whole_game =
            piece.is_none() && (parsed.problems.is_empty() || parsed.sketch.title.is_some());
        let has_game_to_join = context.is_editable() && !context.game.sketch().vertices.is_empty();
        // Vertices that were just cut go back into their own game, even if that left it empty.
        let may_be_just_cut = piece.is_some() && context.documents.can_undo(WorkKind::Game);

        if place == PastePlace::Page
            && !is_whole_game
            && (has_game_to_join || may_be_just_cut)
            && let Some(command) = clipboard::pasted(context, text)
        {
            return Some(Self::Piece(Box::new(command)));
        }
        Some(Self::PastedGame(piece.unwrap_or(text).into()))
    }
}

fn is_machine(text: &str) -> bool {
    text.trim_start().starts_with('{') && text.contains("\"transitions\"")
}

/// The fragment of the link that `text` consists of.
fn fragment_of(text: &str) -> Option<String> {
    let link = mailed::lone_link(text)?;
    let (page, fragment) = link.split_once('#')?;
    // A fragment with no page before it could be a comment.
    let is_link = !page.is_empty() && fragment.contains('=');
    is_link.then(|| fragment.into())
}
