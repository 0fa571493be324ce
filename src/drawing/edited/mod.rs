//! The scene after an edit, which keeps all that the edit does not touch.

#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

use super::arrow::Route;
use super::geometry::{Rect, Segment};
use super::route::{BERTH, PORT_GAP};
use super::scene::{EdgeFigure, Kept, KeptEdge, KeptVertex, Scene, labels_of, written_route};
use super::shape::Body;
use crate::game::{Point, Sketch, SketchEdge};

/// The gap that a loop's far end likes between itself and another edge.
const LOOP_ROOM: f64 = 50.0;

impl Scene {
    /// The scene of `after`, where this is the scene of `before`. A figure stays exactly as it is,
    /// unless the edit changes it, puts something in its way, or removes what it bent around. If
    /// most has changed, all is drawn anew.
    pub fn edited(&self, before: &Sketch, after: &Sketch, centres: &[Point]) -> Self {
        if (self.vertices.len(), self.edges.len()) != (before.vertices.len(), before.edges.len()) {
            return Self::new(after, centres);
        }
        let vertices = self.unmoved_vertices(before, after, centres);
        let edges = self.unmoved_edges(before, after, &vertices);
        if 2 * vertices.iter().chain(&edges).flatten().count() <= vertices.len() + edges.len() {
            return Self::new(after, centres);
        }
        let changes = Changes::new(self, after, centres, &vertices, &edges);
        let labels = labels_of(after);
        let kept_vertex = |(old, name): (Option<usize>, &String)| {
            let figure = &self.vertices[old?];
            let name = (before.vertices[old?].name == *name).then(|| figure.name.clone());
            Some(KeptVertex { badge: Some(figure.badge), name, start_arrow: figure.start_arrow })
        };
        let kept_edge = |(index, edge): (usize, &SketchEdge)| {
            let figure = &self.edges[edges[index]?];
            let width = labels[index].as_ref().map(|label| label.width);
            Some(KeptEdge {
                route: figure.route,
                is_in_doubt: figure.written_route().is_none()
                    && changes.bear_on(edge, figure, centres),
                line: (figure.curve, figure.arrowhead),
                label: figure
                    .label
                    .as_ref()
                    .filter(|old| Some(old.width) == width)
                    .map(|old| old.centre),
            })
        };
        let named = vertices.iter().copied().zip(after.vertices.iter().map(|vertex| &vertex.name));
        let kept = Kept {
            vertices: named.map(kept_vertex).map(Option::unwrap_or_default).collect(),
            edges: after.edges.iter().enumerate().map(kept_edge).collect(),
            is_frame: false,
        };
        Self::arrange(after, centres, labels, kept).with_bounds()
    }

    /// For each vertex of `after`, the old one that had its shape and its place, and its name
    /// unless that is new.
    fn unmoved_vertices(
        &self,
        before: &Sketch,
        after: &Sketch,
        centres: &[Point],
    ) -> Vec<Option<usize>> {
        let mut unmatched: FxHashMap<_, _> =
            before.vertices.iter().map(|vertex| &*vertex.name).zip(0..).collect();
        let mut matches: Vec<Option<usize>> =
            after.vertices.iter().map(|new| unmatched.remove(&*new.name)).collect();
        for ((old, &centre), vertex) in matches.iter_mut().zip(centres).zip(&after.vertices) {
            if old.is_none() {
                *old = unmatched
                    .values()
                    .copied()
                    .filter(|&old| self.vertices[old].centre == centre)
                    .min();
                old.inspect(|&old| _ = unmatched.remove(&*before.vertices[old].name));
            }
            old.take_if(|&mut old| {
                (self.vertices[old].centre, self.vertices[old].owner) != (centre, vertex.owner)
            });
        }
        matches
    }

