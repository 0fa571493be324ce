//! Recognises a Markov chain that keeps its probabilities in `weight`, and often in `label` too, as
//! NetworkX writes it. Otherwise a `weight` is a payoff.

use super::attributes::AttributeKey;
use super::graph::{DotEdge, DotGraph};
use super::markup::strip_markup;
use super::outgoing::add_up_to_one;
use crate::format::{LabelReading, number};
use crate::game::Number;

/// If the weights could be probabilities, and either the labels show them or the user `asked` for
/// probabilities, moves each weight into its edge's label, to be read as any bare label is.
pub fn read(graph: &mut DotGraph<'_>, asked: Option<LabelReading>) {
    if !could_be_probabilities(graph) {
        return;
    }

    let are_shown = graph.edges.iter().all(|edge| !graph.label(&edge.attributes).is_empty());
    if are_shown || asked == Some(LabelReading::Probabilities) {
        for index in 0..graph.edges.len() {
            let weight = weight(graph, &graph.edges[index]).to_owned();
            graph.set_on_edge(index, AttributeKey::Label, weight);
            graph.edges[index].attributes.remove(AttributeKey::Weight);
        }
    } else {
        let note = "The weights were read as payoffs, though they add up to 1 as probabilities do.";
        graph.notes.push(note.into());
        graph.choices.other_reading = Some(LabelReading::Probabilities);
    }
}

fn weight<'g>(graph: &'g DotGraph<'_>, edge: &DotEdge) -> &'g str {
    graph.text(&edge.attributes, AttributeKey::Weight)
}

fn could_be_probabilities(graph: &DotGraph<'_>) -> bool {
    let has_game_nodes = graph.nodes.iter().any(|node| {
        graph.has_player(node) || graph.get(&node.attributes, AttributeKey::Weight).is_some()
    });
    if has_game_nodes || !graph.edges.iter().all(|edge| has_only_weight(graph, edge)) {
        return false;
    }

    let edges_by_source = graph.edges_by_source();
    let has_branching = edges_by_source.iter().any(|edges| edges.len() > 1);
    has_branching && edges_by_source.iter().all(|edges| are_distribution(graph, edges))
}

/// Whether an edge has a weight and no other number. Its label may repeat the weight.
fn has_only_weight(graph: &DotGraph<'_>, edge: &DotEdge) -> bool {
    let weight = weight(graph, edge);
    let has_other_attribute = graph.get(&edge.attributes, AttributeKey::Payoff).is_some()
        || graph.given_probability(edge).is_some();
    if weight.is_empty() || has_other_attribute {
        return false;
    }
    let label = graph.label(&edge.attributes);
    label.is_empty() || number::parse(&strip_markup(label)).ok() == number::parse(weight).ok()
}

/// Whether the weights of the edges at these indices are positive and add up to 1.
fn are_distribution(graph: &DotGraph<'_>, edges: &[usize]) -> bool {
    let mut weights = Vec::new();
    for &index in edges {
        match number::parse_probability(weight(graph, &graph.edges[index])) {
            Ok(weight) if weight > Number::ZERO => weights.push(weight),
            _ => return false,
        }
    }
    add_up_to_one(&weights)
}
