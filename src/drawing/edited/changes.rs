//! Deciding which unmoved edges an edit comes close enough to affect.
//!
//! The tests are cheap estimates. An edge that is affected is routed again, and keeps its figure if
//! the route comes out the same.

use super::unmoved::Unmoved;
use crate::drawing::arrow::Route;
use crate::drawing::geometry::{Rect, Segment};
use crate::drawing::route::{PASSING_GAP, PORT_GAP};
use crate::drawing::scene::{EdgeFigure, Scene};
use crate::drawing::shape::Shape;
use crate::game::{Point, Sketch, SketchEdge};

/// The preferred gap between a loop's far end and another edge.
const LOOP_GAP: f64 = 50.0;

/// What an edit has added and removed. A vertex that moved counts as both.
pub(super) struct Changes<'a> {
    /// The positions of the vertices after the edit.
    centres: &'a [Point],
    added_shapes: Vec<Shape>,
    removed_shapes: Vec<Shape>,
    /// The chord of each edge that is drawn anew, except for loops.
    added_chords: Vec<Segment>,
}

impl<'a> Changes<'a> {
    pub fn new(old_scene: &Scene, after: &Sketch, centres: &'a [Point], unmoved: &Unmoved) -> Self {
        let mut added_shapes = Vec::new();
        let mut is_still_there = vec![false; old_scene.vertices.len()];
        for (index, vertex) in after.vertices.iter().enumerate() {
            match unmoved.vertices[index] {
                Some(old) => is_still_there[old] = true,
                None => added_shapes.push(Shape::vertex(centres[index], vertex.owner)),
            }
        }

        let mut removed_shapes = Vec::new();
        for (old, figure) in old_scene.vertices.iter().enumerate() {
            if !is_still_there[old] {
                removed_shapes.push(figure.shape());
            }
        }

        let mut added_chords = Vec::new();
        for (edge, old) in after.edges.iter().zip(&unmoved.edges) {
            if old.is_none() && edge.from != edge.to {
                added_chords.push(chord(edge, centres));
            }
        }

        Self { centres, added_shapes, removed_shapes, added_chords }
    }

    /// Whether an unmoved edge might take another route because of the edit.
    pub fn may_reroute(&self, edge: &SketchEdge, figure: &EdgeFigure) -> bool {
        if self.passes_added_shape(figure) {
            return true;
        }
        match figure.route {
            Route::Bend(0.0) => false,
            Route::Bend(_) => self.bent_around_removed_shape(edge) || self.has_crowded_port(figure),
            Route::Loop(_) => self.has_added_chord_near(figure.curve.at(0.5), LOOP_GAP),
        }
    }

    fn passes_added_shape(&self, figure: &EdgeFigure) -> bool {
        let curve = figure.curve;
        let tip = figure.arrowhead[0];
        let head = Segment::new(curve.end, tip);
        // A Bézier curve lies within the bounds of its ends and its control points.
        let control_bounds = Rect::between(curve.controls[0], curve.controls[1]);
        let bounds = Rect::between(curve.start, tip).union(control_bounds);

        self.added_shapes.iter().any(|&shape| {
            shape.bounds().grown(PASSING_GAP).overlaps(bounds)
                && curve.segments(10).chain([head]).any(|segment| passes_close(segment, shape))
        })
    }

    fn bent_around_removed_shape(&self, edge: &SketchEdge) -> bool {
        let straight = chord(edge, self.centres);
        self.removed_shapes.iter().any(|&shape| passes_close(straight, shape))
    }

    /// Whether a new edge passes close to either end of this one.
    fn has_crowded_port(&self, figure: &EdgeFigure) -> bool {
        self.has_added_chord_near(figure.curve.start, PORT_GAP / 2.0)
            || self.has_added_chord_near(figure.arrowhead[0], PORT_GAP / 2.0)
    }

    fn has_added_chord_near(&self, point: Point, gap: f64) -> bool {
        self.added_chords.iter().any(|chord| chord.distance(point) < gap)
    }
}

fn passes_close(segment: Segment, shape: Shape) -> bool {
    shape.gap_to_segment(segment) < PASSING_GAP
}

/// The straight line between the centres of an edge's ends.
fn chord(edge: &SketchEdge, centres: &[Point]) -> Segment {
    Segment::new(centres[edge.from.index()], centres[edge.to.index()])
}
