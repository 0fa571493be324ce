//! Reads and writes a [`PlayRecord`], the form in which a link holds a play.
//!
//! A record lists the play's vertices by name, so it still makes sense after the game is edited.
//! Its keys say who plays each side and where the cursor is.

use std::rc::Rc;

use casement::internal::game::{Game, VertexId};
use casement::internal::play::{Play, Setup};

use crate::model::documents::PlayRecord;

/// The link's key for the step of the play that is on show.
pub const CURSOR_KEY: &str = "at";

/// Whether the record has none of the keys by which a link describes a play.
pub fn has_no_play_key(record: &PlayRecord) -> bool {
    record.vertices.is_empty() && !record.keys.iter().any(|(key, _)| is_play_key(key))
}

fn is_play_key(key: &str) -> bool {
    key == CURSOR_KEY || Setup::KEYS.contains(&key)
}

/// A play as the names of its vertices, which does not depend on any one version of the game.
#[derive(Clone, Default)]
pub struct NamedPlay {
    /// Empty if the token is waiting at the game's start.
    pub names: Vec<String>,
    /// The index of the step on show. `None` stands for the last.
    pub cursor: Option<usize>,
}

impl NamedPlay {
    pub fn from_record(record: &PlayRecord) -> Self {
        let cursor_entry = record.keys.iter().find(|(key, _)| key == CURSOR_KEY);
        let cursor = cursor_entry.and_then(|(_, value)| value.parse().ok());
        Self { names: record.vertices.clone(), cursor }
    }

    /// `start` is the game's start vertex.
    pub fn from_play(play: &Play, start: Option<VertexId>) -> Self {
        let is_waiting_at_start = play.steps().len() == 1 && Some(play.current().vertex) == start;
        let names =
            if is_waiting_at_start { Vec::new() } else { play.names().map(String::from).collect() };
        let is_before_the_end = play.cursor() + 1 < play.steps().len();
        Self { names, cursor: is_before_the_end.then_some(play.cursor()) }
    }

    pub fn into_record(self, setup: Setup) -> PlayRecord {
        let mut keys = setup.keys();
        if let Some(cursor) = self.cursor {
            keys.push((CURSOR_KEY.into(), cursor.to_string()));
        }
        PlayRecord { vertices: self.names, keys }
    }

    /// The record that replaces `old`. It keeps those keys of `old` that are not about the play.
    pub fn into_record_replacing(self, old: &PlayRecord, setup: Setup) -> Rc<PlayRecord> {
        let mut record = self.into_record(setup);
        for (key, value) in &old.keys {
            if !is_play_key(key) {
                record.keys.push((key.clone(), value.clone()));
            }
        }
        Rc::new(record)
    }

    /// If the edit from `before` to `after` only renamed one vertex, renames it in the play too.
    pub fn follow_renaming(&mut self, before: &Game, after: &Game) {
        if before.edges() != after.edges() {
            return;
        }
        let mut renamed =
            before.vertices().filter(|&vertex| before.name(vertex) != after.name(vertex));
        let Some(vertex) = renamed.next() else { return };
        if renamed.next().is_some() {
            return;
        }

        for name in &mut self.names {
            if name == before.name(vertex) {
                *name = after.name(vertex).into();
            }
        }
    }
}
