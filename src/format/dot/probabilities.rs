//! Turns the probabilities in labels into attributes, and each action into a chance vertex.
//!
//! A node whose labels are plain probabilities goes to chance. One whose labels also have actions,
//! as in `go: 0.3`, keeps its owner and gets an edge to a new chance vertex for each action. The
//! labelled edges then leave from there.

use rustc_hash::{FxHashMap, FxHashSet};

use super::attributes::{AttributeKey, Attributes, Value};
use super::graph::{DotEdge, DotGraph, DotNode, NodeId, NodeRole};
use super::outgoing::OutgoingLabels;
use crate::format::diagnostic::excerpt;
use crate::format::lines::single_line;
use crate::format::number;
use crate::format::rounding::{self, Unrounding};
use crate::format::routine_notes;
use crate::game::{Limit, Number, Owner};

/// Gives the edges out of these nodes their probabilities. Edges with the same ends and payoff are
/// merged, and edges of probability 0 are removed.
pub fn read(graph: &mut DotGraph<'_>, probabilistic: &[&OutgoingLabels<'_>]) -> Result<(), Limit> {
    let mut rewriter = EdgeRewriter::new(graph, probabilistic);
    for outgoing in probabilistic {
        if !outgoing.is_by_action {
            graph.role_mut(outgoing.node).owner = Some(Owner::Chance);
        }
        let merged = rewriter.merge_edges(graph, outgoing)?;
        rewriter.store(graph, outgoing.node, merged);
    }
    rewriter.finish(graph);

    Limit::Vertices.check(graph.nodes.len())?;
    Limit::Edges.check(graph.edges.len())
}

/// An edge, with the total probability of itself and the edges that were merged into it.
struct MergedEdge {
    index: usize,
    probability: Number,
}

/// What two edges must have in common to be merged.
#[derive(PartialEq, Eq, Hash)]
struct MergeKey {
    from: NodeId,
    to: NodeId,
    /// The payoff as it is written.
    payoff: Option<String>,
}

/// The state that is kept from one node to the next.
struct EdgeRewriter {
    /// The names of all nodes, so that new ones can be told apart. Empty if none will be added.
    names: FxHashSet<String>,
    unrounding: Unrounding,
    /// For each of the original edges, whether it is to be removed.
    is_removed: Vec<bool>,
    /// The source of each edge of probability 0.
    zero_probability_sources: Vec<NodeId>,
}

impl EdgeRewriter {
    fn new(graph: &DotGraph<'_>, probabilistic: &[&OutgoingLabels<'_>]) -> Self {
        let mut names = FxHashSet::default();
        if probabilistic.iter().any(|outgoing| outgoing.is_by_action) {
            names.extend(graph.nodes.iter().map(|node| node.name.text.to_string()));
        }
        Self {
            names,
            unrounding: Unrounding::default(),
            is_removed: vec![false; graph.edges.len()],
            zero_probability_sources: Vec::new(),
        }
    }

    /// Moves each edge out of one node to its action's vertex, if there are actions, and adds up
    /// the probabilities of the edges that can be merged.
    fn merge_edges(
        &mut self,
        graph: &mut DotGraph<'_>,
        outgoing: &OutgoingLabels<'_>,
    ) -> Result<Vec<MergedEdge>, Limit> {
        let mut choices_by_action = FxHashMap::default();
        let mut merged: Vec<MergedEdge> = Vec::new();
        let mut positions_in_merged = FxHashMap::default();
        for &index in outgoing.edges {
            let edge = graph.edges[index];
            let label = outgoing.syntax.parse(graph, &edge);
            let Some(candidate) = label.candidate() else { continue };
            let probability = self.unrounding.read(&candidate.text, candidate.value.clone()).value;
            let payoff = graph.given_payoff(&edge).map(|payoff| payoff.text.to_string());

            if outgoing.is_by_action {
                let choice = choices_by_action
                    .entry(label.action)
                    .or_insert_with_key(|action| self.add_choice(graph, edge, action));
                graph.edges[index].from = *choice;
            }

            let key = MergeKey { from: graph.edges[index].from, to: edge.to, payoff };
            let position = *positions_in_merged.entry(key).or_insert(merged.len());
            if let Some(earlier) = merged.get_mut(position) {
                earlier.probability = rounding::sum([&earlier.probability, &probability])?;
                self.is_removed[index] = true;
            } else {
                merged.push(MergedEdge { index, probability });
            }
        }
        Ok(merged)
    }

    /// Adds the vertex for an action at the source of `edge`, with the edge that leads to it.
    fn add_choice(&mut self, graph: &mut DotGraph<'_>, edge: DotEdge, action: &str) -> NodeId {
        let choice = graph.nodes.len() as NodeId;
        let state = excerpt(graph.node_name(edge.from));
        let stem = single_line(&format!("{state}_{}", excerpt(action)));
        let mut name = stem.clone();
        let mut suffix = choice;
        while !self.names.insert(name.clone()) {
            name = format!("{stem}_{suffix}");
            suffix += 1;
        }

        let name = Value { text: name.into(), offset: edge.offset as usize };
        let role = NodeRole {
            owner: Some(Owner::Chance),
            chooser: Some(edge.from),
            action: action.into(),
            ..NodeRole::default()
        };
        graph.nodes.push(DotNode { name, attributes: Attributes::default(), role });
        graph.edges.push(DotEdge { to: choice, attributes: Attributes::default(), ..edge });
        choice
    }

    /// Sets the `probability` of the merged edges whose labels were on edges out of `node`.
    fn store(&mut self, graph: &mut DotGraph<'_>, node: NodeId, merged: Vec<MergedEdge>) {
        for MergedEdge { index, probability } in merged {
            if probability.is_zero() {
                self.is_removed[index] = true;
                self.zero_probability_sources.push(node);
            }
            graph.set_on_edge(index, AttributeKey::Probability, number::write(&probability));
        }
    }

    fn finish(mut self, graph: &mut DotGraph<'_>) {
        // The edges to the actions' vertices come after the original edges, and are all kept.
        let mut is_removed = self.is_removed.into_iter();
        graph.edges.retain(|_| is_removed.next() != Some(true));
        graph.unrounding = self.unrounding;

        self.zero_probability_sources.dedup();
        graph.note_nodes(routine_notes::IMPOSSIBLE_EDGES, self.zero_probability_sources);
    }
}

/// A node that offers several actions belongs to a player. If its shape names no player, this gives
/// it to Player 1.
pub fn give_choices_to_players(graph: &mut DotGraph<'_>) {
    let mut action_counts = vec![0usize; graph.nodes.len()];
    for edge in &graph.edges {
        let leads_to_action = !graph.node(edge.to).role.action.is_empty();
        if leads_to_action && graph.given_probability(edge).is_none() {
            action_counts[edge.from as usize] += 1;
        }
    }

    let mut changed = Vec::new();
    for id in graph.node_ids() {
        let node = graph.node(id);
        if action_counts[id as usize] > 1
            && !graph.has_player(node)
            && matches!(graph.owner(node), None | Some(Owner::Chance))
        {
            graph.role_mut(id).owner = Some(Owner::Player1);
            changed.push(id);
        }
    }
    let what =
        "A node with several actions is a player's, whatever its shape, so these are Player 1's";
    graph.note_nodes(what, changed);
}
