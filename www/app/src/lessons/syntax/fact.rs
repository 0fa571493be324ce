//! Facts: the numbers and sets that a lesson's text leaves to the solver, such as `{value v1}`.

use casement::internal::game::Player;
use casement::internal::strategy::MachineFile;
use serde::{Deserialize, Serialize};

use super::query::{Query, subject_words};
use super::set::{SET_KEYWORDS, SetSubject};
use super::vertex_name::{NamedEdge, VertexName};
use super::words::{parse_player, split_at};

/// The first word of each fact that is not a set.
const FACT_KEYWORDS: &[&str] = &[
    "window",
    "threshold",
    "vertices",
    "sums",
    "value",
    "worst-case",
    "wins",
    "classes",
    "least-window",
    "least-payoff",
    "table",
    "exact-table",
    "states",
    "fewest-states",
    "move",
    "own-states",
    "guaranteed",
];

/// The words with which a fact can start. Braces round anything else are plain text.
pub fn fact_keywords() -> impl Iterator<Item = &'static str> {
    FACT_KEYWORDS.iter().chain(SET_KEYWORDS).copied()
}

/// A fact with its modifiers.
pub type Fact = Query<FactSubject>;

/// What a fact asks for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FactSubject {
    Window,
    Threshold,
    VertexCount,
    /// The running sums along a path.
    Sums(Vec<VertexName>),
    Value(VertexName),
    /// The payoff that Player 1 secures with chance against her.
    WorstCase(VertexName),
    /// Whether Player 1 wins surely, almost surely, or with what probability.
    Wins(VertexName),
    /// The number of value classes.
    ClassCount,
    /// The least window with which Player 1 wins almost surely.
    LeastWindow(VertexName),
    /// The least whole payoff of `edge` with which Player 1 wins surely from `start`.
    LeastPayoff {
        edge: NamedEdge,
        start: VertexName,
    },
    TableColumn(TableKind, VertexName),
    /// The number of states of the paper's construction.
    States(Player),
    /// The number of states of the smallest machine found.
    FewestStates(Player),
    /// The move of the paper's construction, in its initial state.
    Move(Player, VertexName),
    /// The number of states of the step's machine.
    OwnStates,
    /// The value that the step's machine guarantees.
    Guaranteed(VertexName),
    /// A set. Words that are no fact at all are an unknown set.
    Set(SetSubject),
}

/// A version of the table of Algorithm 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TableKind {
    /// The right table: the best sum within so many steps.
    WithinSteps,
    /// The early, wrong table: the best sum after exactly so many steps.
    ExactSteps,
}

impl FactSubject {
    /// The vertices that the fact names, in the order written.
    pub fn named_vertices(&self) -> Vec<&VertexName> {
        match self {
            Self::Sums(path) => path.iter().collect(),
            Self::Set(set) => set.named_vertices().iter().collect(),
            Self::LeastPayoff { edge, start } => vec![&edge.from, &edge.to, start],
            Self::Value(name)
            | Self::WorstCase(name)
            | Self::Wins(name)
            | Self::LeastWindow(name)
            | Self::TableColumn(_, name)
            | Self::Move(_, name)
            | Self::Guaranteed(name) => vec![name],
            Self::Window
            | Self::Threshold
            | Self::VertexCount
            | Self::ClassCount
            | Self::States(_)
            | Self::FewestStates(_)
            | Self::OwnStates => Vec::new(),
        }
    }

    /// Parses the facts that are not sets.
    fn parse_other_than_set(words: &[&str]) -> Option<Self> {
        let vertex = VertexName::parse;
        Some(match words {
            ["window"] => Self::Window,
            ["threshold"] => Self::Threshold,
            ["vertices"] => Self::VertexCount,
            ["sums", path @ ..] => Self::Sums(VertexName::parse_all(path)),
            ["value", name] => Self::Value(vertex(name)),
            ["worst-case", name] => Self::WorstCase(vertex(name)),
            ["wins", name] => Self::Wins(vertex(name)),
            ["classes"] => Self::ClassCount,
            ["least-window", name] => Self::LeastWindow(vertex(name)),
            ["least-payoff", from, to, start] => {
                let edge = NamedEdge { from: vertex(from), to: vertex(to) };
                Self::LeastPayoff { edge, start: vertex(start) }
            }
            ["table", name] => Self::TableColumn(TableKind::WithinSteps, vertex(name)),
            ["exact-table", name] => Self::TableColumn(TableKind::ExactSteps, vertex(name)),
            ["states", player] => Self::States(parse_player(player)?),
            ["fewest-states", player] => Self::FewestStates(parse_player(player)?),
            ["move", player, name] => Self::Move(parse_player(player)?, vertex(name)),
            ["own-states"] => Self::OwnStates,
            ["guaranteed", name] => Self::Guaranteed(vertex(name)),
            _ => return None,
        })
    }
}

impl Fact {
    pub fn parse(text: &str) -> Self {
        let words = subject_words(text);
        let subject = FactSubject::parse_other_than_set(&words)
            .unwrap_or_else(|| FactSubject::Set(SetSubject::parse(&words)));
        Self::with_modifiers(subject, text)
    }

    /// Whether the fact only repeats what the game says, and so gives no answer away.
    pub fn is_given(&self) -> bool {
        use FactSubject::{Threshold, VertexCount, Window};
        matches!(self.subject, Window | Threshold | VertexCount) && self.modifiers.is_empty()
    }

    pub fn value(vertex: &str) -> Self {
        Self::of_vertex("value", FactSubject::Value, vertex)
    }

    pub fn wins(vertex: &str) -> Self {
        Self::of_vertex("wins", FactSubject::Wins, vertex)
    }

    pub fn least_window(start: &str) -> Self {
        Self::of_vertex("least-window", FactSubject::LeastWindow, start)
    }

    pub fn least_payoff(from: &str, to: &str, start: &str) -> Self {
        let [from, to, start] = [from, to, start].map(VertexName::quoted_if_needed);
        let written = format!("least-payoff {from} {to} {start}");
        let edge = NamedEdge { from, to };
        Self::unmodified(FactSubject::LeastPayoff { edge, start }, written)
    }

    pub fn fewest_states(player: Player) -> Self {
        let written = format!("fewest-states {}", MachineFile::number(player));
        Self::unmodified(FactSubject::FewestStates(player), written)
    }

    fn of_vertex(keyword: &str, subject: fn(VertexName) -> FactSubject, vertex: &str) -> Self {
        let name = VertexName::quoted_if_needed(vertex);
        let written = format!("{keyword} {name}");
        Self::unmodified(subject(name), written)
    }
}

/// `FACT = CLAIM`, or the fact alone.
pub struct WrittenFact {
    pub fact: Fact,
    /// The words that the author expects the fact to show. Only tests look at them.
    pub claim: Option<String>,
}

impl WrittenFact {
    pub fn parse(text: &str) -> Self {
        match split_at(text, '=')[..] {
            [] => Self { fact: Fact::parse(""), claim: None },
            [fact] => Self { fact: Fact::parse(fact), claim: None },
            [fact, ref claim @ ..] => {
                Self { fact: Fact::parse(fact), claim: Some(claim.join(" = ")) }
            }
        }
    }
}
