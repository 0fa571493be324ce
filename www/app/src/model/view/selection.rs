//! What is selected. It goes by name, which outlives edits to the text.

use casement::internal::editor::Edit;
use casement::internal::game::Sketch;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Selection {
    /// In the order chosen, and possibly none.
    Vertices(Vec<String>),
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

    pub fn vertices(&self) -> &[String] {
        if let Self::Vertices(names) = self { names } else { &[] }
    }

    pub fn has(&self, name: &str) -> bool {
        self.vertices().iter().any(|selected| selected == name)
    }

    /// The index of the selected edge.
    pub fn edge_in(&self, sketch: &Sketch) -> Option<usize> {
        let Self::Edge(from, to) = self else { return None };
        sketch.find_edge(sketch.find(from)?, sketch.find(to)?)
    }

    /// The vertex chosen last, or the edge's source.
    pub fn focus(&self) -> Option<&str> {
        match self {
            Self::Vertices(names) => names.last().map(String::as_str),
            Self::Edge(from, _) => Some(from),
        }
    }

    pub fn toggled(&self, name: &str) -> Self {
        let others = self.vertices().iter().filter(|selected| *selected != name).cloned();
        Self::Vertices(others.chain((!self.has(name)).then(|| name.into())).collect())
    }

    pub fn deletion(&self) -> Edit {
        let edges = if let Self::Edge(from, to) = self {
            vec![(from.clone(), to.clone())]
        } else {
            Vec::new()
        };
        Edit::Delete { vertices: self.vertices().to_vec(), edges }
    }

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
