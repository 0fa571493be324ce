//! The tasks that the editor has fields for.
//!
//! A [`TaskChoice`] is the state of those fields. Unlike a [`Task`], it may be incomplete, as when
//! the game has no vertex to name yet.

use casement::internal::format::game::writer;
use casement::internal::game::{Owner, Player, Sketch, VertexId};

use crate::lessons::syntax::words::{first_word, split_at};
use crate::lessons::syntax::{
    AttractorKind, AttractorSet, PayoffGoal, PlayGoal, SetSubject, Task, WinningSet,
};

/// An entry in the editor's menu of tasks.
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
    PlayToVertex,
    PlayInTime,
}

impl TaskKind {
    /// Every kind, in the order of the menu and of the variants.
    pub const ALL: [Self; 15] = [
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
        Self::PlayToVertex,
        Self::PlayInTime,
    ];

    /// What the menu calls it.
    pub fn label(self) -> &'static str {
        match self {
            Self::Sure => "Mark where Player 1 wins surely",
            Self::AlmostSure => "Mark where Player 1 wins almost surely",
            Self::Positive => "Mark where Player 1 wins positively",
            Self::Lost => "Mark where Player 1 has no chance",
            Self::Regions => "Give every vertex’s region",
            Self::HerAttractor => "Mark Player 1’s attractor",
            Self::HisAttractor => "Mark Player 2’s attractor",
            Self::Values => "Give values",
            Self::LeastWindow => "Find the least window",
            Self::LeastPayoff => "Find the least payoff of an edge",
            Self::Beat => "Beat my machine",
            Self::HerMachine => "Build a machine for Player 1",
            Self::HisMachine => "Build a machine for Player 2",
            Self::PlayToVertex => "Play it: bring the token to a vertex",
            Self::PlayInTime => "Play it: close windows in time",
        }
    }

    /// Whether it is a `play` task.
    pub(super) fn is_played(self) -> bool {
        matches!(self, Self::PlayToVertex | Self::PlayInTime)
    }

    /// The words with which the value of its `task:` line starts.
    fn keywords(self) -> &'static str {
        match self {
            Self::Sure => "mark sure",
            Self::AlmostSure => "mark almost-sure",
            Self::Positive => "mark positive",
            Self::Lost => "mark lost",
            Self::Regions => "regions",
            Self::HerAttractor => "mark attractor 1",
            Self::HisAttractor => "mark attractor 2",
            Self::Values => "values",
            Self::LeastWindow => "least-window",
            Self::LeastPayoff => "least-payoff",
            Self::Beat => "beat",
            Self::HerMachine => "build 1",
            Self::HisMachine => "build 2",
            Self::PlayToVertex => "play visit",
            Self::PlayInTime => "play close",
        }
    }

    /// `None` if the menu has no entry for the task.
    fn of(task: &Task) -> Option<Self> {
        match task {
            Task::Mark(set) => Self::of_marking(&set.subject),
            Task::Regions => Some(Self::Regions),
            Task::Values(_) => Some(Self::Values),
            Task::LeastWindow(_) => Some(Self::LeastWindow),
            Task::Payoff { goal: PayoffGoal::Least, .. } => Some(Self::LeastPayoff),
            Task::Payoff { goal: PayoffGoal::Any(_), .. } => None,
            Task::Beat => Some(Self::Beat),
            Task::Build { player: Player::One, .. } => Some(Self::HerMachine),
            Task::Build { player: Player::Two, .. } => Some(Self::HisMachine),
            Task::Play(goals) => match goals[..] {
                [PlayGoal::Visit(_)] => Some(Self::PlayToVertex),
                [PlayGoal::Close(_)] => Some(Self::PlayInTime),
                _ => None,
            },
        }
    }

    fn of_marking(set: &SetSubject) -> Option<Self> {
        match set {
            SetSubject::Winning(WinningSet::Sure) => Some(Self::Sure),
            SetSubject::Winning(WinningSet::AlmostSure) => Some(Self::AlmostSure),
            SetSubject::Winning(WinningSet::Positive) => Some(Self::Positive),
            SetSubject::Winning(WinningSet::Lost) => Some(Self::Lost),
            SetSubject::Attractor(AttractorSet { kind: AttractorKind::Sure, player, .. }) => {
                match player {
                    Player::One => Some(Self::HerAttractor),
                    Player::Two => Some(Self::HisAttractor),
                }
            }
            _ => None,
        }
    }
}

/// A task, as the editor's fields hold it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TaskChoice {
    pub kind: TaskKind,
    /// The vertices that the task names. For a payoff, they are the edge's two ends and then the
    /// vertex where the play starts.
    pub vertices: Vec<String>,
    /// The number of states of a machine to build, or of windows to close.
    pub count: usize,
}

impl TaskChoice {
    /// A task of this kind that fits the game.
    pub fn first(kind: TaskKind, sketch: &Sketch) -> Self {
        let mut vertices = Vec::new();
        match kind {
            TaskKind::Sure
            | TaskKind::AlmostSure
            | TaskKind::Positive
            | TaskKind::Lost
            | TaskKind::Regions
            | TaskKind::Beat
            | TaskKind::PlayInTime => {}
            TaskKind::HerAttractor | TaskKind::HisAttractor | TaskKind::PlayToVertex => {
                vertices.extend(default_target(sketch));
            }
            TaskKind::Values
            | TaskKind::LeastWindow
            | TaskKind::HerMachine
            | TaskKind::HisMachine => vertices.extend(sketch.start_vertex()),
            TaskKind::LeastPayoff => {
                if let Some(lowest) = sketch.edges.iter().min_by_key(|edge| &edge.payoff) {
                    vertices.extend([lowest.from, lowest.to]);
                }
                vertices.extend(sketch.start_vertex());
            }
        }

        let vertices = vertices.into_iter().map(|vertex| sketch.name(vertex).into()).collect();
        Self { kind, vertices, count: 1 }
    }

