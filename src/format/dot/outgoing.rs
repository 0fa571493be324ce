//! Compares the labels on the edges out of one node, to see whether their numbers could be the
//! node's probabilities.
//!
//! Each label has at most one [candidate](ParsedLabel::candidate) for its probability. A label with
//! two numbers can be read in several ways, so each [`LabelSyntax`] is tried, and one under which
//! the candidates add up to 1 is preferred.

use rustc_hash::FxHashMap;

use super::graph::{DotEdge, DotGraph, NodeId};
use super::label::ParsedLabel;
use super::label_tokens::Numeral;
use crate::format::number::{self, DigitCount};
use crate::format::rounding;
use crate::game::{Limit, Number};

/// One way to read labels that may hold two numbers.
#[derive(Clone, Copy, Default)]
pub struct LabelSyntax {
    /// Whether `0.3 / 2` and `2: 0.3` are pairs. Otherwise one is a fraction, and the other has the
    /// action `2`.
    splits_pairs: bool,
    /// Whether the probability is the first number of a pair, and not the second.
    is_probability_first: bool,
}

impl LabelSyntax {
    /// Reads an edge's label in this way.
    pub fn parse(self, graph: &DotGraph<'_>, edge: &DotEdge) -> ParsedLabel {
        let text = graph.label(&edge.attributes);
        let mut label = if self.splits_pairs && (text.contains(':') || text.contains('/')) {
            // A colon after a word still ends an action.
            let colon = if text.starts_with(char::is_alphabetic) { ":" } else { ";" };
            ParsedLabel::parse(&text.replace(" / ", ";").replace(':', colon))
        } else if graph.is_from_aalpy {
            ParsedLabel::parse_aalpy(text).unwrap_or_else(|| ParsedLabel::parse(text))
        } else {
            ParsedLabel::parse(text)
        };
        if self.is_probability_first {
            label.unnamed.reverse();
        }
        label
    }
}

/// What is known about the labels on the edges out of one node.
#[derive(Default)]
pub struct OutgoingLabels<'a> {
    pub node: NodeId,
    /// The indices of the node's edges in [`DotGraph::edges`].
    pub edges: &'a [usize],
    /// The way in which the labels were read.
    pub syntax: LabelSyntax,
    /// The labels' candidates. There are none if some edge has a probability already.
    pub candidates: Vec<Number>,
    /// Whether some label holds more than its candidate, which is then not a plain payoff.
    pub is_annotated: bool,
    /// Whether some label names its probability, as in `p=0.3`.
    pub names_probability: bool,
    /// Whether some candidate is not whole, or is written as in `go: 1.0` or AALpy's `go:1`.
    pub has_fractions: bool,
    /// Whether some label has two numbers, or names a payoff.
    pub has_payoffs: bool,
    /// Whether some candidate differs from the payoff that its edge's attributes give.
    pub differs_from_payoffs: bool,
    /// Whether every edge has a candidate, and they add up to 1, in all or for each action.
    pub adds_up: bool,
    /// Whether every label has an action, and the candidates of each action add up to 1.
    pub is_by_action: bool,
    /// Whether the other halves of the pairs add up to 1 as well.
    pub is_ambiguous: bool,
    /// Whether the candidates are read as probabilities. `label_reading` decides this afterwards.
    pub gives_probabilities: bool,
}

impl<'a> OutgoingLabels<'a> {
    /// Reads the labels on `edges`, which all leave one node. They are taken as written, unless
    /// they add up as pairs. What looks like a fraction may be a pair only at a chance node.
    pub fn read(
        graph: &DotGraph<'_>,
        edges: &'a [usize],
        digits: &mut DigitCount,
    ) -> Result<Self, Limit> {
        let unsplit = LabelSyntax::default();
        let as_written = Self::read_in_either_order(graph, edges, unsplit, digits)?;
        let are_bare = !as_written.is_annotated && !as_written.candidates.is_empty();
        let is_settled = if graph.is_chance(as_written.node) {
            are_bare && as_written.adds_up
        } else {
            are_bare || as_written.adds_up
        };
        if is_settled {
            return Ok(as_written);
        }

        let split = LabelSyntax { splits_pairs: true, ..unsplit };
        let as_pairs = Self::read_in_either_order(graph, edges, split, digits)?;
        Ok(if as_pairs.adds_up && as_pairs.has_payoffs { as_pairs } else { as_written })
    }

