//! The labels on the edges out of one node, and whether their numbers could be its probabilities.

use rustc_hash::FxHashMap;

use super::graph::{Edge, Graph};
use super::key::Key;
use super::label::Label;
use crate::format::number::{self, DigitCount};
use crate::format::rounding;
use crate::game::{Limit, Number};

/// One way to read labels that may hold two numbers.
#[derive(Clone, Copy, Default)]
pub struct Syntax {
    /// Whether `0.3 / 2` and `2: 0.3` are pairs. Otherwise one is a fraction, and the other has the
    /// action `2`.
    splits: bool,
    /// Whether the probability is the first number of a pair.
    swaps: bool,
}

impl Syntax {
    pub fn label(self, graph: &Graph<'_>, edge: &Edge) -> Label {
        let text = graph.text(&edge.attributes, Key::Label);
        let mut label = if self.splits && (text.contains(':') || text.contains('/')) {
            let colon = if text.starts_with(char::is_alphabetic) { ":" } else { ";" };
            Label::parse(&text.replace(" / ", ";").replace(':', colon))
        } else if graph.is_aalpys {
            Label::parse_aalpys(text).unwrap_or_else(|| Label::parse(text))
        } else {
            Label::parse(text)
        };
        if self.swaps {
            label.unnamed.reverse();
        }
        label
    }
}

/// Facts about the labels' [candidates](Label::candidate).
#[derive(Default)]
pub struct Row<'a> {
    pub node: u32,
    /// Places in [`Graph::edges`].
    pub edges: &'a [usize],
    pub syntax: Syntax,
    /// The candidates. There are none if some edge has a probability already.
    pub numbers: Vec<Number>,
    /// Whether some label holds more than its candidate, which is then no plain payoff.
    pub is_worded: bool,
    /// Whether some label names its probability.
    pub is_named: bool,
    /// Whether some candidate is not whole, or is written as in `go: 1.0` or AALpy's `go:1`.
    pub has_fractions: bool,
    /// Whether some label has two numbers, or names a payoff.
    pub has_payoffs: bool,
    /// Whether some candidate is not the payoff that its edge has anyway.
    pub differs_from_payoffs: bool,
    /// Whether every edge has a candidate, and they add up to 1, in all or for each action.
    pub adds_up: bool,
    pub is_by_action: bool,
    /// Whether the other halves of the pairs add up to 1 as well.
    pub is_ambiguous: bool,
    /// Whether the candidates are read as probabilities, which `reading` decides.
    pub is_taken: bool,
}

impl<'a> Row<'a> {
    /// Takes the labels as they are written, unless they add up as pairs. Only a diamond's
    /// fractions may be pairs.
    pub fn of(
        graph: &Graph<'_>,
        edges: &'a [usize],
        digits: &mut DigitCount,
    ) -> Result<Self, Limit> {
        let written = Self::either_half(graph, edges, false, digits)?;
        let is_bare = !written.is_worded && !written.numbers.is_empty();
        let is_settled = if graph.is_chance(written.node) {
            is_bare && written.adds_up
        } else {
            is_bare || written.adds_up
        };
        if is_settled {
            return Ok(written);
        }
        let paired = Self::either_half(graph, edges, true, digits)?;
        Ok(if paired.adds_up && paired.has_payoffs { paired } else { written })
    }

    /// Takes the second number of each pair, unless only the first numbers fit.
    fn either_half(
        graph: &Graph<'_>,
        edges: &'a [usize],
        splits: bool,
        digits: &mut DigitCount,
    ) -> Result<Self, Limit> {
        let mut second = Self::with(graph, edges, Syntax { splits, swaps: false }, digits)?;
        if second.has_payoffs {
            let first = Self::with(graph, edges, Syntax { splits, swaps: true }, digits)?;
            if first.adds_up && !second.adds_up || second.numbers.is_empty() {
                return Ok(first);
            }
            second.is_ambiguous = first.adds_up && first.numbers != second.numbers;
        }
        Ok(second)
    }

    fn with(
        graph: &Graph<'_>,
        edges: &'a [usize],
        syntax: Syntax,
        digits: &mut DigitCount,
    ) -> Result<Self, Limit> {
        let mut row = Self { node: graph.edges[edges[0]].from, edges, syntax, ..Self::default() };
        if edges.iter().any(|&edge| graph.given_probability(&graph.edges[edge]).is_some()) {
            return Ok(row);
        }
        let mut by_action: FxHashMap<String, Vec<Number>> = FxHashMap::default();
        let mut actions_lead = true;
        for edge in edges.iter().map(|&edge| &graph.edges[edge]) {
            let label = syntax.label(graph, edge);
            row.has_payoffs |= label.payoff.is_some()
                || label.unnamed.len() > usize::from(label.probability.is_none());
            let Some(number) = label.candidate().cloned() else { continue };
            digits.add_number(&number.value)?;
            let payoff =
                graph.given_payoff(edge).and_then(|payoff| number::parse(&payoff.text).ok());
            row.is_worded |= !label.is_bare;
            row.is_named |= label.probability.is_some();
            let is_aalpys = graph.is_aalpys && label.probability.is_some();
            row.has_fractions |=
                !number.value.is_int() || label.action_leads && (is_aalpys || number.text == "1.0");
            row.differs_from_payoffs |= payoff.as_ref() != Some(&number.value);
            actions_lead &= label.action_leads && !label.action.eq_ignore_ascii_case("p");
            by_action.entry(label.action).or_default().push(number.value.clone());
            row.numbers.push(number.value);
        }
        if row.numbers.len() == edges.len() {
            let adds_up_in_all = add_up(&row.numbers);
            // The `go` of `0.3 go` and the `p` of `p: 0.3` are actions only if the labels need them
            // to add up.
            let has_actions = !by_action.contains_key("") && (actions_lead || !adds_up_in_all);
            row.is_by_action = has_actions && by_action.values().all(|numbers| add_up(numbers));
            row.adds_up = adds_up_in_all || row.is_by_action;
        }
        Ok(row)
    }

    /// Whether the candidates would be odd as anything but probabilities.
    pub fn is_distribution(&self) -> bool {
        self.adds_up && self.has_fractions
    }
}

pub fn are_in_range(numbers: &[Number]) -> bool {
    numbers.iter().all(|number| (Number::ZERO..=Number::ONE).contains(number))
}

/// Whether these are probabilities that add up to 1, or look rounded from some that do.
pub fn add_up(numbers: &[Number]) -> bool {
    are_in_range(numbers)
        && rounding::sum(numbers).is_ok_and(|sum| rounding::may_be_rounded(numbers.iter(), &sum))
}
