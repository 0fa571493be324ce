//! All that a layout needs to know of a game: which vertices are neighbours, and how far each one
//! is from the start.

use crate::game::Sketch;

/// A vertex's further edges are left out, which bounds the work. No layout would make them legible.
const MOST_EDGES_OUT: usize = 8;

/// A connected, undirected graph without loops or repeated links.
pub struct LayoutGraph {
    /// For each vertex, those that a link joins it to.
    pub neighbours: Vec<Vec<usize>>,
    /// The two ends of each link.
    pub links: Vec<(usize, usize)>,
    /// For each vertex, the number of steps from the start along the arrows. A part that the start
    /// does not reach is counted from its own first vertex.
    pub depth: Vec<usize>,
}

impl LayoutGraph {
    pub fn of(sketch: &Sketch) -> Self {
        let start = sketch.start_vertex().unwrap_or_default().index();
        let arrows = sketch.edges.iter().map(|edge| (edge.from.index(), edge.to.index()));
        Self::new(sketch.vertices.len(), start, arrows)
    }

    /// A graph of `count` vertices. Each arrow is its source and its target.
    pub fn new(count: usize, start: usize, arrows: impl Iterator<Item = (usize, usize)>) -> Self {
        let mut graph =
            Self { neighbours: vec![Vec::new(); count], links: Vec::new(), depth: Vec::new() };
        let mut successors = vec![Vec::new(); count];
        for (from, to) in arrows {
            if from != to && successors[from].len() < MOST_EDGES_OUT {
                successors[from].push(to);
                graph.link(from, to);
            }
        }

        let mut roots: Vec<_> = (0..count).collect();
        if start < count {
            roots.insert(0, start);
        }
        graph.depth = depths(&successors, &roots);
        graph.link_components(&roots);
        graph
    }

    /// The number of vertices.
    pub fn len(&self) -> usize {
        self.neighbours.len()
    }

    /// For each vertex in order, the number of links on a shortest path from `source`.
    pub fn distances_from(&self, source: usize) -> impl Iterator<Item = usize> + use<> {
        let mut distances = vec![None; self.len()];
        breadth_first_search(&self.neighbours, source, &mut distances);
        distances.into_iter().flatten()
    }

    fn link(&mut self, a: usize, b: usize) {
        if !self.neighbours[a].contains(&b) {
            self.neighbours[a].push(b);
            self.neighbours[b].push(a);
            self.links.push((a, b));
        }
    }

    /// Links the far end of each connected component to the root of the next, so that the
    /// components lie side by side.
    fn link_components(&mut self, roots: &[usize]) {
        let mut distances = vec![None; self.len()];
        let mut previous_end = None;
        for &root in roots {
            let component = breadth_first_search(&self.neighbours, root, &mut distances);
            let Some(&far_end) = component.last() else { continue };
            if let Some(previous_end) = previous_end {
                self.link(previous_end, root);
            }
            previous_end = Some(far_end);
        }
    }
}

/// Each vertex's distance from the first root that reaches it. Every vertex must be among `roots`.
fn depths(successors: &[Vec<usize>], roots: &[usize]) -> Vec<usize> {
    let mut depths = vec![None; successors.len()];
    for &root in roots {
        breadth_first_search(successors, root, &mut depths);
    }
    depths.into_iter().flatten().collect()
}

/// Gives a distance from `root` to the vertices that have none yet, passing only through those.
/// Returns them in the order found.
fn breadth_first_search(
    adjacent: &[Vec<usize>],
    root: usize,
    distances: &mut [Option<usize>],
) -> Vec<usize> {
    if distances[root].is_some() {
        return Vec::new();
    }
    distances[root] = Some(0);

    let mut found = vec![root];
    let mut visited = 0;
    while let Some(&vertex) = found.get(visited) {
        visited += 1;
        for &next in &adjacent[vertex] {
            if distances[next].is_none() {
                distances[next] = distances[vertex].map(|distance| distance + 1);
                found.push(next);
            }
        }
    }
    found
}
