//! Cues: a step's `draw:` lines, which say what to put in view and when.

use casement::internal::game::{Limit, Player};
use serde::{Deserialize, Serialize};

use super::error::ReadError;
use super::fact::TableKind;
use super::query::{Query, subject_words};
use super::set::{SET_KEYWORDS, SetSubject};
use super::task::Task;
use super::vertex_name::VertexName;
use super::words::{parse_player, unquote};

const USAGE: &str = "write `window V V…`, `path V V…`, `table`, `values`, `reason V`, \
                     `machine 1`, `moves 1`, `label WORD SET` or `dim SET`";

/// One `draw:`, `draw-after:` or `draw-aside:` line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cue {
    pub moment: Moment,
    pub query: CueQuery,
}

/// When a cue is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    /// When the step opens.
    Opening,
    /// Once the step's task is answered.
    Answered,
    /// While the step's aside is unfolded.
    Aside,
}

/// Something to draw, with its modifiers.
pub type CueQuery = Query<CueSubject>;

/// What a cue draws.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CueSubject {
    /// The window that opens at the start of this path.
    Window(Vec<VertexName>),
    Path(Vec<VertexName>),
    /// These columns of the table, or all if the list is empty.
    Table(TableKind, Vec<VertexName>),
    /// The values of these vertices, or of all if the list is empty.
    Values(Vec<VertexName>),
    Reason(VertexName),
    /// The machine of the step's `machine:` line.
    OwnMachine,
    /// The solver's machine for this player.
    Machine(Player),
    /// The solver's answer to a `build` task. No `draw:` line asks for this.
    BuiltMachine {
        player: Player,
        states: usize,
        start: VertexName,
    },
    Moves(Player),
    Label {
        label: String,
        set: SetSubject,
    },
    Dim(SetSubject),
}

impl Cue {
    pub fn parse(text: &str, moment: Moment) -> Result<Self, ReadError> {
        let Some(subject) = CueSubject::parse(&subject_words(text)) else {
            return Err(ReadError::is_not(text, "something to draw", USAGE));
        };
        if let Err(limit) = Limit::CueVertices.check(subject.named_vertices().len()) {
            return Err(ReadError::past_limit("this line", limit, "name fewer"));
        }
        Ok(Self { moment, query: Query::with_modifiers(subject, text) })
    }

    /// Whether the cue draws something beside the game, and not only on it.
    pub fn is_picture(&self) -> bool {
        use CueSubject::{Machine, OwnMachine, Reason, Table, Window};
        matches!(self.query.subject, Window(_) | Table(..) | Reason(_) | OwnMachine | Machine(_))
    }

    /// Whether the cue only points at the game, and so gives no answer away.
    pub fn is_given(&self) -> bool {
        matches!(self.query.subject, CueSubject::Path(_))
    }
}

impl CueQuery {
    /// What every step with a machine of its own draws, without being asked.
    pub fn own_machine() -> Self {
        Self::unmodified(CueSubject::OwnMachine, "machine".into())
    }

    /// The drawing that answers `task`, if that asks for a machine.
    pub fn built_machine(task: &Task) -> Option<Self> {
        let &Task::Build { player, states, ref start } = task else { return None };
        let subject = CueSubject::BuiltMachine { player, states, start: VertexName::plain(start) };
        Some(Self::unmodified(subject, task.to_string()))
    }
}

impl CueSubject {
    fn parse(words: &[&str]) -> Option<Self> {
        let (keyword, arguments) = words.split_first()?;
        let vertices = || VertexName::parse_all(arguments);
        let is_set = |words: &[&str]| words.first().is_some_and(|word| SET_KEYWORDS.contains(word));

        Some(match (keyword.to_lowercase().as_str(), arguments) {
            ("window", [_, _, ..]) => Self::Window(vertices()),
            ("path", [_, _, ..]) => Self::Path(vertices()),
            ("table", _) => Self::Table(TableKind::WithinSteps, vertices()),
            ("exact-table", _) => Self::Table(TableKind::ExactSteps, vertices()),
            ("values", _) => Self::Values(vertices()),
            ("reason", [vertex]) => Self::Reason(VertexName::parse(vertex)),
            ("machine", []) => Self::OwnMachine,
            ("machine", [player]) => Self::Machine(parse_player(player)?),
            ("moves", [player]) => Self::Moves(parse_player(player)?),
            ("label", [label, set @ ..]) if is_set(set) => {
                Self::Label { label: unquote(label).into(), set: SetSubject::parse(set) }
            }
            ("dim", set) if is_set(set) => Self::Dim(SetSubject::parse(set)),
            _ => return None,
        })
    }

    /// The vertices that the cue names, which the step's game must have.
    pub fn named_vertices(&self) -> &[VertexName] {
        match self {
            Self::Window(names)
            | Self::Path(names)
            | Self::Values(names)
            | Self::Table(_, names) => names,
            Self::Reason(name) | Self::BuiltMachine { start: name, .. } => {
                std::slice::from_ref(name)
            }
            Self::Label { set, .. } | Self::Dim(set) => set.named_vertices(),
            Self::OwnMachine | Self::Machine(_) | Self::Moves(_) => &[],
        }
    }
}
