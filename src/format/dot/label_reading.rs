//! Decides at which nodes the labels give probabilities, and writes the notes that say so.
//!
//! Numbers with words around them are probabilities if they add up to 1. A bare number is as likely
//! to be a payoff, so there the whole graph is the evidence, and `--labels` takes the other
//! reading.

use super::graph::Graph;
use super::key::Key;
use super::outgoing::{Row, are_in_range};
use super::{payoffs, probabilities};
use crate::format::number::DigitCount;
use crate::format::rounding::note_at;
use crate::format::{Diagnostic, LabelReading, game};
use crate::game::{Limit, Owner};

/// Turns the probabilities and payoffs in labels into attributes.
pub fn read(graph: &mut Graph<'_>, asked: Option<LabelReading>) -> Result<(), Diagnostic> {
    if graph.edges.iter().all(|edge| graph.get(&edge.attributes, Key::Label).is_none()) {
        return Ok(());
    }
    let past = |limit| {
        Diagnostic::of_file(
            format!("the graph is {limit}"),
            "use a smaller graph, or shorter numbers",
        )
    };
    let mut digits = DigitCount::default();
    let edges_by_source = graph.edges_by_source();
    let rows = edges_by_source.iter().map(|edges| Row::of(graph, edges, &mut digits));
    let mut rows = rows.collect::<Result<Vec<_>, Limit>>().map_err(past)?;
    let evidence = Evidence::of(graph, &rows, asked);
    for row in &mut rows {
        row.is_taken = evidence.takes(graph, row);
    }
    let (taken, left): (Vec<_>, Vec<_>) = rows.iter().partition(|row| row.is_taken);
    if let Some(row) = taken.iter().find(|row| row.is_ambiguous && !graph.is_chance(row.node)) {
        return Err(graph.unclear_label(
            row.edges,
            "either number could be the probability, as both add up to 1",
        ));
    }
    if let Some(row) = left.iter().find(|row| evidence.finds_miscount(graph, row)) {
        return Err(
            graph.unclear_label(row.edges, "the probabilities out of its node do not add up to 1")
        );
    }
    let is_chain = !evidence.has_chance
        && !graph.nodes.iter().any(|node| graph.has_player(node))
        && !taken.is_empty()
        && taken.iter().all(|row| !row.is_by_action)
        && left.iter().all(|row| row.edges.len() == 1);
    note_taken(graph, &taken, is_chain);
    offer_other_reading(graph, &evidence, &taken, &left);
    payoffs::read(graph, &rows)?;
    graph.is_model |= is_chain || taken.iter().any(|row| row.is_by_action);
    if is_chain {
        graph.nodes.iter_mut().for_each(|node| node.role.owner = Some(Owner::Chance));
    }
    probabilities::read(graph, &taken).map_err(past)
}

/// What the graph as a whole, and the user, say of its labels.
struct Evidence {
    asked: Option<LabelReading>,
    /// Whether some node with edges is drawn as chance's.
    has_chance: bool,
    /// Whether labels that are bare numbers are more likely probabilities.
    favours_probabilities: bool,
    /// Whether some labels can only be probabilities, such as `go:0.3`, so that `go:1` is one too.
    is_explicit: bool,
    /// Whether it is a Markov chain that Storm wrote, whatever its rows add up to.
    is_storms_chain: bool,
}

