//! Rebuilds a play from the names of its vertices. The game may have changed since the names were
//! recorded, so the play is cut where they stop being a play of it.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Cast, Halt, Play};
use crate::game::number::grouped;
use crate::game::{Game, Phrase, Question, Sentence, VertexId, sentence};

/// A note that a list of names stopped being a play of the game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    /// Where and why, for the user to read.
    pub why: Sentence,
}

impl Play {
    /// Plays the named vertices as far as the game allows, even where the cast would have chosen
    /// otherwise. The cursor is left at the end. If the first name is missing or unknown, the play
    /// starts at `start`.
    pub fn replay<'a>(
        game: Rc<Game>,
        question: Question,
        cast: Cast,
        start: VertexId,
        names: impl IntoIterator<Item = &'a str>,
    ) -> (Self, Option<Cut>) {
        let vertex_of_name: FxHashMap<_, _> =
            game.vertices().map(|vertex| (game.name(vertex), vertex)).collect();
        let play_from = |vertex| Self::new(game.clone(), question, cast, vertex);

        let mut names = names.into_iter();
        let Some(first_name) = names.next() else {
            return (play_from(start), None);
        };
        let Some(&first) = vertex_of_name.get(first_name) else {
            let name = Phrase::name(first_name);
            let why = sentence!["The play starts over, because the game has no vertex ", name, "."];
            return (play_from(start), Some(Cut { why }));
        };

        let mut play = play_from(first);
        for name in names {
            if let Err(cause) = play.move_to_name(name, &vertex_of_name) {
                let place =
                    format!("The play was cut at step {}, because ", grouped(play.cursor()));
                return (play, Some(Cut { why: sentence![place, cause, "."] }));
            }
        }
        (play, None)
    }

    /// The error is a clause that says why the move is impossible.
    fn move_to_name(
        &mut self,
        name: &str,
        vertex_of_name: &FxHashMap<&str, VertexId>,
    ) -> Result<(), Sentence> {
        let Some(&vertex) = vertex_of_name.get(name) else {
            return Err(sentence!["the game has no vertex ", Phrase::name(name)]);
        };
        match self.move_to(vertex) {
            Ok(()) => Ok(()),
            Err(Halt::Limit(limit)) => Err(format!("it goes {limit}").into()),
            Err(Halt::NoSuchEdge | Halt::YourMove) => {
                let from = Phrase::name(self.game().name(self.current().vertex));
                Err(sentence!["no edge leads from ", from, " to ", Phrase::name(name)])
            }
        }
    }
}
