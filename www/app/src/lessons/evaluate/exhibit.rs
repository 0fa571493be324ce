//! What a cue or a verdict puts in view: marks on the game, and pictures beside it.

use casement::internal::drawing::shortened;
use casement::internal::format::panel::{Table, TableRow};
use casement::internal::game::{Game, Number, Question, VertexId};
use casement::internal::play::WindowPath;
use casement::internal::reason::{EdgeEnds, OptimalMove, Reason};
use casement::internal::strategy::{Machine, MachineFile};
use serde::{Deserialize, Serialize};

use super::scenario::{Cause, Scenario, known_value};
use super::sets::member_vertices;
use super::table::table_rows;
use crate::lessons::syntax::{CueQuery, CueSubject, TableKind, VertexName};

/// A longer label is cut to this many characters.
const LONGEST_LABEL: usize = 16;
/// A table with more columns is cut short.
const MOST_COLUMNS: usize = 30;

/// Something to draw. Vertices are numbered as in the reader's game.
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
    /// The reason for a vertex's answer to a question, which may differ from the one above the
    /// canvas.
    Reason(VertexId, Question, Reason),
}

/// Part of the table of Algorithm 3.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableExhibit {
    /// Whether this is the wrong table, of sums after exactly so many steps.
    pub is_exact: bool,
    /// The name of each column's vertex.
    pub columns: Vec<String>,
    /// The rows, from row 1.
    pub rows: Vec<Vec<Number>>,
    /// Whether rows or columns were left out.
    pub is_cut_short: bool,
}

/// A machine's diagram, and its moves on the game.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MachineExhibit {
    /// The machine, for drawing only. It lacks the transitions that keep the state, choose nothing
    /// and are no reset.
    pub pared: Machine,
    pub moves: Vec<OptimalMove>,
    /// Whether the machine belongs to the step or its task, and need not be optimal everywhere.
    pub is_own: bool,
}

impl Exhibit {
    /// Works out what a cue draws. `machine` is the step's own.
    pub fn of(
        game: &Game,
        question: &Question,
        machine: Option<&MachineFile>,
        cue: &CueQuery,
    ) -> Result<Self, Cause> {
        let scenario = &Scenario::modified(game, question, &cue.modifiers)?;
        let in_readers_game = |vertices: Vec<VertexId>| -> Vec<VertexId> {
            let names = vertices.into_iter().map(|vertex| scenario.game.name(vertex));
            names.filter_map(|name| game.find(name)).collect()
        };

        match &cue.subject {
            CueSubject::Window(path) => {
                let path = scenario.vertices(path)?;
                Ok(Self::Window(WindowPath::new(&scenario.game, &scenario.question, &path)?))
            }
            CueSubject::Path(path) => {
                let path = in_readers_game(scenario.vertices(path)?);
                // This fails unless the game has each edge of the path.
                WindowPath::new(game, question, &path)?;
                Ok(Self::path(&path))
            }
            CueSubject::Table(kind, columns) => Self::table(scenario, *kind, columns),
            CueSubject::Values(names) => Self::values(scenario, names, game),
            CueSubject::Label { label, set } => {
                let label = shortened(label, LONGEST_LABEL);
                let vertices = in_readers_game(member_vertices(scenario, set)?);
                let labels = vertices.into_iter().map(|vertex| (vertex, label.clone()));
                Ok(Self::Labels(labels.collect()))
            }
            CueSubject::Dim(set) => {
                Ok(Self::Dimmed(in_readers_game(member_vertices(scenario, set)?)))
            }

            _ if !scenario.is_numbered_as(game) => {
                Err("a reason or a machine needs the whole game, so drop `without`".into())
            }
            CueSubject::Reason(name) => Self::reason(scenario, scenario.vertex(name)?),
            CueSubject::OwnMachine => Ok(Self::own_machine(game, scenario.own_machine(machine)?)),
            CueSubject::Machine(player) => {
                let machine = scenario.played_machine(*player)?;
                Ok(Self::Machine(MachineExhibit::new(game, machine)))
            }
            CueSubject::BuiltMachine { player, states, start } => {
                let start = scenario.vertex(start)?;
                Ok(Self::own_machine(game, scenario.machine_that_answers(*player, *states, start)?))
            }
            CueSubject::Moves(player) => {
                let machine = scenario.played_machine(*player)?;
                Ok(Self::Moves(moves_at_choices(game, &machine)))
            }
        }
    }

