//! A Markov chain that keeps its probabilities in `weight`, and often in `label` too, as NetworkX
//! writes it.

use super::graph::{Edge, Graph};
use super::key::Key;
use super::markup::strip_markup;
use super::outgoing::add_up;
use crate::format::{LabelReading, number};
use crate::game::Number;

/// Turns such weights into bare labels, if labels show them or probabilities are asked for.
pub fn read(graph: &mut Graph<'_>, asked: Option<LabelReading>) {
    if !could_be_probabilities(graph) {
        return;
    }
    let are_shown =
        graph.edges.iter().all(|edge| graph.get(&edge.attributes, Key::Label).is_some());
    if are_shown || asked == Some(LabelReading::Probabilities) {
        for edge in 0..graph.edges.len() {
            graph.put_on_edge(
                edge,
                Key::Label,
                graph.text(&graph.edges[edge].attributes, Key::Weight).into(),
            );
            graph.edges[edge].attributes.remove(Key::Weight);
        }
    } else {
        graph.notes.push(
            "The weights were read as payoffs, though they add up to 1 as probabilities do.".into(),
        );
        graph.choices.other_reading = Some(LabelReading::Probabilities);
    }
}

fn could_be_probabilities(graph: &Graph<'_>) -> bool {
    let weight = |edge: &Edge| graph.text(&edge.attributes, Key::Weight);
    let has_only_weight = |edge: &Edge| {
        let label = graph.text(&edge.attributes, Key::Label);
        !weight(edge).is_empty()
            && graph.get(&edge.attributes, Key::Payoff).is_none()
            && graph.given_probability(edge).is_none()
            && (label.is_empty()
                || number::parse(&strip_markup(label)).ok() == number::parse(weight(edge)).ok())
    };
    let adds_up = |row: &Vec<usize>| {
        let weights =
            row.iter().map(|&edge| number::parse_probability(weight(&graph.edges[edge])).ok());
        let Some(weights) = weights.collect::<Option<Vec<_>>>() else { return false };
        weights.iter().all(|weight| *weight > Number::ZERO) && add_up(&weights)
    };
    let has_game_nodes = graph
        .nodes
        .iter()
        .any(|node| graph.has_player(node) || graph.get(&node.attributes, Key::Weight).is_some());
    if has_game_nodes || !graph.edges.iter().all(has_only_weight) {
        return false;
    }
    let rows = graph.edges_by_source();
    rows.iter().any(|row| row.len() > 1) && rows.iter().all(adds_up)
}
