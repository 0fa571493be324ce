//! Telling what a person has opened, dropped or pasted.

use std::rc::Rc;

use casement::internal::format::{self, Format, game, mailed};

use super::import::Files;
use crate::lessons::is_deck;
use crate::model::canvas::clipboard;
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::storage::is_backup;
use crate::model::work::WorkKind;

#[derive(Clone, Debug)]
pub enum Incoming {
    /// A .game file, which is always a game apart.
    GameFile(String),
    /// A pasted .game text, which may be the open game, changed.
    PastedGame(String),
    /// A file with nothing in it.
    Empty {
        name: String,
    },
    /// In the PRISM language. Pasted text has no name.
    Model {
        name: String,
        text: String,
    },
    /// Vertices to add to the open game.
    Piece(Box<Command>),
    /// The part after `#`.
    Link(String),
    Machine {
        name: String,
        text: String,
    },
    Backup(String),
    /// A .lesson text.
    Deck(String),
    /// Another tool's, or none that Casement knows.
    Foreign(Files),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PastePlace {
    /// The Text tab, and whether all of its text is selected.
    Text {
        over_all: bool,
    },
    Page,
}

impl Incoming {
    /// Each file's name and text. Several games open one after another, and any other files are one
    /// model.
    pub fn of_files(files: Vec<(String, String)>) -> Vec<Self> {
        if let [(name, text)] = &files[..]
            && text.trim().is_empty()
        {
            return vec![Self::Empty { name: name.clone() }];
        }
        let ours: Option<Vec<_>> =
            files.iter().map(|(name, text)| Self::of_our_file(name, text)).collect();
        ours.unwrap_or_else(|| vec![Self::Foreign(Rc::new(files))])
    }

    fn of_our_file(name: &str, text: &str) -> Option<Self> {
        if text.trim().is_empty() {
            return None;
        }
        if format::detect(name, text) == Ok(Format::PrismLanguage) {
            return Some(Self::Model { name: name.into(), text: text.into() });
        }
        let is_game = || format::detect(name, text) == Ok(Format::Game);
        Self::of_other_kinds(name, text).or_else(|| is_game().then(|| Self::GameFile(text.into())))
    }

    fn of_other_kinds(name: &str, text: &str) -> Option<Self> {
        if is_backup(text) {
            Some(Self::Backup(text.into()))
        } else if is_deck(name, text) {
            Some(Self::Deck(text.into()))
        } else if text.trim_start().starts_with('{') && text.contains("\"transitions\"") {
            Some(Self::Machine { name: name.into(), text: text.into() })
        } else {
            fragment_of(text).map(Self::Link)
        }
    }

    /// `None` leaves the paste to the browser.
    pub fn of_paste(context: &Context, text: &str, place: PastePlace) -> Option<Self> {
        if context.view.embed || text.trim().is_empty() {
            return None;
        }
        // Within the text, a link may be meant for a comment.
        let is_apart = place != PastePlace::Text { over_all: false };
        if let Some(incoming) =
            Self::of_other_kinds("The pasted machine", text).filter(|_| is_apart)
        {
            return Some(incoming);
        }
        if context.documents.model().is_some() && place != PastePlace::Page {
            return None;
        }
        if format::detect("", text) == Ok(Format::PrismLanguage) {
            return Some(Self::Model { name: String::new(), text: text.into() });
        }
        if format::detect("", text) != Ok(Format::Game) {
            // While typing, a few characters that merely begin like another format are only text.
            let is_model = place == PastePlace::Page
                || text.trim().lines().count() > 1
                || text.contains("graph");
            return is_model.then(|| Self::Foreign(Rc::new(vec![(String::new(), text.into())])));
        }
        let (piece, parsed) = (clipboard::as_piece(text), game::parse(text));
        if !is_apart || parsed.sketch.vertices.is_empty() {
            return None;
        }
        let is_whole =
            piece.is_none() && (parsed.problems.is_empty() || parsed.sketch.title.is_some());
        let has_room = place == PastePlace::Page
            && context.is_editable()
            && !context.game.sketch().vertices.is_empty();
        // Vertices that were just cut go back into their own game.
        let has_room = has_room
            || (place == PastePlace::Page
                && piece.is_some()
                && context.documents.can_undo(WorkKind::Game));
        let added = (has_room && !is_whole).then(|| clipboard::pasted(context, text)).flatten();
        let whole = || Self::PastedGame(piece.unwrap_or(text).into());
        Some(added.map_or_else(whole, |msg| Self::Piece(Box::new(msg))))
    }
}

fn fragment_of(text: &str) -> Option<String> {
    let link = mailed::lone_link(text)?;
    let (page, fragment) = link.split_once('#')?;
    // A fragment alone may as well be a comment.
    (!page.is_empty() && fragment.contains('=')).then(|| fragment.into())
}
