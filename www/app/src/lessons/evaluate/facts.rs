//! What the solver says where a lesson's text has `{a fact}`.

use casement::internal::game::number::{brief, signed, typeset};
use casement::internal::game::{Game, Number, Numerals, Player, Question, Sentence};
use casement::internal::play::WindowPath;
use casement::internal::solve::VertexAnswer;
use casement::internal::strategy::{MachineFile, check};
use serde::{Deserialize, Serialize};

use super::least::{least_payoff, least_window};
use super::scenario::{Cause, Scenario, known_value};
use super::sets::members;
use super::table::{MOST_ROWS, table_rows};
use crate::lessons::syntax::{Fact, FactSubject, SetSubject, TableKind, VertexName};

/// The answer to a fact.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    /// What the text shows in the fact's place.
    pub words: Sentence,
    /// For a set: its members.
    pub vertices: Vec<FoundVertex>,
    /// For `least-window` and `least-payoff`: the number that was found.
    pub least: Option<LeastWinning>,
}

/// A member of a set. It is held by name, since a modifier may have renumbered the game.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FoundVertex {
    pub name: String,
    /// The round in which it joined, if the set is an attractor. The target is round 0.
    pub round: Option<u32>,
}

impl FoundVertex {
    /// What stands beside a member of an attractor.
    pub fn round_label(&self) -> Option<String> {
        match self.round? {
            0 => Some("target".into()),
            round => Some(format!("round {round}")),
        }
    }
}

/// The least window or payoff with which Player 1 wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LeastWinning {
    Window(u32),
    Payoff(i64),
}

impl Finding {
    fn in_words(words: impl Into<Sentence>) -> Self {
        Self { words: words.into(), ..Self::default() }
    }

    fn of_least(least: LeastWinning) -> Self {
        let words = match least {
            LeastWinning::Window(window) => window.to_string(),
            LeastWinning::Payoff(payoff) => typeset(&payoff.into()),
        };
        Self { least: Some(least), ..Self::in_words(words) }
    }
}

/// Works out a fact. `machine` is the step's own.
pub fn find(
    game: &Game,
    question: &Question,
    machine: Option<&MachineFile>,
    fact: &Fact,
) -> Result<Finding, Cause> {
    let scenario = &Scenario::modified(game, question, &fact.modifiers)?;
    let Scenario { game, question } = scenario;

    let text = match &fact.subject {
        FactSubject::Set(set) => return find_set(scenario, set),
        FactSubject::Move(player, vertex) => return find_move(scenario, *player, vertex),
        FactSubject::LeastWindow(start) => {
            let window = least_window(scenario, start)?;
            return Ok(Finding::of_least(LeastWinning::Window(window)));
        }
        FactSubject::LeastPayoff { edge, start } => {
            let payoff = least_payoff(scenario, edge, start)?;
            return Ok(Finding::of_least(LeastWinning::Payoff(payoff)));
        }

        FactSubject::Window => question.window.to_string(),
        FactSubject::Threshold => Numerals::new(game, question).threshold(),
        FactSubject::VertexCount => game.vertex_count().to_string(),
        FactSubject::Sums(path) => {
            let window = WindowPath::new(game, question, &scenario.vertices(path)?)?;
            signed_list(&window.sums[1..])
        }

        FactSubject::Value(vertex) => question.brief(&known_value(&scenario.answer_at(vertex)?)),
        FactSubject::WorstCase(vertex) => {
            let worst_case = scenario.answer_at(vertex)?.worst_case;
            question.brief(&worst_case.ok_or("only an expected payoff has a worst case")?)
        }
        FactSubject::Wins(vertex) => {
            scenario.require_winning_question()?;
            how_she_wins(&scenario.answer_at(vertex)?)
        }
        FactSubject::ClassCount => class_count(scenario)?.to_string(),
        FactSubject::TableColumn(kind, vertex) => table_column(scenario, *kind, vertex)?,

        FactSubject::States(player) => {
            scenario.constructed_machine(*player)?.states.len().to_string()
        }
        FactSubject::FewestStates(player) => {
            scenario.smallest_machine(*player)?.states.len().to_string()
        }
        FactSubject::OwnStates => scenario.own_machine(machine)?.states.len().to_string(),
        FactSubject::Guaranteed(vertex) => guaranteed_value(scenario, machine, vertex)?,
    };
    Ok(Finding::in_words(text))
}

/// Completes "she wins …".
pub fn how_she_wins(answer: &VertexAnswer) -> String {
    if answer.sure {
        "surely".into()
    } else if answer.almost_sure {
        "almost surely".into()
    } else {
        format!("with probability {}", brief(&known_value(answer)))
    }
}

fn find_set(scenario: &Scenario, set: &SetSubject) -> Result<Finding, Cause> {
    let mut vertices = Vec::new();
    let mut names = Vec::new();
    for member in members(scenario, set)? {
        let name = scenario.game.name(member.vertex);
        vertices.push(FoundVertex { name: name.into(), round: member.round });
        names.push(name);
    }

    names.sort();
    let words = if names.is_empty() { "no vertex".into() } else { Sentence::names(names) };
    Ok(Finding { words, vertices, least: None })
}

fn find_move(scenario: &Scenario, player: Player, name: &VertexName) -> Result<Finding, Cause> {
    let machine = scenario.constructed_machine(player)?;
    let transition = machine.transition_or_initial(machine.initial, scenario.vertex(name)?);
    match transition.output {
        Some(to) => Ok(Finding::in_words(scenario.name(to))),
        None => Err(format!("{name} has changed hands")),
    }
}

fn class_count(scenario: &Scenario) -> Result<usize, Cause> {
    let solution = scenario.solve()?;
    Ok(solution.answer.certificate().map_or(0, |certificate| certificate.classes().len()))
}

fn table_column(scenario: &Scenario, kind: TableKind, name: &VertexName) -> Result<String, Cause> {
    let column = table_rows(scenario, kind, &[scenario.vertex(name)?])?.concat();
    let mut text = signed_list(&column);
    if scenario.question.window > MOST_ROWS {
        text += ", …";
    }
    Ok(text)
}

fn guaranteed_value(
    scenario: &Scenario,
    machine: Option<&MachineFile>,
    name: &VertexName,
) -> Result<String, Cause> {
    let Scenario { game, question } = scenario;
    let machine = scenario.own_machine(machine)?;
    let checked = check(game, question, &machine).map_err(|error| error.to_string())?;
    let vertex = scenario.vertex(name)?;
    Ok(question.brief(&checked.vertices[vertex.index()].guaranteed))
}

fn signed_list(numbers: &[Number]) -> String {
    let numbers: Vec<_> = numbers.iter().map(signed).collect();
    numbers.join(", ")
}
