//! Reads the states in a drawing that Storm exported.
//!
//! State 7 has a label such as `7[!b & x=0]: {init, goal}`, which gives its variables and its set
//! of labels. The part in square brackets may be missing.

use super::attributes::AttributeKey;
use super::graph::{DotGraph, NodeRole};
use crate::format::lines::{is_blank, single_line};
use crate::game::{Limit, VariableValue};

/// Gives the states their variables and labels, if every state is labelled as Storm does it.
pub fn read(graph: &mut DotGraph<'_>) {
    let mut roles = Vec::new();
    for id in graph.node_ids() {
        let node = graph.node(id);
        if node.is_choice() {
            continue;
        }
        let Some(role) = parse_state(&node.name.text, graph.label(&node.attributes)) else {
            return;
        };
        roles.push((id, role));
    }
    graph.is_from_storm = true;

    // Older versions of Storm label the edge to a choice with the number of its row in the matrix.
    for edge in &mut graph.edges {
        if graph.nodes[edge.to as usize].is_choice() {
            edge.attributes.remove(AttributeKey::Label);
        }
    }

    for (id, role) in roles {
        if role.labels.iter().any(|label| label == "init") {
            graph.starts.push(id);
        }
        *graph.role_mut(id) = role;
    }
}

/// Reads the label of the state with this name.
fn parse_state(name: &str, label: &str) -> Option<NodeRole> {
    let after_name = label.strip_prefix(name)?.trim_end_matches(is_blank);
    let (before_labels, labels) = after_name.strip_suffix('}')?.rsplit_once('{')?;
    let bracketed = before_labels.trim_matches(is_blank).strip_suffix(':')?.trim_matches(is_blank);
    let values =
        if bracketed.is_empty() { "" } else { bracketed.strip_prefix('[')?.strip_suffix(']')? };

    let state = split_list(values, '&')
        .map(|assignment| parse_assignment(&assignment))
        .filter(|(variable, _)| !variable.is_empty())
        .collect();
    Some(NodeRole { state, labels: split_list(labels, ',').collect(), ..NodeRole::default() })
}

/// The items of a list, without line breaks and surrounding blanks.
fn split_list(list: &str, separator: char) -> impl Iterator<Item = String> {
    list.split(separator)
        .map(|item| single_line(&item.replace("\\n", "")).trim_matches(is_blank).to_owned())
        .filter(|item| !item.is_empty())
        .take(Limit::StateVariables.max())
}

/// Reads `x=0`, `b` or `!b` as a variable and its value.
fn parse_assignment(text: &str) -> (String, VariableValue) {
    if let Some((variable, value)) = text.split_once('=') {
        (variable.into(), VariableValue::of(value))
    } else if let Some(variable) = text.strip_prefix('!') {
        (variable.into(), VariableValue::Truth(false))
    } else {
        (text.into(), VariableValue::Truth(true))
    }
}
