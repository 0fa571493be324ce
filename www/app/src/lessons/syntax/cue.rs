//! A step's `draw:` lines: what it asks to have in view, and when.

use casement::internal::game::Player;

use super::query::{self, SET_WORDS};
use super::scenario::player;

pub(super) const USAGE: &str = "write `window V V…`, `path V V…`, `table`, `values`, `reason V`, `machine 1`, \
                                `moves 1`, `label WORD SET` or `dim SET`";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cue {
    pub moment: Moment,
    /// Its words, and then any modifiers, as in a fact.
    pub query: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Opening,
    Answered,
    /// While the step's aside is unfolded.
    Aside,
}

/// What the words of a cue name. Vertices are as written, perhaps in quotes.
pub(super) enum Subject<'a> {
    Window(&'a [&'a str]),
    Path(&'a [&'a str]),
    /// Here and in `Values`, no vertex stands for all.
    Table {
        is_exact: bool,
        columns: &'a [&'a str],
    },
    Values(&'a [&'a str]),
    Reason(&'a str),
    OwnMachine,
    Machine(Player),
    Moves(Player),
    Label {
        words: &'a str,
        set: &'a [&'a str],
    },
    Dim(&'a [&'a str]),
}

impl<'a> Subject<'a> {
    pub fn of(words: &'a [&'a str]) -> Option<Self> {
        let (kind, rest) = words.split_first()?;
        Some(match (kind.to_lowercase().as_str(), rest) {
            ("window", [_, _, ..]) => Self::Window(rest),
            ("path", [_, _, ..]) => Self::Path(rest),
            (kind @ ("table" | "exact-table"), _) => {
                Self::Table { is_exact: kind != "table", columns: rest }
            }
            ("values", _) => Self::Values(rest),
            ("reason", [vertex]) => Self::Reason(vertex),
            ("machine", []) => Self::OwnMachine,
            ("machine", [whose]) => Self::Machine(player(whose)?),
            ("moves", [whose]) => Self::Moves(player(whose)?),
            ("label", [words, set, ..]) if SET_WORDS.contains(set) => {
                Self::Label { words, set: &rest[1..] }
            }
            ("dim", [set, ..]) if SET_WORDS.contains(set) => Self::Dim(rest),
            _ => return None,
        })
    }

    pub fn vertices(&self) -> Vec<&'a str> {
        match *self {
            Self::Window(names)
            | Self::Path(names)
            | Self::Values(names)
            | Self::Table { columns: names, .. } => names.to_vec(),
            Self::Reason(name) => vec![name],
            Self::Label { set, .. } | Self::Dim(set) => query::names_in_set(set).to_vec(),
            Self::OwnMachine | Self::Machine(_) | Self::Moves(_) => Vec::new(),
        }
    }
}

impl Cue {
    /// The cue that every step with a machine of its own has.
    pub const OWN_MACHINE: &str = "machine";

    /// Whether it only points at the game, and so gives no answer away.
    pub fn is_given(&self) -> bool {
        matches!(Subject::of(&query::leading_words(&self.query)), Some(Subject::Path(_)))
    }
}
