//! Turns the probabilities and payoffs in the labels of edges into attributes.
//!
//! The nodes are divided into those whose labels give probabilities and the others. This file
//! rejects labels that are ambiguous, writes the notes that say how the labels were read, and
//! offers the other reading where that makes sense too.

use super::evidence::LabelEvidence;
use super::graph::DotGraph;
use super::outgoing::OutgoingLabels;
use super::{payoffs, probabilities};
use crate::format::notes::note_listing;
use crate::format::number::DigitCount;
use crate::format::{Diagnostic, LabelReading};
use crate::game::{Limit, Owner};

/// Reads all the labels. `asked` is the reading of bare numbers that the user chose, if any.
pub fn read(graph: &mut DotGraph<'_>, asked: Option<LabelReading>) -> Result<(), Diagnostic> {
    if graph.edges.iter().all(|edge| graph.label(&edge.attributes).is_empty()) {
        return Ok(());
    }

    let edges_by_source = graph.edges_by_source();
    let mut digits = DigitCount::default();
    let mut all = Vec::with_capacity(edges_by_source.len());
    for edges in &edges_by_source {
        all.push(OutgoingLabels::read(graph, edges, &mut digits).map_err(too_large)?);
    }

    let evidence = LabelEvidence::gather(graph, &all, asked);
    for outgoing in &mut all {
        outgoing.gives_probabilities = evidence.gives_probabilities(graph, outgoing);
    }
    let (probabilistic, others) = all.iter().partition(|outgoing| outgoing.gives_probabilities);
    let decision = LabelDecision { evidence, probabilistic, others };
    decision.check(graph)?;

    let is_chain = decision.is_chain(graph);
    decision.note_probabilities(graph, is_chain);
    decision.offer_other_reading(graph);

    // Payoffs come first, since they depend on the owners as drawn and on the edges' indices.
    payoffs::read(graph, &all)?;
    graph.is_model |= is_chain || decision.has_actions();
    if is_chain {
        for node in &mut graph.nodes {
            node.role.owner = Some(Owner::Chance);
        }
    }
    probabilities::read(graph, &decision.probabilistic).map_err(too_large)
}

fn too_large(limit: Limit) -> Diagnostic {
    Diagnostic::of_file(format!("the graph is {limit}"), "use a smaller graph, or shorter numbers")
}

/// The nodes that have edges, divided by how their labels are read.
struct LabelDecision<'a> {
    evidence: LabelEvidence,
    /// The nodes whose labels give probabilities.
    probabilistic: Vec<&'a OutgoingLabels<'a>>,
    others: Vec<&'a OutgoingLabels<'a>>,
}

impl LabelDecision<'_> {
    /// Rejects labels for which any reading would be a wild guess.
    fn check(&self, graph: &DotGraph<'_>) -> Result<(), Diagnostic> {
        for outgoing in &self.probabilistic {
            if outgoing.is_ambiguous && !graph.is_chance(outgoing.node) {
                let reason = "either number could be the probability, as both add up to 1";
                return Err(graph.ambiguous_label(outgoing.edges, reason));
            }
        }
        for outgoing in &self.others {
            if self.evidence.suggests_wrong_sum(graph, outgoing) {
                let reason = "the probabilities out of its node do not add up to 1";
                return Err(graph.ambiguous_label(outgoing.edges, reason));
            }
        }
        Ok(())
    }

    /// Whether the labels out of some node give an action along with each probability.
    fn has_actions(&self) -> bool {
        self.probabilistic.iter().any(|outgoing| outgoing.is_by_action)
    }

    /// Whether the graph is a Markov chain: it has probabilities, and nobody ever has a choice.
    fn is_chain(&self, graph: &DotGraph<'_>) -> bool {
        let shows_owners = self.evidence.has_chance || graph.has_players();
        !shows_owners
            && !self.probabilistic.is_empty()
            && !self.has_actions()
            && self.others.iter().all(|outgoing| outgoing.edges.len() == 1)
    }

    /// Notes where, and in which form, labels were read as probabilities.
    fn note_probabilities(&self, graph: &mut DotGraph<'_>, is_chain: bool) {
        let with_payoffs = self.probabilistic.iter().filter(|outgoing| outgoing.has_payoffs);
        let what = "Each label was read as a probability, with a payoff if it has a second \
                    number, on the edges out of";
        graph.note_nodes(what, with_payoffs.map(|outgoing| outgoing.node));

        if is_chain {
            let note = "The labels were read as probabilities, so the graph is a Markov chain, \
                        and every vertex is chance's.";
            graph.notes.push(note.into());
        } else {
            let plain = self
                .probabilistic
                .iter()
                .filter(|outgoing| !outgoing.is_by_action && !outgoing.has_payoffs);
            let what = "Labels were read as probabilities, not payoffs, at these vertices, which \
                        are chance's";
            graph.note_nodes(what, plain.map(|outgoing| outgoing.node));
        }

        if self.has_actions() {
            let note = "Labels were read as an action and its probability. Each action became a \
                        chance vertex, so one step of the model is two edges.";
            graph.notes.push(note.into());
        }
    }

    /// Offers the reading of bare numbers that was not taken, if it makes sense too.
    fn offer_other_reading(&self, graph: &mut DotGraph<'_>) {
        let doubtful = self.payoffs_that_could_be_probabilities(graph);
        let could_be_payoffs = self
            .probabilistic
            .iter()
            .any(|outgoing| !outgoing.is_annotated && !graph.node(outgoing.node).is_choice());

        let asked = self.evidence.asked;
        if could_be_payoffs && asked != Some(LabelReading::Payoffs) {
            graph.choices.other_reading = Some(LabelReading::Payoffs);
        } else if doubtful.is_some() && asked != Some(LabelReading::Probabilities) {
            graph.choices.other_reading = Some(LabelReading::Probabilities);
        }
        graph.notes.extend(doubtful);
    }

    /// The note on bare numbers that were read as payoffs but could be probabilities, if any could.
    fn payoffs_that_could_be_probabilities(&self, graph: &DotGraph<'_>) -> Option<String> {
        let may_be_chain =
            !self.evidence.has_chance && self.others.iter().all(|outgoing| outgoing.is_in_range());
        let is_doubtful = |outgoing: &OutgoingLabels<'_>| {
            if outgoing.is_annotated || !outgoing.has_fractions {
                return false;
            }
            let expects_probabilities = may_be_chain || graph.is_chance(outgoing.node);
            let is_plausible =
                outgoing.adds_up || (expects_probabilities && outgoing.is_in_range());
            is_plausible && graph.may_be_chance(outgoing.node)
        };

        let doubtful = self.others.iter().filter(|outgoing| is_doubtful(outgoing));
        let what = "Labels that could be probabilities were read as payoffs, on the edges out of";
        note_listing(what, doubtful.map(|outgoing| graph.node_name(outgoing.node)))
    }
}
