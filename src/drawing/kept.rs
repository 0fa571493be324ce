//! What a new scene takes over from an old one, so that a change does not disturb the rest.
//!
//! `edited` and `dragged` decide what is kept, and `arrange` works out everything else.

use super::arrow::{DrawnArrow, Route};
use super::label::NameLabel;
use super::obstacles::Obstacle;
use crate::game::Point;

/// The parts of an old scene to reuse, by the indices of the new one.
pub(super) struct Kept {
    pub vertices: Vec<KeptVertex>,
    /// `None` for an edge that is drawn anew.
    pub edges: Vec<Option<KeptEdge>>,
    /// Whether the scene is one frame of a drag. There is then little time, and what is kept never
    /// moves out of the way.
    pub is_drag_frame: bool,
}

#[derive(Clone, Default)]
pub(super) struct KeptVertex {
    /// The badge's centre. It is `None` exactly when the vertex is new where it stands.
    pub badge: Option<Point>,
    pub name: Option<NameLabel>,
    pub start_arrow: Option<(Point, Point)>,
}

#[derive(Clone, Copy)]
pub(super) struct KeptEdge {
    pub route: Route,
    /// Whether the route is chosen again. If it comes out the same, the rest is still kept.
    pub needs_rerouting: bool,
    pub arrow: DrawnArrow,
    pub label_centre: Option<Point>,
}

impl Kept {
    /// Keeps nothing, for a scene that is drawn from scratch.
    pub fn nothing(vertex_count: usize, edge_count: usize) -> Self {
        Self {
            vertices: vec![KeptVertex::default(); vertex_count],
            edges: vec![None; edge_count],
            is_drag_frame: false,
        }
    }

    /// The route of an edge, if that is kept without being chosen again.
    pub fn route(&self, edge: usize) -> Option<Route> {
        let kept = self.edges[edge]?;
        if kept.needs_rerouting { None } else { Some(kept.route) }
    }

    /// Whether what is kept must make room for this obstacle, because it is a vertex or an edge
    /// that is new where it stands.
    pub fn gives_way_to(&self, obstacle: Obstacle) -> bool {
        if self.is_drag_frame {
            return false;
        }
        match obstacle {
            Obstacle::Shape { index, .. } => self.vertices[index].badge.is_none(),
            // The start arrow's index is not that of any edge.
            Obstacle::Line { arrow, .. } => matches!(self.edges.get(arrow), Some(None)),
            Obstacle::Text { .. } => false,
        }
    }
}
