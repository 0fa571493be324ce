//! Removes what is only there for the picture: invisible edges, the arrow that marks the start, and
//! captions.
//!
//! DOT has no way to draw an arrow from nowhere, so people mark the start with an edge from a node
//! that cannot be seen. Such a node is called a marker here. One with no edge at all is a caption.

use super::attributes::{AttributeKey, Attributes};
use super::graph::{DotEdge, DotGraph, DotNode, NodeId};
use super::label::ParsedLabel;
use crate::format::diagnostic::excerpt;
use crate::format::notes::note_listing;
use crate::format::routine_notes;
use crate::game::Owner;

/// The shapes that do not look like a vertex.
const FRAMELESS_SHAPES: [&str; 5] = ["none", "plaintext", "plain", "point", "note"];

/// Removes the decoration from a graph, and notes what was removed or may have been misread.
pub fn strip(graph: &mut DotGraph<'_>) {
    // AALpy is known by the name of its marker, which is about to be removed.
    graph.is_from_aalpy = graph.nodes.iter().any(|node| node.name.text == "__start0");

    remove_invisible_edges(graph);
    note_edges(
        graph,
        "`dir` was ignored, so each of these edges leads as it is written, and one way only",
        is_drawn_in_other_direction,
    );
    remove_markers(graph);
    note_invisible_nodes(graph);
}

fn remove_invisible_edges(graph: &mut DotGraph<'_>) {
    let what = "Invisible edges only shape the layout, so they are no moves";
    note_edges(graph, what, |graph, edge| is_invisible(graph, &edge.attributes));

    let mut edges = std::mem::take(&mut graph.edges);
    edges.retain(|edge| !is_invisible(graph, &edge.attributes));
    graph.edges = edges;
}

