//! The gestures that a pointer can make. While a drag lasts it changes only a preview, and when it
//! ends it makes one edit.
//!
//! Each kind of drag is a struct, whose `follow` takes the pointer's next position. Points are in
//! the game's coordinates, unless they are called pixels.

use casement::internal::drawing::{Rect, Scene, angle_towards, bend_through};
use casement::internal::game::{Point, VertexId};

use super::hit::{self, Hit, Precision};
use super::placement::{self, MIN_VERTEX_DISTANCE, point_rounded_to, rounded_to};
use crate::model::shown::Drawing;

/// A bend snaps to multiples of this many degrees.
const BEND_SNAP: f64 = 5.0;
/// The angle of a loop snaps to multiples of this many degrees.
const LOOP_SNAP: f64 = 15.0;

/// An event of a mouse, a pen or a finger.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pointer {
    pub id: i32,
    /// Measured from the canvas's top left corner.
    pub pixel: Point,
    pub is_touch: bool,
    /// Whether Shift, Ctrl or Command is down.
    pub extends_selection: bool,
    /// Whether Alt is down.
    pub skips_snapping: bool,
    /// Whether the button is the middle or the right one.
    pub pans: bool,
    pub time_ms: f64,
}

#[derive(Clone, Default, PartialEq)]
pub enum Gesture {
    #[default]
    Idle,
    /// A pointer is down, but has not moved far enough to begin a drag.
    Pressed {
        hit: Hit,
        pixel: Point,
        /// Whether the press closed a field, in which case it adds no vertex.
        closed_field: bool,
    },
    Panning,
    Pinching,
    Moving(VertexDrag),
    Connecting(EdgeDrag),
    Bending(BendDrag),
    Selecting(BoxDrag),
}

/// The figures that a drag is changing, as sorted indices. The view draws them on a layer of their
/// own, so that the rest need not be drawn again in each frame.
#[derive(Default, PartialEq, Eq)]
pub struct Lifted {
    pub vertices: Vec<usize>,
    pub edges: Vec<usize>,
}

impl Gesture {
    pub fn lifted(&self, drawing: &Drawing) -> Lifted {
        match self {
            Self::Moving(drag) => drag.lifted(drawing),
            Self::Bending(drag) => Lifted { vertices: Vec::new(), edges: vec![drag.edge] },
            _ => Lifted::default(),
        }
    }
}

/// A drag that moves vertices.
#[derive(Clone, PartialEq)]
pub struct VertexDrag {
    /// The vertex that was pressed.
    pub grabbed: VertexId,
    /// All the vertices that move, sorted.
    pub(super) vertices: Vec<VertexId>,
    /// Where the drag began.
    start: Point,
    /// How far the vertices have moved.
    shift: Point,
    /// The vertex that a single dragged vertex is over. Letting go there draws an edge between
    /// them, and moves nothing.
    pub onto: Option<VertexId>,
}

impl VertexDrag {
    pub(super) fn new(grabbed: VertexId, vertices: Vec<VertexId>, start: Point) -> Self {
        Self { grabbed, vertices, start, shift: Point::ORIGIN, onto: None }
    }

    pub(super) fn follow(
        &mut self,
        drawing: &Drawing,
        point: Point,
        precision: Precision,
        skips_snapping: bool,
    ) {
        let origin = drawing.position(self.grabbed);
        let mut destination = origin + (point - self.start);
        if !skips_snapping {
            let unmoved = drawing.sketch.ids().filter(|vertex| !self.vertices.contains(vertex));
            let positions: Vec<_> = unmoved.map(|vertex| drawing.position(vertex)).collect();
            destination = placement::snapped(destination, positions.iter().copied());
        }
        self.shift = destination - origin;

        if self.vertices.len() == 1 {
            self.onto = hit::vertex_near(&drawing.scene, point, precision, Some(self.grabbed));
        }
    }

    /// The positions of all the drawing's vertices after the move.
    pub(super) fn positions(&self, drawing: &Drawing) -> Vec<Point> {
        let mut positions = (*drawing.positions).clone();
        for vertex in &self.vertices {
            let position = &mut positions[vertex.index()];
            *position = point_rounded_to(1.0, *position + self.shift);
        }
        positions
    }

