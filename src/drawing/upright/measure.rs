//! Judging a view: a quick test of the gaps between its vertices, and a full measurement of its
//! scene.

use super::view::Upright;
use crate::drawing::scene::{EdgeFigure, Scene};
use crate::drawing::shape::Shape;
use crate::game::{Point, Sketch, SketchEdge};

/// The least gap between the outlines of two vertices that an edge joins.
const LEAST_GAP_ALONG_EDGE: f64 = 28.0;
/// The least gap between the outlines of any two vertices.
const LEAST_GAP: f64 = 16.0;
/// An edge that passes a vertex more closely than this seems to touch it.
const GRAZING_GAP: f64 = 3.0;

/// Whether no two vertices come too close in the view, unless they were as close before.
pub fn leaves_gaps(view: Upright, sketch: &Sketch, positions: &[Point]) -> bool {
    let gap = |view: Upright, one: usize, other: usize| {
        let one = Shape::vertex(view.to_view(positions[one]), sketch.vertices[one].owner);
        let other = Shape::vertex(view.to_view(positions[other]), sketch.vertices[other].owner);
        let facing_point = one.beyond_outline((other.centre - one.centre).unit(), 0.0);
        other.gap_to(facing_point)
    };
    let are_apart = |one: usize, other: usize, least_gap: f64| {
        let in_view = gap(view, one, other);
        one == other || in_view >= least_gap || in_view >= gap(Upright::IDENTITY, one, other)
    };

    let is_long_enough =
        |edge: &SketchEdge| are_apart(edge.from.index(), edge.to.index(), LEAST_GAP_ALONG_EDGE);
    let is_clear_of_earlier = |one: usize| (0..one).all(|other| are_apart(one, other, LEAST_GAP));
    sketch.edges.iter().all(is_long_enough) && (0..positions.len()).all(is_clear_of_earlier)
}

/// How large and how legible a game's scene is in some view.
#[derive(Clone, Copy)]
pub struct ViewMeasurement {
    /// The scene's width and height.
    pub size: Point,
    /// The number of severe overlaps.
    pub severe_faults: usize,
    /// The number of overlaps, plus the faults that tight views bring: labels on their own edges,
    /// and edges that graze a vertex.
    pub all_faults: usize,
}

impl ViewMeasurement {
    /// Draws the game in the view, and measures the scene.
    pub fn of(view: Upright, sketch: &Sketch, positions: &[Point]) -> Self {
        let (sketch, centres) = view.view(sketch, positions);
        let scene = Scene::new(&sketch, &centres);
        let overlaps = scene.overlaps(&sketch);

        let mut all_faults = overlaps.len();
        for (edge, figure) in sketch.edges.iter().zip(&scene.edges) {
            all_faults += usize::from(grazes_a_vertex(edge, figure, &scene));
            all_faults += usize::from(crosses_own_label(figure));
        }
        let severe_faults = overlaps.iter().filter(|overlap| overlap.is_severe()).count();
        Self { size: scene.bounds.size(), severe_faults, all_faults }
    }

    pub fn is_as_legible_as(self, other: Self) -> bool {
        self.severe_faults <= other.severe_faults && self.all_faults <= other.all_faults
    }
}

fn grazes_a_vertex(edge: &SketchEdge, figure: &EdgeFigure, scene: &Scene) -> bool {
    let segments: Vec<_> = figure.curve.fine_segments().collect();
    scene.vertices.iter().enumerate().any(|(index, vertex)| {
        let is_end = index == edge.from.index() || index == edge.to.index();
        let shape = vertex.shape();
        !is_end && segments.iter().any(|&segment| shape.gap_to_segment(segment) < GRAZING_GAP)
    })
}

fn crosses_own_label(figure: &EdgeFigure) -> bool {
    let Some(label) = &figure.label else { return false };
    figure.curve.segments(10).any(|segment| segment.meets(label.rect()))
}
