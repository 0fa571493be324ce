//! A gesture under way. A drag changes a preview alone, and makes one edit when it ends.

use casement::internal::game::{Point, SketchEdge, VertexId};

use super::edits::{self, rounded_to};
use super::hit::{self, Aim, Hit};
use crate::model::shown::Drawing;

/// Nearer to its source than this, an edge let go in empty space is a slip.
pub const SHORTEST_EDGE: f64 = edits::CROWDED;

#[derive(Clone, Copy, Debug, Default)]
pub struct Pointer {
    pub id: i32,
    pub pixel: Point,
    pub is_touch: bool,
    /// Shift, Ctrl or Command: adds to the selection.
    pub extends: bool,
    /// Alt: no snapping.
    pub is_free: bool,
    /// The middle or the right button.
    pub pans: bool,
    pub time: f64,
}

#[derive(Clone, Default, PartialEq)]
pub enum Gesture {
    #[default]
    Idle,
    /// Not yet a drag. A press that only closed a field adds no vertex.
    Pressed {
        hit: Hit,
        pixel: Point,
        closed_field: bool,
    },
    Panning,
    Pinching,
    Moving(VertexDrag),
    Connecting {
        from: VertexId,
        at: Point,
        onto: Option<VertexId>,
        has_left: bool,
    },
    Bending {
        edge: usize,
        degrees: f64,
    },
    Boxing {
        from: Point,
        to: Point,
        extends: bool,
    },
}

#[derive(Clone, PartialEq)]
pub struct VertexDrag {
    pub grabbed: VertexId,
    /// In order.
    pub(super) vertices: Vec<VertexId>,
    pub(super) from: Point,
    pub(super) shift: Point,
    /// Letting one vertex go on another draws an edge between them.
    pub onto: Option<VertexId>,
}

/// The figures that a drag is changing, by index and in order.
#[derive(Default, PartialEq, Eq)]
pub struct Lifted {
    pub vertices: Vec<usize>,
    pub edges: Vec<usize>,
}

impl Gesture {
    pub fn lifted(&self, drawing: &Drawing) -> Lifted {
        match self {
            Self::Moving(VertexDrag { vertices, .. }) => {
                let touches = |edge: &SketchEdge| {
                    [edge.from, edge.to].iter().any(|end| vertices.binary_search(end).is_ok())
                };
                let edges =
                    drawing.sketch.edges.iter().enumerate().filter(|(_, edge)| touches(edge));
                Lifted {
                    vertices: vertices.iter().map(|vertex| vertex.index()).collect(),
                    edges: edges.map(|(index, _)| index).collect(),
                }
            }
            Self::Bending { edge, .. } => Lifted { edges: vec![*edge], ..Lifted::default() },
            _ => Lifted::default(),
        }
    }
}

impl VertexDrag {
    pub(super) fn follow(&mut self, drawing: &Drawing, point: Point, aim: Aim, is_free: bool) {
        let home = drawing.positions[self.grabbed.index()];
        let wanted = home + (point - self.from);
        let still: Vec<_> =
            drawing.sketch.ids().filter(|vertex| !self.vertices.contains(vertex)).collect();
        let others = still.iter().map(|vertex| drawing.positions[vertex.index()]);
        self.shift = if is_free { wanted } else { edits::snapped(wanted, others) } - home;
        self.onto = hit::vertex_near(&drawing.scene, point, aim, Some(self.grabbed))
            .filter(|_| self.vertices.len() == 1);
    }

    pub(super) fn positions(&self, drawing: &Drawing) -> Vec<Point> {
        let mut positions = (*drawing.positions).clone();
        for vertex in &self.vertices {
            let Point { x, y } = positions[vertex.index()] + self.shift;
            positions[vertex.index()] = Point::new(rounded_to(1.0, x), rounded_to(1.0, y));
        }
        positions
    }
}
