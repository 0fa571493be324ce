//! What a drawn model calls its states and choices, and the target in those words.

use rustc_hash::FxHashSet;

use super::graph::{Graph, Node};
use super::key::Key;
use crate::format::Diagnostic;
use crate::format::imported::find_vertices;
use crate::game::{ModelWords, ModelWordsBuilder, Objective, Sketch, VertexId, plain_list};

pub fn words(graph: &Graph<'_>) -> ModelWords {
    let mut words = ModelWordsBuilder::default();
    let nodes = || graph.nodes.iter().map(|node| &node.role).zip((0..).map(VertexId::new));
    for (role, vertex) in nodes() {
        let state: Vec<_> = role
            .state
            .iter()
            .map(|(variable, value)| (words.variable(variable), value.clone()))
            .collect();
        words.set_state(vertex, state);
        words.set_action(vertex, &role.action);
    }
    for (chooser, vertex) in nodes().filter_map(|(role, vertex)| Some((role.chooser?, vertex))) {
        words.share_state(vertex, VertexId::new(chooser as usize));
    }
    words.finish()
}

/// Storm gives a state a set of labels, and AALpy one output, in which `__` joins several.
/// Elsewhere a label is just another name.
fn labels_of<'g>(graph: &'g Graph<'_>, node: &'g Node<'_>) -> impl Iterator<Item = &'g str> {
    let whole = graph.text(&node.attributes, Key::Label);
    let is_name = !graph.is_storms
        && !whole.is_empty()
        && whole != node.name.text
        && !whole.contains(['\\', '\n']);
    let parts = whole
        .split("__")
        .filter(move |part| is_name && graph.is_aalpys && ![whole, ""].contains(part));
    node.role.labels.iter().map(String::as_str).chain(is_name.then_some(whole)).chain(parts)
}

/// Those to offer as a model's target.
pub fn labels(graph: &Graph<'_>) -> Vec<String> {
    const MOST: usize = 100;
    let mut seen = FxHashSet::default();
    let all = graph.nodes.iter().filter(|_| graph.is_model).flat_map(|node| labels_of(graph, node));
    all.filter(|label| seen.insert(*label)).take(MOST).map(String::from).collect()
}

/// `names` are those of nodes, or else labels. A model has no objective, and a target suggests
/// `reach`.
pub fn read_target(
    graph: &Graph<'_>,
    sketch: &mut Sketch,
    names: Option<&[String]>,
) -> Result<(), Diagnostic> {
    let mut marked = vec![false; graph.nodes.len()];
    if let Some(names) = names {
        let vertices = || sketch.vertices.iter().map(|vertex| vertex.name.as_str());
        let mut labels: FxHashSet<_> = names.iter().map(String::as_str).collect();
        vertices().for_each(|name| _ = labels.remove(name));
        let mut found = FxHashSet::default();
        for (node, marked) in graph.nodes.iter().zip(&mut marked) {
            for label in labels_of(graph, node).filter(|label| labels.contains(label)) {
                *marked = true;
                found.insert(label);
            }
        }
        let others: Vec<_> =
            names.iter().filter(|name| !found.contains(name.as_str())).cloned().collect();
        sketch.question.target =
            find_vertices(vertices(), &others).map_err(|error| offering_labels(graph, error))?;
        if graph.is_model && graph.setting("objective").is_none() {
            sketch.question.objective = Objective::Reach;
        }
    }
    sketch.question.target.iter().for_each(|vertex| marked[vertex.index()] = true);
    // A play that stays in some states passes through their choices too.
    let is_target = |vertex: &VertexId| {
        marked[vertex.index()]
            || graph.nodes[vertex.index()].role.chooser.is_some_and(|state| marked[state as usize])
    };
    sketch.question.target = sketch.ids().filter(is_target).collect();
    Ok(())
}

fn offering_labels(graph: &Graph<'_>, error: Diagnostic) -> Diagnostic {
    let labels = labels(graph);
    if labels.is_empty() {
        return error;
    }
    let labels = plain_list(&labels);
    Diagnostic { fix: format!("{}, or one of the labels: {labels}", error.fix), ..error }
}