    /// Reads the value of a `task:` line. `None` if the fields cannot stand for it.
    pub(super) fn read(line: &str) -> Option<Self> {
        // The fields have no place for modifiers, and would lose an author's commas and capitals.
        if split_at(line, ',').len() > 1 || first_word(line).contains(char::is_uppercase) {
            return None;
        }

        match Task::parse_any_size(line) {
            Ok(task) => Self::of(&task),
            Err(_) => Self::read_incomplete(line),
        }
    }

    fn of(task: &Task) -> Option<Self> {
        let kind = TaskKind::of(task)?;
        let vertices = task.named_vertices().into_iter().map(String::from).collect();
        let count = match task {
            Task::Build { states, .. } => *states,
            Task::Play(goals) => match goals[..] {
                [PlayGoal::Close(count)] => count,
                _ => 1,
            },
            _ => 1,
        };
        Some(Self { kind, vertices, count })
    }

    /// Reads what [`Self::line`] writes for a choice that names no vertex yet.
    fn read_incomplete(line: &str) -> Option<Self> {
        let kind = TaskKind::ALL.into_iter().find(|kind| kind.keywords() == line)?;
        Some(Self { kind, vertices: Vec::new(), count: 1 })
    }

    /// The value of the `task:` line.
    pub(super) fn line(&self) -> String {
        let keywords = self.kind.keywords();
        let names: Vec<_> = self.vertices.iter().map(|name| writer::name(name)).collect();

        if self.kind == TaskKind::LeastPayoff
            && let [from, to, start] = &names[..]
        {
            format!("{keywords} {from} {to} from {start}")
        } else if matches!(self.kind, TaskKind::HerMachine | TaskKind::HisMachine)
            && let [start] = &names[..]
        {
            format!("{keywords} {} from {start}", self.count)
        } else if self.kind == TaskKind::PlayInTime {
            format!("{keywords} {}", self.count)
        } else {
            format!("{keywords} {}", names.join(" ")).trim_end().into()
        }
    }

    /// The task's question, until the author words it otherwise.
    pub(super) fn question(&self) -> String {
        const MARK: &str = "Mark every vertex from which";
        let names: Vec<_> = self.vertices.iter().map(|name| vertex_markup(name)).collect();
        let listed = names.join(", ");

        match self.kind {
            TaskKind::Sure => format!("{MARK} Player 1 wins [surely]."),
            TaskKind::AlmostSure => {
                format!("{MARK} Player 1 wins [almost surely], the sure ones included.")
            }
            TaskKind::Positive => format!("{MARK} Player 1 wins with a probability above 0."),
            TaskKind::Lost => format!("{MARK} Player 1 wins with probability 0."),
            TaskKind::Regions => "Say how Player 1 wins from each vertex.".into(),
            TaskKind::HerAttractor => {
                format!("Mark Player 1’s [attractor] of {listed}, the target included.")
            }
            TaskKind::HisAttractor => {
                format!("Mark Player 2’s [attractor] of {listed}, the target included.")
            }
            TaskKind::Values => format!("Give the [value] of {listed}."),
            TaskKind::LeastWindow => format!(
                "What is the least ℓ with which Player 1 wins the [fixed] objective \
                 [almost surely] from {listed}?"
            ),
            TaskKind::LeastPayoff => match &names[..] {
                [from, to, start] => format!(
                    "Give {from} → {to} the least whole payoff with which Player 1 wins [surely] \
                     from {start}."
                ),
                _ => "Find the least whole payoff with which Player 1 wins [surely].".into(),
            },
            TaskKind::Beat => "Play against the machine, and win.".into(),
            TaskKind::PlayToVertex => format!("Bring the token to {listed}."),
            TaskKind::PlayInTime => {
                "Each time the balance falls below 0, get it back in time.".into()
            }
            TaskKind::HerMachine => {
                format!("Fill in a machine for Player 1 that is optimal from {listed}.")
            }
            TaskKind::HisMachine => {
                format!("Fill in a machine for Player 2 that is optimal from {listed}.")
            }
        }
    }
}

/// The target of a new attractor task or `visit` goal: the question's first target, or else the
/// last vertex of a player, or else the start.
fn default_target(sketch: &Sketch) -> Option<VertexId> {
    let first_target = sketch.question.target.first().copied();
    let last_of_a_player = sketch.ids().rfind(|&vertex| sketch.owner(vertex) != Owner::Chance);
    first_target.or(last_of_a_player).or(sketch.start_vertex())
}

/// `$name$`, or the name as escaped plain text if that markup cannot hold it.
pub(super) fn vertex_markup(name: &str) -> String {
    if !name.contains('$') && name.trim() == name {
        return format!("${name}$");
    }

    let mut escaped = String::new();
    for c in name.chars() {
        if matches!(c, '\\' | '*' | '$' | '[' | '{') {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}
