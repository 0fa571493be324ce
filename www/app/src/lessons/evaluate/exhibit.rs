//! What a step or a verdict puts in view: marks on the game, and pictures beside it.

use casement::internal::drawing::shortened;
use casement::internal::game::{Game, Number, Question, VertexId};
use casement::internal::play::WindowPath;
use casement::internal::reason::{BestPlay, EdgeEnds, OptimalMove, Reason, explain};
use casement::internal::strategy::{Machine, MachineFile};
use serde::{Deserialize, Serialize};

use super::cue::Subject;
use super::facts::{own_machine, table, unforgiving_machine};
use super::scenario::{Scenario, Trouble, unknown, value};
use super::{query, sets};

const LONGEST_LABEL: usize = 16;
const MOST_COLUMNS: usize = 30;

/// Vertices are numbered as in the reader's game.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Exhibit {
    Window(WindowPath),
    Edges(Vec<EdgeEnds>),
    Table(TableExhibit),
    /// Words beside vertices.
    Labels(Vec<(VertexId, String)>),
    Dimmed(Vec<VertexId>),
    Moves(Vec<OptimalMove>),
    Machine(MachineExhibit),
    /// The question may differ from the one above the canvas.
    Reason(VertexId, Question, Reason),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableExhibit {
    /// Whether it is the wrong table, of sums after exactly so many steps.
    pub is_exact: bool,
    pub columns: Vec<String>,
    /// From row 1.
    pub rows: Vec<Vec<Number>>,
    pub is_cut_short: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MachineExhibit {
    /// For drawing only: it lacks the transitions that keep the state, choose nothing and are no
    /// reset.
    pub pared: Machine,
    pub moves: Vec<OptimalMove>,
    /// Whether it is the step's, and not the solver's.
    pub is_own: bool,
}

impl Exhibit {
    /// Carries out a cue. `machine` is the step's own. The error is a cause.
    pub fn of(
        game: &Game,
        question: &Question,
        machine: Option<&MachineFile>,
        cue: &str,
    ) -> Result<Self, String> {
        let (scenario, words) = Scenario::of(game, question, cue)?;
        let subject = Subject::of(&words).ok_or_else(|| unknown(&words))?;
        let is_renumbered = scenario.game.vertex_count() != game.vertex_count();
        let in_game = |vertex| game.find(scenario.game.name(vertex));
        let members = |set| {
            Ok::<_, Trouble>(sets::members(&scenario, set)?.into_iter().map(|member| member.vertex))
        };
        let or_all = |names: &[&str]| match names {
            [] => {
                let mut all: Vec<_> =
                    scenario.game.vertices().map(|vertex| scenario.game.name(vertex)).collect();
                all.sort();
                Ok(all.into_iter().filter_map(|name| scenario.game.find(name)).collect())
            }
            _ => scenario.vertices(names),
        };
        Ok(match subject {
            Subject::Window(path) => Self::Window(WindowPath::new(
                &scenario.game,
                &scenario.question,
                &scenario.vertices(path)?,
            )?),
            Subject::Path(path) => {
                let path: Vec<_> =
                    scenario.vertices(path)?.into_iter().filter_map(in_game).collect();
                WindowPath::new(game, question, &path)?;
                Self::path(&path)
            }
            Subject::Table { is_exact, columns } => {
                Self::table(&scenario, is_exact, &or_all(columns)?)?
            }
            Subject::Values(names) => {
                let answers = scenario.solve()?.into_vertices();
                let label = |vertex: VertexId| {
                    Some((
                        in_game(vertex)?,
                        scenario.question.brief(&value(&answers[vertex.index()])),
                    ))
                };
                Self::Labels(or_all(names)?.into_iter().filter_map(label).collect())
            }
            Subject::Label { words, set } => {
                let words = shortened(&query::name(words), LONGEST_LABEL);
                Self::Labels(
                    members(set)?
                        .filter_map(in_game)
                        .map(|vertex| (vertex, words.clone()))
                        .collect(),
                )
            }
            Subject::Dim(set) => Self::Dimmed(members(set)?.filter_map(in_game).collect()),
            _ if is_renumbered => {
                return Err("a reason or a machine needs the whole game, so drop `without`".into());
            }
            Subject::Reason(name) => Self::reason(&scenario, scenario.vertex(name)?)?,
            Subject::OwnMachine => Self::machine(game, own_machine(&scenario, machine)?, true),
            Subject::Machine(player) => {
                Self::machine(game, unforgiving_machine(&scenario, player)?, false)
            }
            Subject::Moves(player) => {
                Self::Moves(choices(game, &unforgiving_machine(&scenario, player)?))
            }
        })
    }

    /// Whether it takes room beside the game.
    pub fn is_picture(&self) -> bool {
        match self {
            Self::Window(_) | Self::Table(_) | Self::Machine(_) | Self::Reason(..) => true,
            Self::Edges(_) | Self::Labels(_) | Self::Dimmed(_) | Self::Moves(_) => false,
        }
    }

    pub(super) fn path(path: &[VertexId]) -> Self {
        Self::Edges(path.windows(2).map(|ends| (ends[0], ends[1])).collect())
    }

    pub(super) fn edges_from(game: &Game, vertex: VertexId) -> Self {
        Self::Edges(game.edges_from(vertex).iter().map(|edge| (vertex, edge.to)).collect())
    }

    pub(super) fn reason(scenario: &Scenario, vertex: VertexId) -> Result<Self, Trouble> {
        let Scenario { game, question } = scenario;
        let best = BestPlay::quick(game, question).map_err(|error| error.to_string())?;
        Ok(Self::Reason(vertex, question.clone(), explain(game, question, &best, vertex)))
    }

    fn table(scenario: &Scenario, is_exact: bool, columns: &[VertexId]) -> Result<Self, Trouble> {
        let shown = &columns[..columns.len().min(MOST_COLUMNS)];
        let rows = table(scenario, shown, is_exact)?;
        let is_cut_short =
            rows.len() < scenario.question.window as usize || shown.len() < columns.len();
        let columns = shown.iter().map(|&vertex| scenario.game.name(vertex).into()).collect();
        Ok(Self::Table(TableExhibit { is_exact, columns, rows, is_cut_short }))
    }

    pub(super) fn machine(game: &Game, mut machine: Machine, is_own: bool) -> Self {
        let moves = choices(game, &machine);
        machine.transitions.retain(|known| {
            known.next != known.state
                || known.reset
                || (known.output.is_some() && game.edges_from(known.vertex).len() > 1)
        });
        Self::Machine(MachineExhibit { pared: machine, moves, is_own })
    }
}

/// A machine's moves, where it has more than one edge to pick from.
fn choices(game: &Game, machine: &Machine) -> Vec<OptimalMove> {
    let forks = game.vertices().filter(|&vertex| game.edges_from(vertex).len() > 1);
    forks.flat_map(|vertex| OptimalMove::of_machine(machine, vertex)).collect()
}
