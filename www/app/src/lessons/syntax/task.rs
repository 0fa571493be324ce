//! Tasks: what a step's `task:` line asks the reader to do.

use std::fmt;

use casement::internal::format::game::writer;
use casement::internal::format::number;
use casement::internal::game::{Number, Objective, Player, Sketch};
use casement::internal::strategy::MachineFile;
use serde::{Deserialize, Serialize};

use super::error::ReadError;
use super::fact::{Fact, FactSubject};
use super::goal::PlayGoal;
use super::query::{Query, subject_words};
use super::set::{AttractorSet, SET_KEYWORDS, SetSubject, WinningSet};
use super::vertex_name::VertexName;
use super::words::{first_word, parse_player, split_at, split_words, unquote};

/// The most states that a `build` task may ask for. A larger table is too much for an exercise.
pub const MOST_BUILT_STATES: usize = 4;

const USAGE: &str = "write `mark SET`, `regions`, `values V…`, `least-window V`, \
                     `least-payoff FROM TO from V`, `payoff FROM TO SOLUTION from V`, \
                     `build PLAYER STATES from V`, `play GOAL` or `beat`";

/// A task. It displays as the value of a `task:` line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// Mark the vertices of this set.
    Mark(SetQuery),
    /// Find the least window with which Player 1 wins almost surely from this vertex.
    LeastWindow(String),
    /// Change this edge's payoff, and no other, until she wins surely from `start`.
    Payoff { from: String, to: String, start: String, goal: PayoffGoal },
    /// Give the values of these vertices.
    Values(Vec<String>),
    /// Play against the step's machine, and win.
    Beat,
    /// Give the region of every vertex.
    Regions,
    /// Fill in a machine with so many states that does as well from `start` as any strategy can.
    Build { player: Player, states: usize, start: String },
    /// Move a token until all of these goals are met.
    Play(Vec<PlayGoal>),
}

/// Which payoffs solve a [`Task::Payoff`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PayoffGoal {
    /// Any payoff that wins will do, such as this one.
    Any(Number),
    /// The least whole number that wins.
    Least,
}

impl Task {
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let task = Self::parse_any_size(text)?;
        if let Self::Build { states, .. } = task
            && !(1..=MOST_BUILT_STATES).contains(&states)
        {
            return Err(not_a_state_count(&states.to_string()));
        }
        Ok(task)
    }

    /// Like [`Self::parse`], but a `build` task may ask for any number of states.
    pub fn parse_any_size(text: &str) -> Result<Self, ReadError> {
        let not_a_task = || ReadError::is_not(text, "a task", USAGE);
        let words = split_words(text);
        let (keyword, arguments) = words.split_first().ok_or_else(not_a_task)?;

        let name = |word: &str| unquote(word).into_owned();
        let payoff_task = |from, to, start, goal| Self::Payoff {
            from: name(from),
            to: name(to),
            start: name(start),
            goal,
        };

        Ok(match (keyword.to_lowercase().as_str(), arguments) {
            ("mark", [_, ..]) => Self::Mark(SetQuery::parse(&arguments.join(" "))?),
            ("least-window", [start]) => Self::LeastWindow(name(start)),
            ("payoff", &[from, to, solution, "from", start]) => {
                payoff_task(from, to, start, PayoffGoal::Any(parse_payoff(solution)?))
            }
            ("least-payoff", &[from, to, "from", start]) => {
                payoff_task(from, to, start, PayoffGoal::Least)
            }
            ("values", [_, ..]) => {
                // The names may be separated by commas as well as by blanks.
                let names = arguments.iter().flat_map(|word| split_at(word, ','));
                Self::Values(names.map(name).collect())
            }
            ("play", _) => Self::Play(PlayGoal::parse_all(&arguments.join(" "))?),
            ("beat", []) => Self::Beat,
            ("regions", []) => Self::Regions,
            ("build", &[player, states, "from", start]) => {
                let not_a_player = || ReadError::is_not(player, "a player", "write 1 or 2");
                Self::Build {
                    player: parse_player(player).ok_or_else(not_a_player)?,
                    states: states.parse().map_err(|_| not_a_state_count(states))?,
                    start: name(start),
                }
            }
            _ => return Err(not_a_task()),
        })
    }

    /// Whether the task has an answer to give away. One that is played is only practice.
    pub fn has_answer(&self) -> bool {
        !matches!(self, Self::Play(_))
    }

    /// Whether the colours and values of the game in `sketch` answer the task.
    pub fn is_answered_on_canvas(&self, sketch: &Sketch) -> bool {
        let Self::Mark(set) = self else { return matches!(self, Self::Regions | Self::Values(_)) };
        let question = &sketch.question;
        let is_shown = match &set.subject {
            SetSubject::Winning(_) => true,
            // Player 1's attractors of the target are her regions for reaching it.
            SetSubject::Attractor(AttractorSet { player: Player::One, target, .. }) => {
                let target: Vec<_> =
                    target.iter().filter_map(|name| sketch.find(name.as_str())).collect();
                question.objective == Objective::Reach
                    && target.iter().all(|&vertex| question.is_target(vertex))
                    && question.target.iter().all(|vertex| target.contains(vertex))
            }
            _ => false,
        };
        is_shown && set.modifiers.is_empty()
    }

    /// The fact that answers the task, where one does.
    pub fn solution_query(&self) -> Option<Fact> {
        match self {
            Self::Mark(set) => Some(set.to_fact()),
            Self::LeastWindow(start) => Some(Fact::least_window(start)),
            Self::Payoff { from, to, start, goal: PayoffGoal::Least } => {
                Some(Fact::least_payoff(from, to, start))
            }
            Self::Payoff { goal: PayoffGoal::Any(_), .. }
            | Self::Values(_)
            | Self::Beat
            | Self::Play(_)
            | Self::Regions
            | Self::Build { .. } => None,
        }
    }

    /// The facts that write the answer at the vertices, for a task whose answer the solver's
    /// colours and values would otherwise show: each value, or the regions from the strongest down.
    pub fn label_queries(&self) -> Vec<Fact> {
        use WinningSet::{AlmostSure, Lost, Positive, Sure};
        match self {
            Self::Values(names) => names.iter().map(|name| Fact::value(name)).collect(),
            Self::Regions => [Sure, AlmostSure, Positive, Lost]
                .map(|set| SetQuery::winning(set).to_fact())
                .into(),
            _ => Vec::new(),
        }
    }

    /// The vertices that the task names, which the step's game must have.
    pub fn named_vertices(&self) -> Vec<&str> {
        match self {
            Self::Mark(set) => {
                set.subject.named_vertices().iter().map(VertexName::as_str).collect()
            }
            Self::LeastWindow(start) | Self::Build { start, .. } => vec![start],
            Self::Payoff { from, to, start, .. } => vec![from, to, start],
            Self::Values(names) => names.iter().map(String::as_str).collect(),
            Self::Play(goals) => goals.iter().filter_map(PlayGoal::vertex).collect(),
            Self::Beat | Self::Regions => Vec::new(),
        }
    }
}