    /// The scene after the move, unless letting go would draw an edge instead.
    pub(super) fn preview(&self, drawing: &Drawing) -> Option<Scene> {
        if self.onto.is_some() {
            return None;
        }
        Some(drawing.preview(&drawing.sketch, &self.positions(drawing)))
    }

    fn lifted(&self, drawing: &Drawing) -> Lifted {
        let moves = |vertex| self.vertices.binary_search(&vertex).is_ok();
        let mut edges = Vec::new();
        for (index, edge) in drawing.sketch.edges.iter().enumerate() {
            if moves(edge.from) || moves(edge.to) {
                edges.push(index);
            }
        }
        let vertices = self.vertices.iter().map(|vertex| vertex.index()).collect();
        Lifted { vertices, edges }
    }
}

/// A drag that pulls a new edge out of a vertex.
#[derive(Clone, PartialEq)]
pub struct EdgeDrag {
    pub from: VertexId,
    /// The edge's loose end, where a new vertex would go.
    pub end: Point,
    /// The existing vertex that the edge would lead to.
    pub onto: Option<VertexId>,
    /// Whether the pointer has been away from `from`. Only then does letting go on it make a loop.
    has_left_source: bool,
}

impl EdgeDrag {
    pub(super) fn new(from: VertexId, start: Point) -> Self {
        Self { from, end: start, onto: None, has_left_source: false }
    }

    pub(super) fn follow(&mut self, drawing: &Drawing, point: Point, precision: Precision) {
        let under_pointer = hit::vertex_near(&drawing.scene, point, precision, None);
        if under_pointer != Some(self.from) {
            self.has_left_source = true;
        }
        self.end = placement::snapped_in(drawing, point);

        self.onto = match under_pointer {
            Some(vertex) if self.has_left_source => Some(vertex),
            Some(_) => None,
            // An edge that is let go just beside another vertex was meant for it.
            None => placement::overlapped_vertex(drawing, self.end)
                .filter(|&vertex| vertex != self.from),
        };
    }

    /// Whether the loose end is far enough from the source for a new vertex. A shorter drag into
    /// empty space is taken for an accident.
    pub fn is_long_enough(&self, drawing: &Drawing) -> bool {
        self.end.distance(drawing.position(self.from)) >= MIN_VERTEX_DISTANCE
    }
}

/// A drag that bends an edge, or turns a loop.
#[derive(Clone, PartialEq)]
pub struct BendDrag {
    pub(super) edge: usize,
    pub(super) degrees: f64,
}

impl BendDrag {
    pub(super) fn follow(&mut self, drawing: &Drawing, point: Point, skips_snapping: bool) {
        let edge = &drawing.sketch.edges[self.edge];
        let from = drawing.position(edge.from);
        let rounded = |snap, degrees| rounded_to(if skips_snapping { 1.0 } else { snap }, degrees);
        self.degrees = if edge.from == edge.to {
            rounded(LOOP_SNAP, angle_towards(from, point))
        } else {
            rounded(BEND_SNAP, bend_through(from, drawing.position(edge.to), point))
        };
    }

    /// The scene with the edge's new curve.
    pub(super) fn preview(&self, drawing: &Drawing) -> Scene {
        let mut sketch = (*drawing.sketch).clone();
        let edge = &mut sketch.edges[self.edge];
        if edge.from == edge.to {
            edge.angle = Some(self.degrees);
        } else {
            edge.bend = Some(self.degrees);
        }
        drawing.preview(&sketch, &drawing.positions)
    }
}

/// A drag over empty space that selects the vertices within a rectangle.
#[derive(Clone, PartialEq)]
pub struct BoxDrag {
    start: Point,
    end: Point,
    /// Whether the vertices that were selected before stay selected.
    pub(super) extends_selection: bool,
}

impl BoxDrag {
    pub(super) fn new(start: Point, extends_selection: bool) -> Self {
        Self { start, end: start, extends_selection }
    }

    pub(super) fn follow(&mut self, point: Point) {
        self.end = point;
    }

    pub fn rect(&self) -> Rect {
        Rect::between(self.start, self.end)
    }
}