impl Evidence {
    fn of(graph: &Graph<'_>, rows: &[Row<'_>], asked: Option<LabelReading>) -> Self {
        let has = |owner| {
            rows.iter().any(|row| graph.owner(&graph.nodes[row.node as usize]) == Some(owner))
        };
        let has_chance = has(Owner::Chance);
        // A diamond's pairs are no sign that a lone number elsewhere is a probability.
        let is_telling =
            |row: &&Row<'_>| row.is_by_action || !row.has_payoffs || !graph.is_chance(row.node);
        let mut distributions = rows.iter().filter(is_telling).filter(|row| row.is_distribution());
        let is_explicit = distributions.clone().any(|row| row.is_worded);
        let favours_probabilities = if has_chance {
            distributions.any(|row| graph.is_chance(row.node) && row.differs_from_payoffs)
        } else {
            let has_owners = graph.nodes.iter().any(|node| graph.has_player(node))
                || has(Owner::Player1) && has(Owner::Player2);
            let has_payoffs = rows.iter().any(|row| row.has_payoffs)
                || graph.edges.iter().any(|edge| graph.given_payoff(edge).is_some());
            !has_owners
                && (has_payoffs || !asks_about_payoffs(graph))
                && rows
                    .iter()
                    .all(|row| row.numbers.is_empty() || row.adds_up && row.differs_from_payoffs)
                && distributions.next().is_some()
        };
        let is_storms_chain =
            graph.is_storms && !has_chance && rows.iter().any(|row| row.has_fractions);
        Self { asked, has_chance, favours_probabilities, is_explicit, is_storms_chain }
    }

    /// Whether a row's candidates are read as probabilities.
    fn takes(&self, graph: &Graph<'_>, row: &Row<'_>) -> bool {
        let is_chance = graph.is_chance(row.node);
        let may_be_chance = graph.may_be_chance(row.node);
        let is_convincing = self.is_explicit
            || row.is_named
            || is_chance && (row.has_payoffs || row.edges.len() > 1);
        if is_convincing && row.is_worded && row.adds_up && (row.is_by_action || may_be_chance) {
            return true;
        }
        match self.asked {
            _ if row.numbers.is_empty() => false,
            Some(LabelReading::Payoffs) => false,
            Some(LabelReading::Probabilities) => {
                is_chance || may_be_chance && (!self.has_chance || row.is_distribution())
            }
            None => {
                let is_likely =
                    self.favours_probabilities && row.adds_up && (is_chance || !self.has_chance);
                // A tool's choice has probabilities, whatever they add up to.
                let is_choice = graph.nodes[row.node as usize].role.chooser.is_some()
                    && (are_in_range(&row.numbers) || graph.is_storms || graph.choices.players > 0);
                is_likely && row.differs_from_payoffs || is_choice || self.is_storms_chain
            }
        }
    }

    /// Whether a row that was not taken seems to be probabilities with a mistake in them.
    fn finds_miscount(&self, graph: &Graph<'_>, row: &Row<'_>) -> bool {
        let resembles_others = self.is_explicit && row.numbers.len() == row.edges.len();
        let is_expected =
            row.is_named || row.edges.len() > 1 && (resembles_others || graph.is_chance(row.node));
        let is_dropped =
            row.is_worded && row.differs_from_payoffs && self.asked != Some(LabelReading::Payoffs);
        is_expected && is_dropped && row.has_fractions && graph.may_be_chance(row.node)
    }
}

fn asks_about_payoffs(graph: &Graph<'_>) -> bool {
    match graph
        .setting("objective")
        .and_then(|objective| game::written_objective(&objective.text).ok())
    {
        Some(written) => written.objective.has_payoffs(),
        None => graph
            .setting("window")
            .or(graph.setting("threshold"))
            .or(graph.setting("measure"))
            .is_some(),
    }
}

fn note_taken(graph: &mut Graph<'_>, taken: &[&Row<'_>], is_chain: bool) {
    const CHAIN: &str = "The labels were read as probabilities, so the graph is a Markov chain, and every vertex is chance's.";
    const ACTIONS: &str = "Labels were read as an action and its probability. \
        Each action became a chance vertex, so one step of the model is two edges.";
    let paired = taken.iter().filter(|row| row.has_payoffs).map(|row| graph.node_name(row.node));
    graph.notes.extend(note_at(
        "Each label was read as a probability, with a payoff if it has a second number, on the edges out of",
        paired,
    ));
    if is_chain {
        graph.notes.push(CHAIN.into());
    } else {
        let what =
            "Labels were read as probabilities, not payoffs, at these vertices, which are chance's";
        let plain = taken.iter().filter(|row| !row.is_by_action && !row.has_payoffs);
        graph.notes.extend(note_at(what, plain.map(|row| graph.node_name(row.node))));
    }
    if taken.iter().any(|row| row.is_by_action) {
        graph.notes.push(ACTIONS.into());
    }
}

/// Offers the reading of bare numbers that was not taken, if it makes sense too.
fn offer_other_reading(
    graph: &mut Graph<'_>,
    evidence: &Evidence,
    taken: &[&Row<'_>],
    left: &[&Row<'_>],
) {
    let may_be_chain = !evidence.has_chance && left.iter().all(|row| are_in_range(&row.numbers));
    let is_doubtful = |row: &Row<'_>| {
        let is_chance = graph.is_chance(row.node);
        let is_plausible = row.adds_up || are_in_range(&row.numbers) && (is_chance || may_be_chain);
        !row.is_worded && row.has_fractions && is_plausible && graph.may_be_chance(row.node)
    };
    let doubtful = left.iter().filter(|row| is_doubtful(row)).map(|row| graph.node_name(row.node));
    let doubt = note_at(
        "Labels that could be probabilities were read as payoffs, on the edges out of",
        doubtful,
    );
    let could_be_payoffs = taken
        .iter()
        .any(|row| !row.is_worded && graph.nodes[row.node as usize].role.chooser.is_none());
    graph.choices.other_reading = match evidence.asked {
        Some(LabelReading::Probabilities) | None if could_be_payoffs => Some(LabelReading::Payoffs),
        Some(LabelReading::Payoffs) | None if doubt.is_some() => Some(LabelReading::Probabilities),
        _ => graph.choices.other_reading,
    };
    graph.notes.extend(doubt);
}
