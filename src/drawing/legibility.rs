//! What makes a scene hard to read, found by comparing everything with everything.

use super::geometry::{Rect, Segment};
use super::scene::Scene;
use super::shape::Body;
use crate::game::Sketch;

/// Something written, by the index of its vertex or edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Text {
    Badge(usize),
    Name(usize),
    Label(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    EdgeThroughVertex {
        edge: usize,
        vertex: usize,
    },
    TextOverVertex {
        text: Text,
        vertex: usize,
    },
    TextOverText(Text, Text),
    /// Text lies on an edge that is not its own.
    TextOverEdge {
        text: Text,
        edge: usize,
    },
}

impl Fault {
    pub fn is_grave(&self) -> bool {
        !matches!(self, Self::TextOverEdge { .. })
    }
}

impl Scene {
    /// How many things overlap in the drawing.
    pub fn fault_count(&self, sketch: &Sketch) -> usize {
        self.faults(sketch).len()
    }

    pub(super) fn faults(&self, sketch: &Sketch) -> Vec<Fault> {
        let bodies = || {
            self.vertices.iter().map(|vertex| Body::vertex(vertex.centre, vertex.owner)).enumerate()
        };
        let texts = self.texts();
        let mut faults = Vec::new();
        for (edge, (figure, ends)) in self.edges.iter().zip(&sketch.edges).enumerate() {
            let head = Segment(figure.curve.end, figure.arrowhead[0]);
            let count = if figure.curve.is_straight() { 1 } else { 16 };
            let pieces: Vec<_> = figure.curve.pieces(count).chain([head]).collect();
            let area = Rect::around(pieces.iter().flat_map(|piece| [piece.0, piece.1]));
            for (vertex, body) in bodies().filter(|(_, body)| body.bounds().overlaps(area)) {
                let is_end = vertex == ends.from.index() || vertex == ends.to.index();
                if !is_end
                    && pieces.iter().any(|piece| body.clearance(piece.nearest(body.centre)) < 0.0)
                {
                    faults.push(Fault::EdgeThroughVertex { edge, vertex });
                }
            }
            for &(text, rect) in texts.iter().filter(|(_, rect)| rect.overlaps(area)) {
                if text != Text::Label(edge) && pieces.iter().any(|piece| piece.meets(rect)) {
                    faults.push(Fault::TextOverEdge { text, edge });
                }
            }
        }
        for (index, &(text, rect)) in texts.iter().enumerate() {
            let covered =
                bodies().filter(|(_, body)| body.clearance(rect.nearest(body.centre)) < 0.0);
            faults.extend(covered.map(|(vertex, _)| Fault::TextOverVertex { text, vertex }));
            let covered = texts[..index].iter().filter(|(_, other)| other.overlaps(rect));
            faults.extend(covered.map(|&(other, _)| Fault::TextOverText(other, text)));
        }
        faults
    }

    fn texts(&self) -> Vec<(Text, Rect)> {
        let vertices = || self.vertices.iter().enumerate();
        let badges = vertices().map(|(index, vertex)| (Text::Badge(index), vertex.badge_rect()));
        let outside = vertices().filter(|(_, vertex)| !vertex.name.is_inside());
        let names = outside.map(|(index, vertex)| (Text::Name(index), vertex.name_rect()));
        let edges = self.edges.iter().enumerate();
        let labels = edges
            .filter_map(|(index, edge)| Some((Text::Label(index), edge.label.as_ref()?.rect())));
        badges.chain(names).chain(labels).collect()
    }
}