    /// Whether the exhibit takes room beside the game.
    pub fn is_picture(&self) -> bool {
        match self {
            Self::Window(_) | Self::Table(_) | Self::Machine(_) | Self::Reason(..) => true,
            Self::Edges(_) | Self::Labels(_) | Self::Dimmed(_) | Self::Moves(_) => false,
        }
    }

    pub fn path(path: &[VertexId]) -> Self {
        Self::Edges(path.windows(2).map(|ends| (ends[0], ends[1])).collect())
    }

    pub fn edges_from(game: &Game, vertex: VertexId) -> Self {
        Self::Edges(game.edges_from(vertex).iter().map(|edge| (vertex, edge.to)).collect())
    }

    pub fn reason(scenario: &Scenario, vertex: VertexId) -> Result<Self, Cause> {
        Ok(Self::Reason(vertex, scenario.question.clone(), scenario.reason(vertex)?))
    }

    /// Shows a machine that the step or the reader made, or that answers the step's task.
    pub fn own_machine(game: &Game, machine: Machine) -> Self {
        Self::Machine(MachineExhibit { is_own: true, ..MachineExhibit::new(game, machine) })
    }

    fn table(scenario: &Scenario, kind: TableKind, names: &[VertexName]) -> Result<Self, Cause> {
        let columns = named_or_all(scenario, names)?;
        let shown = &columns[..columns.len().min(MOST_COLUMNS)];
        let rows = table_rows(scenario, kind, shown)?;

        let lacks_rows = rows.len() < scenario.question.window as usize;
        let lacks_columns = shown.len() < columns.len();
        Ok(Self::Table(TableExhibit {
            is_exact: kind == TableKind::ExactSteps,
            columns: shown.iter().map(|&vertex| scenario.game.name(vertex).into()).collect(),
            rows,
            is_cut_short: lacks_rows || lacks_columns,
        }))
    }

    fn values(
        scenario: &Scenario,
        names: &[VertexName],
        readers_game: &Game,
    ) -> Result<Self, Cause> {
        let answers = scenario.solve()?.into_vertices();
        let mut labels = Vec::new();
        for vertex in named_or_all(scenario, names)? {
            if let Some(labelled) = readers_game.find(scenario.game.name(vertex)) {
                let value = known_value(&answers[vertex.index()]);
                labels.push((labelled, scenario.question.brief(&value)));
            }
        }
        Ok(Self::Labels(labels))
    }
}

impl TableExhibit {
    /// The table as the page and figures show it.
    pub fn table(&self) -> Table {
        const WRONG_TABLE: &str = "The wrong table: the best sum after exactly i steps";
        let mut caption = if self.is_exact { WRONG_TABLE } else { Table::C }.to_owned();
        if self.is_cut_short {
            caption += " (its beginning)";
        }

        let mut rows = Vec::new();
        for (index, sums) in self.rows.iter().enumerate() {
            let heading = format!("i = {}", index + 1).into();
            rows.push(TableRow { heading, entries: sums.iter().cloned().map(Some).collect() });
        }
        Table { caption, columns: self.columns.clone(), rows }
    }
}

impl MachineExhibit {
    /// What stands above the machine's diagram.
    pub const HOW_TO_READ: &str = "An arrow says: vertex read / move, or ε for none. Other vertices leave the state as it is.";

    /// Shows one of the solver's machines.
    fn new(game: &Game, mut machine: Machine) -> Self {
        let moves = moves_at_choices(game, &machine);
        machine.transitions.retain(|transition| {
            let changes_state = transition.next != transition.state;
            let chooses = transition.output.is_some() && has_choice(game, transition.vertex);
            changes_state || transition.reset || chooses
        });
        Self { pared: machine, moves, is_own: false }
    }
}

/// The vertices with these names, or all vertices in the order of their names if there are none.
fn named_or_all(scenario: &Scenario, names: &[VertexName]) -> Result<Vec<VertexId>, Cause> {
    if !names.is_empty() {
        return scenario.vertices(names);
    }
    let mut all: Vec<_> = scenario.game.vertices().collect();
    all.sort_by_key(|&vertex| scenario.game.name(vertex));
    Ok(all)
}

/// A machine's moves, where it has more than one edge to pick from.
fn moves_at_choices(game: &Game, machine: &Machine) -> Vec<OptimalMove> {
    let choices = game.vertices().filter(|&vertex| has_choice(game, vertex));
    choices.flat_map(|vertex| OptimalMove::of_machine(machine, vertex)).collect()
}

fn has_choice(game: &Game, vertex: VertexId) -> bool {
    game.edges_from(vertex).len() > 1
}
