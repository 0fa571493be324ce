//! Carries a drawn model's own vocabulary over to the game: the variables of its states, the
//! actions of its choices, and the labels by which the user can name a target.

use rustc_hash::FxHashSet;

use super::graph::{DotGraph, DotNode};
use crate::format::Diagnostic;
use crate::format::imported::find_vertices;
use crate::game::{ModelWords, ModelWordsBuilder, Objective, Sketch, VertexId, plain_list};

/// The state and the action of each vertex. A choice has the state in which it is made.
pub fn words(graph: &DotGraph<'_>) -> ModelWords {
    let mut words = ModelWordsBuilder::default();
    for (index, DotNode { role, .. }) in graph.nodes.iter().enumerate() {
        let state: Vec<_> = role
            .state
            .iter()
            .map(|(variable, value)| (words.variable(variable), value.clone()))
            .collect();
        words.set_state(VertexId::new(index), state);
        words.set_action(VertexId::new(index), &role.action);
    }
    for (index, node) in graph.nodes.iter().enumerate() {
        if let Some(chooser) = node.role.chooser {
            words.share_state(VertexId::new(index), VertexId::new(chooser as usize));
        }
    }
    words.finish()
}

/// The labels by which a node can be named in a target. Storm gives a state a set of labels, and
/// AALpy gives it one output, in which `__` joins several. Elsewhere a node's `label` is just
/// another name for it.
fn labels_of<'g>(graph: &'g DotGraph<'_>, node: &'g DotNode<'_>) -> impl Iterator<Item = &'g str> {
    let label = graph.label(&node.attributes);
    let is_other_name = !graph.is_from_storm
        && !label.is_empty()
        && label != node.name.text
        && !label.contains(['\\', '\n']);
    let other_name = is_other_name.then_some(label);

    let joined = if is_other_name && graph.is_from_aalpy { label } else { "" };
    let parts = joined.split("__").filter(move |part| !part.is_empty() && *part != label);
    node.role.labels.iter().map(String::as_str).chain(other_name).chain(parts)
}

/// The distinct labels to offer as a target. There are none unless the graph shows a model.
pub fn labels(graph: &DotGraph<'_>) -> Vec<String> {
    const MAX_LABELS: usize = 100;
    if !graph.is_model {
        return Vec::new();
    }
    let mut seen = FxHashSet::default();
    let all = graph.nodes.iter().flat_map(|node| labels_of(graph, node));
    all.filter(|label| seen.insert(*label)).take(MAX_LABELS).map(String::from).collect()
}

/// Replaces the sketch's target by the one that the user gave. Each of the `names` is that of a
/// vertex, or else a label.
pub fn replace_target(
    graph: &DotGraph<'_>,
    sketch: &mut Sketch,
    names: &[String],
) -> Result<(), Diagnostic> {
    let vertex_names = sketch.vertices.iter().map(|vertex| vertex.name.as_str());
    let mut wanted_labels: FxHashSet<_> = names.iter().map(String::as_str).collect();
    for name in vertex_names.clone() {
        wanted_labels.remove(name);
    }

    let mut target = Vec::new();
    let mut found_labels = FxHashSet::default();
    for (vertex, node) in sketch.ids().zip(&graph.nodes) {
        for label in labels_of(graph, node).filter(|label| wanted_labels.contains(label)) {
            target.push(vertex);
            found_labels.insert(label);
        }
    }

    let others: Vec<_> =
        names.iter().filter(|name| !found_labels.contains(name.as_str())).cloned().collect();
    let named = find_vertices(vertex_names, &others).map_err(|error| list_labels(graph, error))?;
    target.extend(named);
    target.sort();
    target.dedup();
    sketch.question.target = target;

    // A model has no objective of its own, and a target suggests reaching it.
    if graph.is_model && graph.setting("objective").is_none() {
        sketch.question.objective = Objective::Reach;
    }
    Ok(())
}

/// Adds the choices of each state in the target, since a play that stays in some states passes
/// through their choices too.
pub fn add_choices_to_target(graph: &DotGraph<'_>, sketch: &mut Sketch) {
    let mut is_target = vec![false; graph.nodes.len()];
    for vertex in &sketch.question.target {
        is_target[vertex.index()] = true;
    }
    let belongs = |vertex: &VertexId| {
        let chooser = graph.nodes[vertex.index()].role.chooser;
        is_target[vertex.index()] || chooser.is_some_and(|state| is_target[state as usize])
    };
    sketch.question.target = sketch.ids().filter(belongs).collect();
}

/// Adds the model's labels to the fix of an error about an unknown target.
fn list_labels(graph: &DotGraph<'_>, error: Diagnostic) -> Diagnostic {
    let labels = labels(graph);
    if labels.is_empty() {
        return error;
    }
    let labels = plain_list(&labels);
    Diagnostic { fix: format!("{}, or one of the labels: {labels}", error.fix), ..error }
}
