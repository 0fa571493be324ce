//! What is selected on the canvas. Vertices are given by name, because an edit of the text may
//! change their numbers.

use casement::internal::editor::Edit;
use casement::internal::game::{Sketch, VertexId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Selection {
    /// The vertices in the order in which they were selected. The list may be empty.
    Vertices(Vec<String>),
    /// The edge from the first vertex to the second.
    Edge(String, String),
}

impl Default for Selection {
    fn default() -> Self {
        Self::Vertices(Vec::new())
    }
}

impl Selection {
    pub fn vertex(name: &str) -> Self {
        Self::Vertices(vec![name.into()])
    }

    pub fn of_edge(sketch: &Sketch, edge: usize) -> Self {
        let edge = &sketch.edges[edge];
        Self::Edge(sketch.name(edge.from).into(), sketch.name(edge.to).into())
    }

    /// The names of the selected vertices. The ends of a selected edge do not count.
    pub fn vertices(&self) -> &[String] {
        match self {
            Self::Vertices(names) => names,
            Self::Edge(..) => &[],
        }
    }

    /// Whether the vertex with this name is selected.
    pub fn has(&self, name: &str) -> bool {
        self.vertices().iter().any(|selected| selected == name)
    }

    /// The selected vertices, in the order of the sketch.
    pub fn vertices_in(&self, sketch: &Sketch) -> Vec<VertexId> {
        sketch.ids().filter(|&vertex| self.has(sketch.name(vertex))).collect()
    }

    /// Whether every selected vertex is in the sketch, and passes the test.
    pub fn all_vertices(&self, sketch: &Sketch, test: impl Fn(VertexId) -> bool) -> bool {
        self.vertices().iter().all(|name| sketch.find(name).is_some_and(&test))
    }

    /// The index of the selected edge.
    pub fn edge_in(&self, sketch: &Sketch) -> Option<usize> {
        let Self::Edge(from, to) = self else { return None };
        sketch.find_edge(sketch.find(from)?, sketch.find(to)?)
    }

    /// The name of the vertex in focus: the one selected last, or the selected edge's source.
    pub fn focus(&self) -> Option<&str> {
        match self {
            Self::Vertices(names) => names.last().map(String::as_str),
            Self::Edge(from, _) => Some(from),
        }
    }

    /// The vertex in focus, if the sketch has it.
    pub fn focus_in(&self, sketch: &Sketch) -> Option<VertexId> {
        sketch.find(self.focus()?)
    }

    /// The selection with this vertex added, or removed if it is selected already.
    pub fn toggled(&self, name: &str) -> Self {
        let mut names = self.vertices().to_vec();
        if self.has(name) {
            names.retain(|selected| selected != name);
        } else {
            names.push(name.into());
        }
        Self::Vertices(names)
    }

    /// The edit that deletes what is selected.
    pub fn deletion(&self) -> Edit {
        match self {
            Self::Vertices(names) => Edit::Delete { vertices: names.clone(), edges: Vec::new() },
            Self::Edge(from, to) => {
                Edit::Delete { vertices: Vec::new(), edges: vec![(from.clone(), to.clone())] }
            }
        }
    }

    /// Drops whatever the sketch lacks. A missing edge leaves its source selected.
    pub fn keep_within(&mut self, sketch: &Sketch) {
        if let Self::Edge(from, _) = &*self
            && self.edge_in(sketch).is_none()
        {
            *self = Self::vertex(from);
        }
        if let Self::Vertices(names) = self {
            names.retain(|name| sketch.find(name).is_some());
        }
    }
}
