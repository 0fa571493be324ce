//! The tasks that the editor has fields for.

use casement::internal::format::game::writer;
use casement::internal::game::{Owner, Sketch};

use crate::lessons::query;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TaskKind {
    Sure,
    AlmostSure,
    Positive,
    Lost,
    Regions,
    HerAttractor,
    HisAttractor,
    Values,
    LeastWindow,
    LeastPayoff,
    Beat,
    HerMachine,
    HisMachine,
}

impl TaskKind {
    pub const ALL: [Self; 13] = [
        Self::Sure,
        Self::AlmostSure,
        Self::Positive,
        Self::Lost,
        Self::Regions,
        Self::HerAttractor,
        Self::HisAttractor,
        Self::Values,
        Self::LeastWindow,
        Self::LeastPayoff,
        Self::Beat,
        Self::HerMachine,
        Self::HisMachine,
    ];

    /// How its line starts, and what a menu calls it.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Sure => ("mark sure", "Mark where she wins surely"),
            Self::AlmostSure => ("mark almost-sure", "Mark where she wins almost surely"),
            Self::Positive => ("mark positive", "Mark where she wins positively"),
            Self::Lost => ("mark lost", "Mark where she has no chance"),
            Self::Regions => ("regions", "Give every vertex’s region"),
            Self::HerAttractor => ("mark attractor 1", "Mark her attractor"),
            Self::HisAttractor => ("mark attractor 2", "Mark his attractor"),
            Self::Values => ("values", "Give values"),
            Self::LeastWindow => ("least-window", "Find the least window"),
            Self::LeastPayoff => ("least-payoff", "Find the least payoff of an edge"),
            Self::Beat => ("beat", "Beat my machine"),
            Self::HerMachine => ("build 1", "Build a machine for her"),
            Self::HisMachine => ("build 2", "Build a machine for him"),
        }
    }

    pub fn label(self) -> &'static str {
        self.words().1
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TaskChoice {
    pub kind: TaskKind,
    /// For a payoff: the edge's two ends, and where the play starts.
    pub vertices: Vec<String>,
    /// Of a machine to build.
    pub states: usize,
}

impl TaskChoice {
    /// A task of this kind that fits the game.
    pub fn first(kind: TaskKind, sketch: &Sketch) -> Self {
        let start = sketch.start_vertex();
        let vertices: Vec<_> = match kind {
            TaskKind::Sure
            | TaskKind::AlmostSure
            | TaskKind::Positive
            | TaskKind::Lost
            | TaskKind::Regions
            | TaskKind::Beat => Vec::new(),
            TaskKind::HerAttractor | TaskKind::HisAttractor => {
                let last = sketch.ids().rfind(|&vertex| sketch.owner(vertex) != Owner::Chance);
                sketch.question.target.first().copied().or(last).or(start).into_iter().collect()
            }
            TaskKind::Values
            | TaskKind::LeastWindow
            | TaskKind::HerMachine
            | TaskKind::HisMachine => start.into_iter().collect(),
            TaskKind::LeastPayoff => {
                let dearest = sketch.edges.iter().min_by_key(|edge| &edge.payoff);
                dearest.into_iter().flat_map(|edge| [edge.from, edge.to]).chain(start).collect()
            }
        };
        Self {
            kind,
            vertices: vertices.into_iter().map(|id| sketch.name(id).into()).collect(),
            states: 1,
        }
    }

    /// Nothing, for a task that says more than the fields can.
    pub(super) fn read(line: &str) -> Option<Self> {
        let words = query::words(line);
        let of_kind = |kind: TaskKind| {
            let rest = words.strip_prefix(&query::words(kind.words().0)[..])?;
            let (names, states) = match (kind, rest) {
                (TaskKind::LeastPayoff, &[from, to, "from", start]) => (vec![from, to, start], "1"),
                (TaskKind::HerMachine | TaskKind::HisMachine, &[states, "from", start]) => {
                    (vec![start], states)
                }
                (TaskKind::HerAttractor | TaskKind::HisAttractor | TaskKind::Values, _)
                | (TaskKind::LeastWindow, [_])
                | (_, []) => (rest.to_vec(), "1"),
                _ => return None,
            };
            let vertices = names.into_iter().map(|word| query::name(word).into()).collect();
            Some(Self { kind, vertices, states: states.parse().ok()? })
        };
        TaskKind::ALL
            .into_iter()
            .find_map(of_kind)
            .filter(|_| query::parts(line, |c| c == ',').len() == 1)
    }

    pub(super) fn line(&self) -> String {
        let names: Vec<_> = self.vertices.iter().map(|name| writer::name(name)).collect();
        let opening = self.kind.words().0;
        match (self.kind, &names[..]) {
            (TaskKind::LeastPayoff, [from, to, start]) => {
                format!("{opening} {from} {to} from {start}")
            }
            (TaskKind::HerMachine | TaskKind::HisMachine, [start]) => {
                format!("{opening} {} from {start}", self.states)
            }
            _ => format!("{opening} {}", names.join(" ")).trim_end().into(),
        }
    }

    /// What is asked, until the author words it otherwise.
    pub(super) fn question(&self) -> String {
        let names: Vec<_> = self.vertices.iter().map(|name| marked_up(name)).collect();
        let (all, mark) = (names.join(", "), "Mark every vertex from which");
        match (self.kind, &names[..]) {
            (TaskKind::Sure, _) => format!("{mark} Player 1 wins [surely]."),
            (TaskKind::AlmostSure, _) => {
                format!("{mark} Player 1 wins [almost surely], the sure ones included.")
            }
            (TaskKind::Positive, _) => format!("{mark} Player 1 wins with a probability above 0."),
            (TaskKind::Lost, _) => format!("{mark} Player 1 wins with probability 0."),
            (TaskKind::Regions, _) => "Say how Player 1 wins from each vertex.".into(),
            (TaskKind::HerAttractor, _) => {
                format!("Mark Player 1’s [attractor] of {all}, the target included.")
            }
            (TaskKind::HisAttractor, _) => {
                format!("Mark Player 2’s [attractor] of {all}, the target included.")
            }
            (TaskKind::Values, _) => format!("Give the [value] of {all}."),
            (TaskKind::LeastWindow, _) => {
                format!(
                    "What is the least ℓ with which Player 1 wins the [fixed] objective [almost surely] from {all}?"
                )
            }
            (TaskKind::LeastPayoff, [from, to, start]) => {
                format!(
                    "Give {from} → {to} the least whole payoff with which Player 1 wins [surely] from {start}."
                )
            }
            (TaskKind::LeastPayoff, _) => {
                "Find the least whole payoff with which Player 1 wins [surely].".into()
            }
            (TaskKind::Beat, _) => "Play against the machine, and win.".into(),
            (TaskKind::HerMachine, _) => {
                format!("Fill in a machine for Player 1 that is optimal from {all}.")
            }
            (TaskKind::HisMachine, _) => {
                format!("Fill in a machine for Player 2 that is optimal from {all}.")
            }
        }
    }
}

fn marked_up(name: &str) -> String {
    if name.contains('$') || name.trim() != name {
        name.chars()
            .flat_map(|c| "\\*$[{".contains(c).then_some('\\').into_iter().chain([c]))
            .collect()
    } else {
        format!("${name}$")
    }
}
