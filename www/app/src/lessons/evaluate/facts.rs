//! What the solver says where a lesson's text has `{a fact}`.

use casement::internal::game::number::{brief, signed, typeset};
use casement::internal::game::{
    Game, Number, Numerals, Objective, Player, Question, Sentence, VertexId,
};
use casement::internal::play::WindowPath;
use casement::internal::solve::good_window::WindowTable;
use casement::internal::solve::reduction::Reduction;
use casement::internal::solve::{VertexAnswer, flawed};
use casement::internal::strategy::{
    Effort, Machine, MachineFile, check, optimal_machine, smallest, unforgiving,
};
use serde::{Deserialize, Serialize};

use super::least::{least_payoff, least_window};
use super::scenario::{self, Scenario, Trouble, unknown, value};
use super::sets::{self, too_large};

/// A table with more rows is cut short.
const MOST_ROWS: u32 = 12;
const NO_MACHINE: &str = "the solver builds no machine for this question";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    pub words: Sentence,
    /// For a set: each vertex by name, with the round in which it joined an attractor.
    pub vertices: Vec<(String, Option<u32>)>,
}

/// `machine` is the step's own. The error is a cause, without a capital or a full stop.
pub fn find(
    game: &Game,
    question: &Question,
    machine: Option<&MachineFile>,
    query: &str,
) -> Result<Finding, String> {
    let (scenario, words) = Scenario::of(game, question, query)?;
    if let Some(words) = in_words(&scenario, machine, &words)? {
        return Ok(Finding { words, vertices: Vec::new() });
    }
    let members = sets::members(&scenario, &words)?;
    let vertices: Vec<_> =
        members.iter().map(|m| (scenario.game.name(m.vertex).to_owned(), m.round)).collect();
    let mut names: Vec<_> = vertices.iter().map(|(name, _)| name.as_str()).collect();
    names.sort();
    Ok(Finding {
        words: if names.is_empty() { "no vertex".into() } else { Sentence::names(names) },
        vertices,
    })
}

/// Whether a fact only repeats what the game says, and so gives no answer away.
pub fn is_given(query: &str) -> bool {
    matches!(query, "window" | "threshold" | "vertices")
}

/// The facts that are not sets.
fn in_words(
    scenario: &Scenario,
    machine: Option<&MachineFile>,
    words: &[&str],
) -> Result<Option<Sentence>, Trouble> {
    let Scenario { game, question } = scenario;
    let player = |word| scenario::player(word).ok_or_else(|| unknown(words));
    let optimal =
        |whose| optimal_machine(game, question, player(whose)?).map_err(|_| NO_MACHINE.to_owned());
    let own = || own_machine(scenario, machine);
    let text = match *words {
        ["window"] => question.window.to_string(),
        ["threshold"] => Numerals::new(game, question).threshold(),
        ["vertices"] => game.vertex_count().to_string(),
        ["value", name] => question.brief(&value(&scenario.answer(name)?)),
        ["worst-case", name] => {
            let worst = scenario.answer(name)?.worst_case;
            question.brief(&worst.ok_or("only an expected payoff has a worst case")?)
        }
        ["wins", name] => {
            scenario.needs_winners()?;
            how_she_wins(&scenario.answer(name)?)
        }
        ["classes"] => scenario
            .solve()?
            .answer
            .certificate()
            .map_or(0, |certificate| certificate.classes().len())
            .to_string(),
        ["sums", ref names @ ..] => {
            listed(&WindowPath::new(game, question, &scenario.vertices(names)?)?.sums[1..])
        }
        ["least-window", name] => least_window(scenario, name)?.to_string(),
        ["least-payoff", from, to, start] => {
            typeset(&least_payoff(scenario, [from, to], start)?.into())
        }
        [kind @ ("table" | "exact-table"), name] => {
            let column =
                table(scenario, &[scenario.vertex(name)?], kind == "exact-table")?.concat();
            listed(&column) + if question.window > MOST_ROWS { ", …" } else { "" }
        }
        ["states", player] => optimal(player)?.states.len().to_string(),
        ["fewest-states", whose] => {
            smallest_machine(scenario, player(whose)?)?.states.len().to_string()
        }
        ["move", player, name] => {
            let machine = optimal(player)?;
            let to = machine.transition_or_afresh(machine.initial, scenario.vertex(name)?).output;
            return Ok(Some(scenario.name(to.ok_or(format!("{name} has changed hands"))?).into()));
        }
        ["own-states"] => own()?.states.len().to_string(),
        ["guaranteed", name] => {
            let checked = check(game, question, &own()?).map_err(|error| error.to_string())?;
            question.brief(&checked.vertices[scenario.vertex(name)?.index()].guaranteed)
        }
        _ => return Ok(None),
    };
    Ok(Some(text.into()))
}

pub(super) fn how_she_wins(answer: &VertexAnswer) -> String {
    match answer {
        VertexAnswer { sure: true, .. } => "surely".into(),
        VertexAnswer { almost_sure: true, .. } => "almost surely".into(),
        _ => format!("with probability {}", brief(&value(answer))),
    }
}

pub(super) fn own_machine(
    scenario: &Scenario,
    file: Option<&MachineFile>,
) -> Result<Machine, Trouble> {
    let machine = file.and_then(|file| file.to_machine(&scenario.game).ok());
    machine.ok_or_else(|| "the lesson’s machine does not fit this game".into())
}

/// The one that the page plays.
pub(super) fn unforgiving_machine(scenario: &Scenario, player: Player) -> Result<Machine, Trouble> {
    let found =
        unforgiving(&scenario.game, &scenario.question, player, Effort::suited_to(&scenario.game));
    found.map(|found| found.machine).map_err(|_| NO_MACHINE.into())
}

fn smallest_machine(scenario: &Scenario, player: Player) -> Result<Machine, Trouble> {
    smallest(&scenario.game, &scenario.question, player)
        .map(|found| found.machine)
        .map_err(|_| NO_MACHINE.into())
}

fn listed(numbers: &[Number]) -> String {
    numbers.iter().map(signed).collect::<Vec<_>>().join(", ")
}

/// These columns of Algorithm 3's table, or of its first, wrong version, from row 1.
pub(super) fn table(
    scenario: &Scenario,
    columns: &[VertexId],
    is_exact: bool,
) -> Result<Vec<Vec<Number>>, Trouble> {
    let window = scenario.question.window.min(MOST_ROWS);
    let question =
        Question { objective: Objective::GoodWindow, window, ..scenario.question.clone() };
    if is_exact {
        let rows = flawed::table_of_exact_lengths(&scenario.game, &question).map_err(too_large)?;
        return Ok(rows
            .iter()
            .map(|row| columns.iter().map(|vertex| row[vertex.index()].clone()).collect())
            .collect());
    }
    let arena = Reduction::new(&scenario.game, &question).map_err(too_large)?.arena;
    let table = WindowTable::new(arena.whole(), window);
    let row = |steps| {
        columns.iter().map(|&vertex| arena.payoffs().unscaled(table.entry(steps, vertex))).collect()
    };
    Ok((1..=window).map(row).collect())
}