    /// Takes the second number of each pair as the candidate, unless only the first numbers fit.
    fn read_in_either_order(
        graph: &DotGraph<'_>,
        edges: &'a [usize],
        syntax: LabelSyntax,
        digits: &mut DigitCount,
    ) -> Result<Self, Limit> {
        let mut second = Self::read_with(graph, edges, syntax, digits)?;
        if !second.has_payoffs {
            return Ok(second);
        }

        let swapped = LabelSyntax { is_probability_first: true, ..syntax };
        let first = Self::read_with(graph, edges, swapped, digits)?;
        if (first.adds_up && !second.adds_up) || second.candidates.is_empty() {
            return Ok(first);
        }
        second.is_ambiguous = first.adds_up && first.candidates != second.candidates;
        Ok(second)
    }

    fn read_with(
        graph: &DotGraph<'_>,
        edges: &'a [usize],
        syntax: LabelSyntax,
        digits: &mut DigitCount,
    ) -> Result<Self, Limit> {
        let node = graph.edges[edges[0]].from;
        let mut outgoing = Self { node, edges, syntax, ..Self::default() };
        if edges.iter().any(|&index| graph.given_probability(&graph.edges[index]).is_some()) {
            return Ok(outgoing);
        }

        let mut by_action: FxHashMap<String, Vec<Number>> = FxHashMap::default();
        let mut actions_lead = true;
        for &index in edges {
            let edge = &graph.edges[index];
            let label = syntax.parse(graph, edge);
            // One unnamed number is needed as the probability, unless that has a name.
            let needed = usize::from(label.probability.is_none());
            outgoing.has_payoffs |= label.payoff.is_some() || label.unnamed.len() > needed;

            let Some(candidate) = label.candidate() else { continue };
            digits.add_number(&candidate.value)?;
            outgoing.add_candidate(graph, edge, &label, candidate);

            actions_lead &= label.action_leads && !label.action.eq_ignore_ascii_case("p");
            let value = candidate.value.clone();
            by_action.entry(label.action).or_default().push(value);
        }

        if outgoing.candidates.len() == edges.len() {
            let adds_up_in_all = add_up_to_one(&outgoing.candidates);
            // The `go` of `0.3 go` and the `p` of `p: 0.3` are actions only if the labels need them
            // to add up.
            let has_actions = !by_action.contains_key("") && (actions_lead || !adds_up_in_all);
            outgoing.is_by_action =
                has_actions && by_action.values().all(|numbers| add_up_to_one(numbers));
            outgoing.adds_up = adds_up_in_all || outgoing.is_by_action;
        }
        Ok(outgoing)
    }

    /// Records the `candidate` of the `label` on `edge`.
    fn add_candidate(
        &mut self,
        graph: &DotGraph<'_>,
        edge: &DotEdge,
        label: &ParsedLabel,
        candidate: &Numeral,
    ) {
        let is_named = label.probability.is_some();
        self.is_annotated |= !label.is_bare;
        self.names_probability |= is_named;

        let is_written_as_probability =
            label.action_leads && ((graph.is_from_aalpy && is_named) || candidate.text == "1.0");
        self.has_fractions |= !candidate.value.is_int() || is_written_as_probability;

        let payoff = graph.given_payoff(edge).and_then(|payoff| number::parse(&payoff.text).ok());
        self.differs_from_payoffs |= payoff.as_ref() != Some(&candidate.value);
        self.candidates.push(candidate.value.clone());
    }

    /// Whether the candidates would be odd as anything but probabilities.
    pub fn is_distribution(&self) -> bool {
        self.adds_up && self.has_fractions
    }

    /// Whether every candidate is between 0 and 1.
    pub fn is_in_range(&self) -> bool {
        are_in_range(&self.candidates)
    }
}

fn are_in_range(numbers: &[Number]) -> bool {
    numbers.iter().all(|number| (Number::ZERO..=Number::ONE).contains(number))
}

/// Whether these are probabilities that add up to 1, or look rounded from some that do.
pub fn add_up_to_one(numbers: &[Number]) -> bool {
    are_in_range(numbers)
        && rounding::sum(numbers).is_ok_and(|sum| rounding::may_be_rounded(numbers.iter(), &sum))
}
