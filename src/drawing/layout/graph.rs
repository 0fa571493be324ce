//! All that a layout needs of a game: who is next to whom, and how far each vertex is from the
//! start.

use crate::game::Sketch;

/// A vertex's further edges are left out, which bounds the work. No layout would make them legible.
const MOST_EDGES_OUT: usize = 8;

/// Connected and undirected, without loops or repeated links.
pub struct Graph {
    pub neighbours: Vec<Vec<usize>>,
    pub connections: Vec<(usize, usize)>,
    /// Steps from the start along the arrows. What the start does not reach is counted from its own
    /// first vertex.
    pub depth: Vec<usize>,
}

impl Graph {
    pub fn of(sketch: &Sketch) -> Self {
        let arrows = sketch.edges.iter().map(|edge| (edge.from.index(), edge.to.index()));
        Self::new(sketch.vertices.len(), sketch.start_vertex().unwrap_or_default().index(), arrows)
    }

    pub fn new(count: usize, start: usize, arrows: impl Iterator<Item = (usize, usize)>) -> Self {
        let mut graph = Self {
            neighbours: vec![Vec::new(); count],
            connections: Vec::new(),
            depth: Vec::new(),
        };
        let mut successors = vec![Vec::new(); count];
        for (from, to) in arrows {
            if from != to && successors[from].len() < MOST_EDGES_OUT {
                successors[from].push(to);
                graph.connect(from, to);
            }
        }
        let roots = || (start..count).take(1).chain(0..count);
        let mut depth = vec![None; count];
        roots().for_each(|root| _ = spread(&successors, root, &mut depth));
        graph.depth = depth.into_iter().flatten().collect();

        // Separate parts are chained together, so that they lie side by side.
        let (mut seen, mut last) = (vec![None; count], None);
        for root in roots() {
            if let Some(&farthest) = spread(&graph.neighbours, root, &mut seen).last()
                && let Some(last) = last.replace(farthest)
            {
                graph.connect(last, root);
            }
        }
        graph
    }

    pub fn len(&self) -> usize {
        self.neighbours.len()
    }

    pub fn distances_from(&self, vertex: usize) -> impl Iterator<Item = usize> + use<> {
        let mut distances = vec![None; self.len()];
        spread(&self.neighbours, vertex, &mut distances);
        distances.into_iter().flatten()
    }

    fn connect(&mut self, a: usize, b: usize) {
        if !self.neighbours[a].contains(&b) {
            self.neighbours[a].push(b);
            self.neighbours[b].push(a);
            self.connections.push((a, b));
        }
    }
}

/// A breadth-first search through the vertices that have no distance yet. Returns them in the order
/// found.
fn spread(next: &[Vec<usize>], root: usize, distances: &mut [Option<usize>]) -> Vec<usize> {
    if distances[root].is_some() {
        return Vec::new();
    }
    distances[root] = Some(0);
    let (mut found, mut done) = (vec![root], 0);
    while let Some(&vertex) = found.get(done) {
        done += 1;
        for &other in &next[vertex] {
            if distances[other].is_none() {
                distances[other] = distances[vertex].map(|distance| distance + 1);
                found.push(other);
            }
        }
    }
    found
}
