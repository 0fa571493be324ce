//! What goes with a `play` task: its goals, and the names that a step gives to moves.

use std::fmt;

use casement::internal::format::game::writer;
use serde::{Deserialize, Serialize};

use super::error::ReadError;
use super::words::{split_at, split_words, unquote};

/// The most windows that a goal may ask for.
pub const MOST_WINDOWS: usize = 9;
const MOST_GOALS: usize = 6;

const GOAL_USAGE: &str = "write `visit V` or `close N`, with commas between several goals";

/// Something that the reader of a `play` task is to bring about. It displays as it is written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PlayGoal {
    /// The token moves to the vertex with this name.
    Visit(String),
    /// So many shortfalls in a row are made good within the window length.
    Close(usize),
}

impl PlayGoal {
    /// Reads the goals that follow `play`.
    pub(super) fn parse_all(text: &str) -> Result<Vec<Self>, ReadError> {
        let written = split_at(text, ',');
        if written.is_empty() {
            return Err(ReadError::new("this `play` task has no goal", GOAL_USAGE));
        }
        if written.len() > MOST_GOALS {
            let cause = format!("this task has more than {MOST_GOALS} goals");
            return Err(ReadError::new(cause, "split it over two steps"));
        }
        written.into_iter().map(Self::parse).collect()
    }

    fn parse(text: &str) -> Result<Self, ReadError> {
        match split_words(text)[..] {
            [keyword, vertex] if keyword.eq_ignore_ascii_case("visit") => {
                Ok(Self::Visit(unquote(vertex).into()))
            }
            [keyword, count] if keyword.eq_ignore_ascii_case("close") => match count.parse() {
                Ok(count @ 1..=MOST_WINDOWS) => Ok(Self::Close(count)),
                _ => {
                    let fix = format!("write one from 1 to {MOST_WINDOWS}");
                    Err(ReadError::is_not(count, "a number of windows to close", fix))
                }
            },
            _ => Err(ReadError::is_not(text, "a goal", GOAL_USAGE)),
        }
    }

    /// The name of the vertex to visit, if that is the goal.
    pub fn vertex(&self) -> Option<&str> {
        match self {
            Self::Visit(name) => Some(name),
            Self::Close(_) => None,
        }
    }
}

impl fmt::Display for PlayGoal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Visit(name) => write!(f, "visit {}", writer::name(name)),
            Self::Close(count) => write!(f, "close {count}"),
        }
    }
}

/// A `move:` line, which says what an edge stands for in the step's story.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedMove {
    pub from: String,
    pub to: String,
    /// Plain text, without a full stop.
    pub words: String,
}

impl NamedMove {
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let [from, to, ref words @ ..] = split_words(text)[..] else {
            return Err(not_a_move(text));
        };
        // An arrow is how an edge is written in a game, so it would be misread as a vertex's name.
        if words.is_empty() || matches!(to, "->" | "→") {
            return Err(not_a_move(text));
        }
        let words = words.join(" ").trim_end_matches('.').into();
        Ok(Self { from: unquote(from).into(), to: unquote(to).into(), words })
    }
}

fn not_a_move(text: &str) -> ReadError {
    let fix = "write the edge's two vertices and then its name, as in `a b Pay the debt`";
    ReadError::is_not(text, "a named move", fix)
}
