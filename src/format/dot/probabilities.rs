//! Turns the probabilities in labels into attributes, and each action into a chance vertex.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Attributes, Edge, Graph, Node, Role, Value};
use super::key::Key;
use super::outgoing::Row;
use crate::format::diagnostic::excerpt;
use crate::format::lines::single_line;
use crate::format::number;
use crate::format::rounding::{self, Unrounding, note_at};
use crate::game::{Limit, Number, Owner};

/// Gives each edge of these rows its probability. Those that lead alike become one.
pub fn read(graph: &mut Graph<'_>, rows: &[&Row<'_>]) -> Result<(), Limit> {
    let mut names: FxHashSet<String> = FxHashSet::default();
    if rows.iter().any(|row| row.is_by_action) {
        names.extend(graph.nodes.iter().map(|node| node.name.text.to_string()));
    }
    let (mut unrounding, mut is_gone) = (Unrounding::default(), vec![false; graph.edges.len()]);
    let mut impossible = Vec::new();
    for row in rows {
        let (mut choices, mut firsts) = (FxHashMap::default(), FxHashMap::default());
        let mut probabilities: Vec<(usize, Number)> = Vec::new();
        if !row.is_by_action {
            graph.nodes[row.node as usize].role.owner = Some(Owner::Chance);
        }
        for &index in row.edges {
            let edge = graph.edges[index];
            let label = row.syntax.label(graph, &edge);
            let Some(number) = label.candidate() else { continue };
            let probability = unrounding.read(&number.text, number.value.clone()).0;
            let payoff = graph.given_payoff(&edge).map(|payoff| payoff.text.to_string());
            let from = if row.is_by_action {
                *choices
                    .entry(label.action)
                    .or_insert_with_key(|action| add_choice(graph, &mut names, edge, action))
            } else {
                row.node
            };
            let first = *firsts.entry((from, edge.to, payoff)).or_insert(probabilities.len());
            is_gone[index] = first < probabilities.len();
            graph.edges[index].from = from;
            match probabilities.get_mut(first) {
                Some((_, sum)) => *sum = rounding::sum([&*sum, &probability])?,
                None => probabilities.push((index, probability)),
            }
        }
        for (index, probability) in probabilities {
            is_gone[index] = probability.is_zero();
            impossible.extend(probability.is_zero().then_some(row.node));
            graph.put_on_edge(index, Key::Probability, number::write(&probability));
        }
    }
    let mut is_gone = is_gone.into_iter();
    graph.edges.retain(|_| is_gone.next() != Some(true));
    graph.unrounding = unrounding;
    impossible.dedup();
    let nodes = impossible.iter().map(|&node| graph.node_name(node));
    graph.notes.extend(note_at("Edges of probability 0 were left out at", nodes));
    Limit::Vertices.check(graph.nodes.len()).and(Limit::Edges.check(graph.edges.len()))
}

/// The vertex of an action at the source of `edge`, with the edge that leads to it.
fn add_choice(
    graph: &mut Graph<'_>,
    names: &mut FxHashSet<String>,
    edge: Edge,
    action: &str,
) -> u32 {
    let stem = single_line(&format!("{}_{}", excerpt(graph.node_name(edge.from)), excerpt(action)));
    let choice = graph.nodes.len() as u32;
    let mut name = stem.clone();
    for number in choice.. {
        if names.insert(name.clone()) {
            break;
        }
        name = format!("{stem}_{number}");
    }
    let role = Role {
        owner: Some(Owner::Chance),
        chooser: Some(edge.from),
        action: action.into(),
        ..Role::default()
    };
    graph.nodes.push(Node {
        name: Value { text: name.into(), line: edge.line as usize },
        attributes: Attributes::default(),
        role,
    });
    graph.edges.push(Edge { to: choice, attributes: Attributes::default(), ..edge });
    choice
}

/// A node that offers several actions is a player's. If its shape names no player, it goes to
/// Player 1.
pub fn give_choices_to_players(graph: &mut Graph<'_>) {
    let mut actions = vec![0usize; graph.nodes.len()];
    for edge in &graph.edges {
        let is_action = !graph.nodes[edge.to as usize].role.action.is_empty();
        actions[edge.from as usize] +=
            usize::from(is_action && graph.given_probability(edge).is_none());
    }
    let mut changed = Vec::new();
    for (index, actions) in actions.into_iter().enumerate() {
        let node = &graph.nodes[index];
        if actions > 1
            && !graph.has_player(node)
            && matches!(graph.owner(node), None | Some(Owner::Chance))
        {
            graph.nodes[index].role.owner = Some(Owner::Player1);
            changed.push(index as u32);
        }
    }
    let what =
        "A node with several actions is a player's, whatever its shape, so these are Player 1's";
    graph.notes.extend(note_at(what, changed.iter().map(|&node| graph.node_name(node))));
}