    /// For each edge of `after`, the old one between the same unmoved vertices, if its route is
    /// written as it was and it has as many companions.
    fn unmoved_edges(
        &self,
        before: &Sketch,
        after: &Sketch,
        vertices: &[Option<usize>],
    ) -> Vec<Option<usize>> {
        let ends = |edge: &SketchEdge| (edge.from.index(), edge.to.index());
        let old_ends =
            |edge: &SketchEdge| vertices[edge.from.index()].zip(vertices[edge.to.index()]);
        let mut old_edges: FxHashMap<_, _> = before.edges.iter().map(ends).zip(0..).collect();
        // Between two vertices, how many more edges there are than there were.
        let mut gained = FxHashMap::<_, isize>::default();
        let either_way = |(from, to): (usize, usize)| (from.min(to), from.max(to));
        before
            .edges
            .iter()
            .for_each(|edge| *gained.entry(either_way(ends(edge))).or_default() -= 1);
        after
            .edges
            .iter()
            .filter_map(old_ends)
            .for_each(|ends| *gained.entry(either_way(ends)).or_default() += 1);
        let unmoved = |edge: &SketchEdge| {
            let (ends, written) = (old_ends(edge)?, written_route(edge));
            let old: usize = old_edges.remove(&ends)?;
            let is_as_paired = written.is_some() || gained[&either_way(ends)] == 0;
            (is_as_paired && self.edges[old].written_route() == written).then_some(old)
        };
        after.edges.iter().map(unmoved).collect()
    }
}

/// What an edit has brought and taken away.
struct Changes {
    arrived: Vec<Body>,
    left: Vec<Body>,
    /// From centre to centre, for each edge that is drawn anew, loops apart.
    chords: Vec<Segment>,
}

impl Changes {
    fn new(
        old: &Scene,
        after: &Sketch,
        centres: &[Point],
        vertices: &[Option<usize>],
        edges: &[Option<usize>],
    ) -> Self {
        let mut left: Vec<_> =
            old.vertices.iter().map(|old| Some(Body::vertex(old.centre, old.owner))).collect();
        vertices.iter().flatten().for_each(|&old| left[old] = None);
        let arrived = after.ids().filter(|id| vertices[id.index()].is_none());
        let drawn = after
            .edges
            .iter()
            .zip(edges)
            .filter(|(edge, old)| old.is_none() && edge.from != edge.to);
        Self {
            arrived: arrived.map(|id| Body::vertex(centres[id.index()], after.owner(id))).collect(),
            left: left.into_iter().flatten().collect(),
            chords: drawn.map(|(edge, _)| chord(edge, centres)).collect(),
        }
    }

    /// Whether an edge whose ends have stayed might now take another route.
    fn bear_on(&self, edge: &SketchEdge, figure: &EdgeFigure, centres: &[Point]) -> bool {
        let (curve, tip) = (figure.curve, figure.arrowhead[0]);
        let passes = |line: Segment, body: &Body| body.clearance(line.nearest(body.centre)) < BERTH;
        let is_chord_near =
            |point, gap| self.chords.iter().any(|chord| chord.distance(point) < gap);
        let hull = Rect::between(curve.start, tip)
            .union(Rect::between(curve.controls[0], curve.controls[1]));
        let mut near = self.arrived.iter().filter(|body| body.bounds().grown(BERTH).overlaps(hull));
        near.any(|body| {
            curve.pieces(10).chain([Segment(curve.end, tip)]).any(|piece| passes(piece, body))
        }) || match figure.route {
            Route::Bend(0.0) => false,
            Route::Bend(_) => {
                self.left.iter().any(|body| passes(chord(edge, centres), body))
                    || [curve.start, tip]
                        .into_iter()
                        .any(|port| is_chord_near(port, PORT_GAP / 2.0))
            }
            Route::Loop(_) => is_chord_near(curve.at(0.5), LOOP_ROOM),
        }
    }
}

fn chord(edge: &SketchEdge, centres: &[Point]) -> Segment {
    Segment(centres[edge.from.index()], centres[edge.to.index()])
}
