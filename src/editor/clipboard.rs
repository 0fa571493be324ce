//! Copying and pasting vertices as .game text, and naming new ones.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Edit;
use super::draft::is_probability;
use crate::drawing;
use crate::format::game;
use crate::game::{Owner, Point, Sketch, SketchEdge, SketchVertex, VertexId};

/// The first of `v1`, `v2`, … that is free.
pub fn fresh_name(sketch: &Sketch) -> String {
    Namer::new(sketch).numbered("v", 1)
}

/// The chosen vertices and the edges among them. `positions` has one for each vertex of the sketch.
/// `start` is the vertex that is to become the start when it is pasted, as after a cut.
pub fn copy(
    sketch: &Sketch,
    positions: &[Point],
    chosen: &[VertexId],
    start: Option<VertexId>,
) -> String {
    let mut chosen = chosen.to_vec();
    chosen.sort();
    chosen.dedup();
    let copied = |vertex: &VertexId| chosen.binary_search(vertex).ok().map(VertexId::new);
    let vertex = |vertex: &VertexId| SketchVertex {
        position: positions.get(vertex.index()).copied(),
        ..sketch.vertices[vertex.index()].clone()
    };
    let edge = |edge: &SketchEdge| {
        Some(SketchEdge { from: copied(&edge.from)?, to: copied(&edge.to)?, ..edge.clone() })
    };
    let mut part = Sketch {
        question: sketch.question.clone(),
        start: start.as_ref().and_then(copied),
        vertices: chosen.iter().map(vertex).collect(),
        edges: sketch.edges.iter().filter_map(edge).collect(),
        ..Sketch::default()
    };
    part.question.target = sketch.question.target.iter().filter_map(copied).collect();
    game::write(&part)
}

/// The edit that adds the vertices of `text`, moved by `offset`, and their names. `None` if it
/// holds no game.
pub fn paste(sketch: &Sketch, text: &str, offset: Point) -> Option<(Edit, Vec<String>)> {
    let game::Parsed { sketch: part, errors, .. } = game::parse(text);
    if !errors.is_empty() || part.vertices.is_empty() {
        return None;
    }
    let names = Namer::new(sketch).names_for(&part);
    let name = |vertex: VertexId| names[vertex.index()].clone();
    let places = part.ids().zip(drawing::positions(&part));
    let add = |(vertex, at)| Edit::AddVertex {
        name: name(vertex),
        owner: part.owner(vertex),
        at: at + offset,
    };
    let mut edits: Vec<_> = places.map(add).collect();
    edits.extend(
        part.question
            .target
            .iter()
            .map(|&vertex| Edit::SetTarget { vertex: name(vertex), target: true }),
    );
    // A start that had to take another name is a second copy, and the first one stays the start.
    if let Some(start) = part.start
        && name(start) == part.name(start)
    {
        edits.push(Edit::SetStart(name(start)));
    }
    let mut seen = FxHashSet::default();
    let edges: Vec<_> =
        part.edges.iter().filter(|edge| seen.insert((edge.from, edge.to))).collect();
    edits.extend(
        edges.iter().map(|edge| Edit::AddEdge { from: name(edge.from), to: name(edge.to) }),
    );
    for edge in edges {
        let (from, to) = (|| name(edge.from), || name(edge.to));
        let is_fit = part.owner(edge.from) == Owner::Chance
            && edge.probability.as_ref().is_some_and(is_probability);
        let probability = edge.written_probability().filter(|_| is_fit).unwrap_or_default();
        edits.push(Edit::TypePayoff { from: from(), to: to(), text: edge.written_payoff() });
        edits.push(Edit::TypeProbability { from: from(), to: to(), text: probability });
        edits.push(Edit::SetBend { from: from(), to: to(), bend: edge.bend });
        edits.extend(edge.angle.map(|_| Edit::SetAngle { vertex: from(), angle: edge.angle }));
    }
    Some((Edit::Batch(edits), names))
}

struct Namer {
    taken: FxHashSet<String>,
    /// For each stem, a number below which none is free.
    next: FxHashMap<String, usize>,
}

impl Namer {
    fn new(sketch: &Sketch) -> Self {
        Self {
            taken: sketch.vertices.iter().map(|vertex| vertex.name.clone()).collect(),
            next: FxHashMap::default(),
        }
    }

    /// Free names are kept. The others get the next number: `v3` may become `v10`, and `win`
    /// becomes `win2`.
    fn names_for(mut self, part: &Sketch) -> Vec<String> {
        let free: Vec<_> =
            part.vertices.iter().map(|vertex| self.taken.insert(vertex.name.clone())).collect();
        let name = |(SketchVertex { name, .. }, free): (&SketchVertex, bool)| {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            if free { name.clone() } else { self.numbered(stem, if stem == name { 2 } else { 1 }) }
        };
        part.vertices.iter().zip(free).map(name).collect()
    }

    fn numbered(&mut self, stem: &str, first: usize) -> String {
        let next = self.next.entry(stem.into()).or_insert(first);
        loop {
            let name = format!("{stem}{next}");
            *next += 1;
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