/// Adds a note that says `what` holds of the edges that satisfy `is_concerned`, if there are any.
fn note_edges(
    graph: &mut DotGraph<'_>,
    what: &str,
    is_concerned: impl Fn(&DotGraph<'_>, &DotEdge) -> bool,
) {
    let mut names = Vec::new();
    for edge in graph.edges.iter().filter(|edge| is_concerned(graph, edge)) {
        let from = excerpt(graph.node_name(edge.from));
        let to = excerpt(graph.node_name(edge.to));
        names.push(format!("{from} → {to}"));
    }
    graph.notes.extend(note_listing(what, names.iter().map(String::as_str)));
}

/// Whether `dir` makes an edge look as if it did not simply lead forward. An edge to a point is
/// often drawn without an arrowhead, and that misleads nobody.
fn is_drawn_in_other_direction(graph: &DotGraph<'_>, edge: &DotEdge) -> bool {
    match graph.text(&edge.attributes, AttributeKey::Direction) {
        "" | "forward" => false,
        "none" => !graph.has_shape(graph.node(edge.to), &["point"]),
        _ => true,
    }
}

/// Notes the invisible nodes that remain, unless all nodes are invisible.
fn note_invisible_nodes(graph: &mut DotGraph<'_>) {
    let invisible: Vec<_> =
        graph.node_ids().filter(|&id| is_invisible(graph, &graph.node(id).attributes)).collect();
    if invisible.len() < graph.nodes.len() {
        graph.note_nodes("These nodes are invisible, and are vertices all the same", invisible);
    }
}

/// Whether nothing shows of the node or edge with these attributes.
fn is_invisible(graph: &DotGraph<'_>, attributes: &Attributes) -> bool {
    let style = graph.text(attributes, AttributeKey::Style);
    if style.split(',').any(|part| matches!(part.trim(), "invis" | "invisible")) {
        return true;
    }
    has_invisible_stroke(graph, attributes)
        && graph.label(attributes).is_empty()
        && !style.contains("filled")
}

fn has_invisible_stroke(graph: &DotGraph<'_>, attributes: &Attributes) -> bool {
    let colour = graph.text(attributes, AttributeKey::Color);
    let has_zero_alpha =
        colour.len() == "#rrggbbaa".len() && colour.starts_with('#') && colour.ends_with("00");
    let is_transparent = has_zero_alpha || matches!(colour, "transparent" | "invis" | "none");
    let is_white = ["white", "#ffffff"].iter().any(|white| white.eq_ignore_ascii_case(colour));

    is_transparent
        || (is_white && !graph.has_background)
        || graph.text(attributes, AttributeKey::PenWidth).parse() == Ok(0.0)
}

/// Removes the markers and captions, and records where the markers point as the starts.
fn remove_markers(graph: &mut DotGraph<'_>) {
    let successors = last_successors(graph);
    let mut is_marker = find_markers(graph, &successors);
    if !is_marker.contains(&true) {
        return;
    }

    let is_caption = |&id: &NodeId| is_marker[id as usize] && successors[id as usize].is_none();
    let captions = graph.node_ids().filter(is_caption);
    graph.note_nodes(routine_notes::CAPTION_NODES, captions);

    // A marker whose edges have probabilities picks the first state at random. So it stays, as a
    // chance vertex, and is itself the start.
    let random_starts = markers_with_probabilities(graph, &is_marker);
    for &id in &random_starts {
        is_marker[id as usize] = false;
        graph.role_mut(id).owner = Some(Owner::Chance);
    }

    let start_arrows = graph.edges.iter().filter(|edge| is_marker[edge.from as usize]);
    if let Some(arrow) = start_arrows.clone().next() {
        let marker = excerpt(graph.node_name(arrow.from));
        let start = excerpt(graph.node_name(arrow.to));
        let note = format!("{}: `{marker}`, which points to {start}.", routine_notes::START_MARKER);
        graph.notes.push(note);
    }
    graph.starts = start_arrows.map(|edge| edge.to).chain(random_starts).collect();

    remove_nodes(graph, &is_marker);
}

/// For each node, where its last edge leads, if it has one.
fn last_successors(graph: &DotGraph<'_>) -> Vec<Option<NodeId>> {
    let mut successors = vec![None; graph.nodes.len()];
    for edge in &graph.edges {
        successors[edge.from as usize] = Some(edge.to);
    }
    successors
}

/// For each node, whether no edge enters it and it looks like a marker or a caption.
fn find_markers(graph: &DotGraph<'_>, successors: &[Option<NodeId>]) -> Vec<bool> {
    let mut is_entered = vec![false; graph.nodes.len()];
    for edge in &graph.edges {
        is_entered[edge.to as usize] = true;
    }
    let is_marker = |(index, node): (usize, &DotNode<'_>)| {
        let successor = successors[index].map(|id| graph.node(id));
        !is_entered[index] && looks_like_marker(graph, node, successor)
    };
    graph.nodes.iter().enumerate().map(is_marker).collect()
}

/// Whether a node is drawn as if it were not there. A look that its `successor` shares does not
/// count, since that is then how the graph draws its vertices.
fn looks_like_marker(
    graph: &DotGraph<'_>,
    node: &DotNode<'_>,
    successor: Option<&DotNode<'_>>,
) -> bool {
    if graph.has_player(node) {
        return false;
    }
    let stands_out = |has_look: &dyn Fn(&DotNode<'_>) -> bool| {
        has_look(node) && !successor.is_some_and(has_look)
    };
    let has_edge = successor.is_some();

    node.name.text.starts_with("__start")
        || (has_edge && node.name.text.is_empty())
        || stands_out(&|node| is_invisible(graph, &node.attributes))
        || stands_out(&|node| graph.has_shape(node, &FRAMELESS_SHAPES))
        || (has_edge && stands_out(&|node| is_tiny_and_blank(graph, node)))
}

/// Whether a node has no text, and is too small to be a vertex.
fn is_tiny_and_blank(graph: &DotGraph<'_>, node: &DotNode<'_>) -> bool {
    const MAX_INCHES: f64 = 0.2;
    // A node with no `label` at all shows its name.
    let is_blank =
        node.attributes.has(AttributeKey::Label) && graph.label(&node.attributes).is_empty();
    let width = graph.text(&node.attributes, AttributeKey::Width);
    is_blank && width.parse().is_ok_and(|inches: f64| inches <= MAX_INCHES)
}

/// The markers that have an edge with a fraction for its label or its probability.
fn markers_with_probabilities(graph: &DotGraph<'_>, is_marker: &[bool]) -> Vec<NodeId> {
    let has_fraction = |edge: &DotEdge| {
        let keys = [AttributeKey::Label, AttributeKey::Probability, AttributeKey::Prob];
        keys.into_iter().any(|key| {
            let label = ParsedLabel::parse(graph.text(&edge.attributes, key));
            label.candidate().is_some_and(|number| !number.value.is_int())
        })
    };
    let edges = graph.edges.iter().filter(|edge| is_marker[edge.from as usize]);
    let mut markers: Vec<_> =
        edges.filter(|edge| has_fraction(edge)).map(|edge| edge.from).collect();
    markers.sort();
    markers.dedup();
    markers
}

/// Removes nodes that no edge enters, along with their edges, and renumbers the other nodes.
fn remove_nodes(graph: &mut DotGraph<'_>, is_removed: &[bool]) {
    let mut new_ids = Vec::with_capacity(is_removed.len());
    let mut kept: NodeId = 0;
    for &is_removed in is_removed {
        new_ids.push(kept);
        if !is_removed {
            kept += 1;
        }
    }

    graph.edges.retain(|edge| !is_removed[edge.from as usize]);
    for edge in &mut graph.edges {
        edge.from = new_ids[edge.from as usize];
        edge.to = new_ids[edge.to as usize];
    }
    for start in &mut graph.starts {
        *start = new_ids[*start as usize];
    }

    let mut is_removed = is_removed.iter();
    graph.nodes.retain(|_| is_removed.next() == Some(&false));
}
