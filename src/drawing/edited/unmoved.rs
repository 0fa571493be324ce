//! Matching the vertices and edges after an edit with those before it.
//!
//! An edit may renumber anything, so vertices are matched by name, or by position if they were
//! renamed. Edges are matched by their ends.

use rustc_hash::FxHashMap;

use crate::drawing::route::unordered;
use crate::drawing::scene::{Scene, written_route};
use crate::game::{Point, Sketch, SketchEdge};

/// The vertices and edges that an edit has left where they were.
pub(super) struct Unmoved {
    /// For each vertex after the edit, the index of the old one with the same shape and position.
    pub vertices: Vec<Option<usize>>,
    /// For each edge after the edit, the index of the old one whose figure it can reuse.
    pub edges: Vec<Option<usize>>,
}

impl Unmoved {
    /// `scene` is the scene of `before`, and `centres` are the positions in `after`.
    pub fn find(scene: &Scene, before: &Sketch, after: &Sketch, centres: &[Point]) -> Self {
        let vertices = unmoved_vertices(scene, before, after, centres);
        let edges = unmoved_edges(scene, before, after, &vertices);
        Self { vertices, edges }
    }

    /// Whether more than half of the vertices and edges are unmoved.
    pub fn is_majority(&self) -> bool {
        let unmoved = self.vertices.iter().chain(&self.edges).flatten().count();
        2 * unmoved > self.vertices.len() + self.edges.len()
    }
}

fn unmoved_vertices(
    scene: &Scene,
    before: &Sketch,
    after: &Sketch,
    centres: &[Point],
) -> Vec<Option<usize>> {
    let mut unmatched = FxHashMap::default();
    for (old, vertex) in before.vertices.iter().enumerate() {
        unmatched.insert(vertex.name.as_str(), old);
    }
    let mut matches: Vec<Option<usize>> =
        after.vertices.iter().map(|vertex| unmatched.remove(vertex.name.as_str())).collect();

    for (index, (vertex, &centre)) in after.vertices.iter().zip(centres).enumerate() {
        let is_in_place = |old: &usize| scene.vertices[*old].centre == centre;

        // A new name at the position of a name that is gone belongs to a renamed vertex.
        if matches[index].is_none()
            && let Some(old) = unmatched.values().copied().filter(is_in_place).min()
        {
            unmatched.remove(before.vertices[old].name.as_str());
            matches[index] = Some(old);
        }

        let has_same_shape = |old: &usize| scene.vertices[*old].owner == vertex.owner;
        matches[index] = matches[index].filter(is_in_place).filter(has_same_shape);
    }
    matches
}

/// An edge is unmoved if it joins the same unmoved vertices as an old one, with the same written
/// route. If no route is written, the number of edges between those vertices must be the same too,
/// since that decides whether they curve apart.
fn unmoved_edges(
    scene: &Scene,
    before: &Sketch,
    after: &Sketch,
    old_vertices: &[Option<usize>],
) -> Vec<Option<usize>> {
    let old_ends =
        |edge: &SketchEdge| old_vertices[edge.from.index()].zip(old_vertices[edge.to.index()]);

    let mut unmatched = FxHashMap::default();
    // For each pair of old vertices, how many more edges join them than before.
    let mut gained = FxHashMap::<_, isize>::default();
    for (old, edge) in before.edges.iter().enumerate() {
        unmatched.insert((edge.from.index(), edge.to.index()), old);
        *gained.entry(unordered(edge.from.index(), edge.to.index())).or_default() -= 1;
    }
    for (from, to) in after.edges.iter().filter_map(old_ends) {
        *gained.entry(unordered(from, to)).or_default() += 1;
    }

    let mut matches = vec![None; after.edges.len()];
    for (index, edge) in after.edges.iter().enumerate() {
        let Some((from, to)) = old_ends(edge) else { continue };
        let Some(old) = unmatched.remove(&(from, to)) else { continue };

        let written = written_route(edge);
        let is_written_alike = scene.edges[old].written_route() == written;
        if is_written_alike && (written.is_some() || gained[&unordered(from, to)] == 0) {
            matches[index] = Some(old);
        }
    }
    matches
}
