//! Copies and pastes vertices as .game text, so that the clipboard works between tabs and with any
//! text editor.

use rustc_hash::FxHashSet;

use super::Edit;
use super::draft::is_probability;
use super::naming::names_for_pasting;
use crate::drawing;
use crate::format::game;
use crate::game::{Owner, Point, Question, Sketch, SketchEdge, SketchVertex, VertexId};

/// The text of the chosen vertices and the edges among them. `positions` has one for each vertex of
/// the sketch. `start` is the vertex that is to become the start when it is pasted, as after a cut.
pub fn copy(
    sketch: &Sketch,
    positions: &[Point],
    chosen: &[VertexId],
    start: Option<VertexId>,
) -> String {
    let mut chosen = chosen.to_vec();
    chosen.sort();
    chosen.dedup();

    let id_in_copy = |vertex: VertexId| chosen.binary_search(&vertex).ok().map(VertexId::new);
    let copy_vertex = |vertex: &VertexId| SketchVertex {
        position: positions.get(vertex.index()).copied(),
        ..sketch.vertices[vertex.index()].clone()
    };
    let copy_edge = |edge: &SketchEdge| {
        Some(SketchEdge { from: id_in_copy(edge.from)?, to: id_in_copy(edge.to)?, ..edge.clone() })
    };
    let target = sketch.question.target.iter().copied().filter_map(id_in_copy).collect();
    game::write(&Sketch {
        question: Question { target, ..sketch.question.clone() },
        start: start.and_then(id_in_copy),
        vertices: chosen.iter().map(copy_vertex).collect(),
        edges: sketch.edges.iter().filter_map(copy_edge).collect(),
        ..Sketch::default()
    })
}

/// The edit that adds the vertices of `text`, moved by `offset`, and the names that they get.
/// `None` if the text holds no game.
pub fn paste(sketch: &Sketch, text: &str, offset: Point) -> Option<(Edit, Vec<String>)> {
    let game::Parsed { sketch: pasted, errors, .. } = game::parse(text);
    if !errors.is_empty() || pasted.vertices.is_empty() {
        return None;
    }
    let names = names_for_pasting(sketch, &pasted);
    let mut edits = vertex_edits(&pasted, &names, offset);
    edits.extend(edge_edits(&pasted, &names));
    Some((Edit::Batch(edits), names))
}

fn vertex_edits(pasted: &Sketch, names: &[String], offset: Point) -> Vec<Edit> {
    let name = |vertex: VertexId| names[vertex.index()].clone();
    let mut edits = Vec::new();
    for (vertex, position) in pasted.ids().zip(drawing::positions(pasted)) {
        let owner = pasted.owner(vertex);
        edits.push(Edit::AddVertex { name: name(vertex), owner, at: position + offset });
    }
    for &vertex in &pasted.question.target {
        edits.push(Edit::SetTarget { vertex: name(vertex), target: true });
    }
    // A start that had to take another name is a second copy, and the first one stays the start.
    if let Some(start) = pasted.start
        && name(start) == pasted.name(start)
    {
        edits.push(Edit::SetStart(name(start)));
    }
    edits
}

fn edge_edits(pasted: &Sketch, names: &[String]) -> Vec<Edit> {
    let name = |vertex: VertexId| names[vertex.index()].clone();
    let mut ends_seen = FxHashSet::default();
    let edges: Vec<&SketchEdge> =
        pasted.edges.iter().filter(|edge| ends_seen.insert((edge.from, edge.to))).collect();

    // All the edges are added first, since adding one may clear its neighbours' probabilities.
    let mut edits = Vec::new();
    for edge in &edges {
        edits.push(Edit::AddEdge { from: name(edge.from), to: name(edge.to) });
    }
    for edge in edges {
        let from = || name(edge.from);
        let to = || name(edge.to);
        let probability = valid_probability(pasted, edge).unwrap_or_default();
        edits.push(Edit::TypePayoff { from: from(), to: to(), text: edge.written_payoff() });
        edits.push(Edit::TypeProbability { from: from(), to: to(), text: probability });
        edits.push(Edit::SetBend { from: from(), to: to(), bend: edge.bend });
        if edge.angle.is_some() {
            edits.push(Edit::SetAngle { vertex: from(), angle: edge.angle });
        }
    }
    edits
}

/// The edge's written probability, unless an edit would refuse it.
fn valid_probability(sketch: &Sketch, edge: &SketchEdge) -> Option<String> {
    let probability = edge.probability.as_ref()?;
    if sketch.owner(edge.from) != Owner::Chance || !is_probability(probability) {
        return None;
    }
    edge.written_probability()
}
