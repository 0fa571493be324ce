//! Reads the points by which a drawing of an MDP shows its choices.
//!
//! A node of shape `point` that exactly one edge enters is a choice. The edge comes from the state
//! in which the choice is made, and its label names the action.

use super::attributes::AttributeKey;
use super::graph::DotGraph;
use super::label::ParsedLabel;
use super::markup::strip_markup;
use super::prism;
use crate::format::lines::{is_blank, single_line};

/// Gives each choice its state and its action. Returns whether there are any choices.
pub fn read(graph: &mut DotGraph<'_>) -> bool {
    let is_point: Vec<_> = graph
        .nodes
        .iter()
        .map(|node| graph.has_shape(node, &["point"]) && !graph.has_player(node))
        .collect();
    let mut in_degrees = vec![0usize; graph.nodes.len()];
    for edge in &graph.edges {
        in_degrees[edge.to as usize] += 1;
    }

    let mut has_choices = false;
    for index in 0..graph.edges.len() {
        let from = graph.edges[index].from as usize;
        let to = graph.edges[index].to as usize;
        if is_point[to] && !is_point[from] && in_degrees[to] == 1 {
            read_choice(graph, index);
            has_choices = true;
        }
    }

    if has_choices {
        graph.is_model = true;
        let note = "Each point is a choice, and became a chance vertex, so one step of the model \
                    is two edges.";
        graph.notes.push(note.into());
    }
    has_choices
}

/// Makes the end of the edge at `index` a choice, and moves the edge's label there as the action.
fn read_choice(graph: &mut DotGraph<'_>, index: usize) {
    let edge = graph.edges[index];
    graph.role_mut(edge.to).chooser = Some(edge.from);

    let label = graph.label(&edge.attributes).trim_matches(is_blank);
    let in_braces = label.strip_prefix('{').and_then(|label| label.strip_suffix('}'));
    let action = if let Some(action) = in_braces {
        // Storm writes `{east}`.
        single_line(action)
    } else if prism::is_choice(graph, graph.node(edge.to)) {
        // PRISM writes `0:east`, or only the choice's number.
        single_line(label.split_once(':').map_or("", |(_, action)| action))
    } else {
        let parsed = ParsedLabel::parse(label);
        let may_be_probability = parsed.probability.is_some()
            || (graph.is_chance(edge.from) && !parsed.unnamed.is_empty());
        if parsed.is_bare || parsed.payoff.is_some() || may_be_probability {
            // The label has a number that counts, so it stays, to be read with the other labels.
            graph.role_mut(edge.to).action = parsed.action;
            return;
        }
        single_line(&strip_markup(label))
    };

    graph.role_mut(edge.to).action = action;
    graph.edges[index].attributes.remove(AttributeKey::Label);
}