fn parse_payoff(word: &str) -> Result<Number, ReadError> {
    let fix = "write a number such as `3` or `-1/2`";
    number::parse(word).map_err(|_| ReadError::is_not(word, "a payoff", fix))
}

fn not_a_state_count(word: &str) -> ReadError {
    let fix = format!("write one from 1 to {MOST_BUILT_STATES}");
    ReadError::is_not(word, "a number of states that a reader can fill in", fix)
}

impl fmt::Display for Task {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Mark(set) => write!(f, "mark {set}"),
            Self::LeastWindow(start) => write!(f, "least-window {}", writer::name(start)),
            Self::Payoff { from, to, start, goal } => {
                let [from, to, start] = [from, to, start].map(|name| writer::name(name));
                match goal {
                    PayoffGoal::Any(payoff) => {
                        write!(f, "payoff {from} {to} {payoff} from {start}")
                    }
                    PayoffGoal::Least => write!(f, "least-payoff {from} {to} from {start}"),
                }
            }
            Self::Values(names) => {
                let names: Vec<_> = names.iter().map(|name| writer::name(name)).collect();
                write!(f, "values {}", names.join(" "))
            }
            Self::Play(goals) => {
                let goals: Vec<_> = goals.iter().map(PlayGoal::to_string).collect();
                write!(f, "play {}", goals.join(", "))
            }
            Self::Beat => f.write_str("beat"),
            Self::Regions => f.write_str("regions"),
            Self::Build { player, states, start } => {
                let player = MachineFile::number(*player);
                write!(f, "build {player} {states} from {}", writer::name(start))
            }
        }
    }
}

/// A set with its modifiers, as in `task: mark SET` and `show: SET`.
pub type SetQuery = Query<SetSubject>;

impl SetQuery {
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        if !SET_KEYWORDS.contains(&first_word(text)) {
            let fix = "write one such as `sure`, `positive` or `attractor 1 a b`";
            return Err(ReadError::is_not(text, "a set of vertices", fix));
        }
        let subject = SetSubject::parse(&subject_words(text));
        Ok(Self::with_modifiers(subject, text))
    }

    pub fn winning(set: WinningSet) -> Self {
        Self::unmodified(SetSubject::Winning(set), set.keyword().into())
    }

    pub fn attractor(set: AttractorSet) -> Self {
        let mut written = format!("{} {}", set.kind.keyword(), MachineFile::number(set.player));
        for name in &set.target {
            written += &format!(" {name}");
        }
        Self::unmodified(SetSubject::Attractor(set), written)
    }

    /// The fact that lists the set's vertices.
    pub fn to_fact(&self) -> Fact {
        let Self { subject, modifiers, written } = self.clone();
        Fact { subject: FactSubject::Set(subject), modifiers, written }
    }
}
