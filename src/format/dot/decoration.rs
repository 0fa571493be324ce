//! What is there for the picture alone: invisible edges, the arrow that marks the start, and
//! captions.

use super::graph::{Attributes, Edge, Graph, Node};
use super::key::Key;
use super::label::Label;
use crate::format::diagnostic::excerpt;
use crate::format::rounding::note_at;
use crate::game::Owner;

const FRAMELESS: [&str; 5] = ["none", "plaintext", "plain", "point", "note"];

pub fn strip(graph: &mut Graph<'_>) {
    graph.is_aalpys = graph.nodes.iter().any(|node| node.name.text == "__start0");
    let arrow = |edge: &Edge| {
        format!("{} → {}", excerpt(graph.node_name(edge.from)), excerpt(graph.node_name(edge.to)))
    };
    let told = |what: &str, is_told: &dyn Fn(&&Edge) -> bool| {
        // Past the first few, only their number is told.
        let arrows: Vec<_> = graph
            .edges
            .iter()
            .filter(is_told)
            .zip(0..)
            .map(|(edge, index)| if index < 8 { arrow(edge) } else { String::new() })
            .collect();
        note_at(what, arrows.iter().map(String::as_str))
    };
    let is_turned = |edge: &&Edge| {
        let direction = graph.text(&edge.attributes, Key::Direction);
        let to_point =
            || direction == "none" && graph.has_shape(&graph.nodes[edge.to as usize], &["point"]);
        !matches!(direction, "" | "forward")
            && !to_point()
            && !is_invisible(graph, &edge.attributes)
    };
    let notes = [
        told("Invisible edges only shape the layout, so they are no moves", &|edge| {
            is_invisible(graph, &edge.attributes)
        }),
        told(
            "`dir` was ignored, so each of these edges leads as it is written, and one way only",
            &is_turned,
        ),
    ];
    graph.notes.extend(notes.into_iter().flatten());
    let mut edges = std::mem::take(&mut graph.edges);
    edges.retain(|edge| !is_invisible(graph, &edge.attributes));
    graph.edges = edges;
    remove_markers(graph);
    let is_unseen = |node: &&Node<'_>| is_invisible(graph, &node.attributes);
    if !graph.nodes.iter().all(|node| is_unseen(&node)) {
        let names = graph.nodes.iter().filter(is_unseen).map(|node| &*node.name.text);
        graph
            .notes
            .extend(note_at("These nodes are invisible, and are vertices all the same", names));
    }
}

fn is_invisible(graph: &Graph<'_>, attributes: &Attributes) -> bool {
    graph
        .text(attributes, Key::Style)
        .split(',')
        .any(|style| matches!(style.trim(), "invis" | "invisible"))
        || has_no_ink(graph, attributes)
            && graph.text(attributes, Key::Label).is_empty()
            && !graph.text(attributes, Key::Style).contains("filled")
}

fn has_no_ink(graph: &Graph<'_>, attributes: &Attributes) -> bool {
    let colour = graph.text(attributes, Key::Color);
    let is_white = ["white", "#ffffff"].iter().any(|white| white.eq_ignore_ascii_case(colour));
    matches!(colour, "transparent" | "invis" | "none")
        || colour.len() == "#rrggbbaa".len() && colour.starts_with('#') && colour.ends_with("00")
        || is_white && !graph.has_ground
        || graph.text(attributes, Key::PenWidth).parse() == Ok(0.0)
}

/// Whether a node that no edge enters is drawn as if it were not there. `next` is the end of one of
/// its edges.
fn is_faceless(graph: &Graph<'_>, node: &Node<'_>, next: Option<&Node<'_>>) -> bool {
    let is_unlike_next = |test: &dyn Fn(&Node<'_>) -> bool| test(node) && !next.is_some_and(test);
    !graph.has_player(node)
        && (node.name.text.is_empty() && next.is_some()
            || node.name.text.starts_with("__start")
            || is_unlike_next(&|node| is_invisible(graph, &node.attributes))
            || is_unlike_next(&|node| graph.has_shape(node, &FRAMELESS))
            || next.is_some() && is_unlike_next(&|node| is_dot(graph, node)))
}

/// Whether it is too small to be a vertex, and has no text.
fn is_dot(graph: &Graph<'_>, node: &Node<'_>) -> bool {
    graph.has_empty_label(node)
        && graph.text(&node.attributes, Key::Width).parse().is_ok_and(|inches: f64| inches <= 0.2)
}

fn remove_markers(graph: &mut Graph<'_>) {
    let count = graph.nodes.len();
    let (mut is_entered, mut next, mut has_numbers) =
        (vec![false; count], vec![None; count], vec![false; count]);
    for edge in &graph.edges {
        is_entered[edge.to as usize] = true;
        next[edge.from as usize] = Some(&graph.nodes[edge.to as usize]);
    }
    let is_marker =
        |(index, node): (usize, _)| !is_entered[index] && is_faceless(graph, node, next[index]);
    let mut is_gone: Vec<_> = graph.nodes.iter().enumerate().map(is_marker).collect();
    if !is_gone.contains(&true) {
        return;
    }
    // A marker with probabilities draws the first state, so it is a chance vertex, and the start.
    for edge in graph.edges.iter().filter(|edge| is_gone[edge.from as usize]) {
        let shown =
            [Key::Label, Key::Probability, Key::Prob].map(|key| graph.text(&edge.attributes, key));
        let has_fraction =
            |text| Label::parse(text).candidate().is_some_and(|number| !number.value.is_int());
        has_numbers[edge.from as usize] |= shown.into_iter().any(has_fraction);
    }
    let drawing: Vec<_> = (0..count).filter(|&node| has_numbers[node]).collect();
    let captions = (0..count).filter(|&node| is_gone[node] && next[node].is_none());
    let note = note_at(
        "Nodes with no frame and no edge are no vertices",
        captions.map(|node| graph.node_name(node as u32)),
    );
    graph.notes.extend(note);
    for &node in &drawing {
        is_gone[node] = false;
        graph.nodes[node].role.owner = Some(Owner::Chance);
    }
    let marked = graph.edges.iter().filter(|edge| is_gone[edge.from as usize]);
    let mut starts: Vec<_> = marked.clone().map(|edge| edge.to).collect();
    starts.extend(drawing.iter().map(|&node| node as u32));
    let note = marked
        .map(|edge| (graph.node_name(edge.from), graph.node_name(edge.to)))
        .next()
        .map(|(marker, start)| {
            format!(
                "The node `{}` only marks the start, {}, and is no vertex.",
                excerpt(marker),
                excerpt(start)
            )
        });
    graph.notes.extend(note);
    let place =
        |kept: &mut u32, is_gone: &bool| Some(std::mem::replace(kept, *kept + u32::from(!is_gone)));
    let places: Vec<u32> = is_gone.iter().scan(0, place).collect();
    graph.starts = starts.into_iter().map(|node| places[node as usize]).collect();
    graph.edges.retain(|edge| !is_gone[edge.from as usize]);
    graph.edges.iter_mut().for_each(|edge| {
        (edge.from, edge.to) = (places[edge.from as usize], places[edge.to as usize])
    });
    let mut is_gone = is_gone.into_iter();
    graph.nodes.retain(|_| is_gone.next() == Some(false));
}
