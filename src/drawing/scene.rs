//! A game with everything in its place, ready to draw.

use serde::{Deserialize, Serialize};

use super::arrow::{Route, with_head};
use super::curve::Curve;
use super::geometry::Rect;
use super::obstacles::{Element, Obstacles};
use super::route::{Connection, Router, START_ARROW};
use super::shape::Body;
use super::placement::{self, Anchor, Tag};
use super::text::{EdgeLabel, NameLabel};
use crate::game::{Owner, Point, Sketch, SketchEdge};

/// The room kept for a vertex's value.
pub const BADGE_SIZE: Point = Point::new(64.0, 20.0);

/// Vertices and edges have the indices that they have in the sketch.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub vertices: Vec<VertexFigure>,
    pub edges: Vec<EdgeFigure>,
    /// Holds everything, with no margin.
    pub bounds: Rect,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VertexFigure {
    pub centre: Point,
    pub owner: Owner,
    pub name: NameLabel,
    /// The centre of the room kept for the value.
    pub badge: Point,
    /// Tail and tip, at the start vertex.
    pub start_arrow: Option<(Point, Point)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EdgeFigure {
    /// Ends at the base of the arrowhead.
    pub curve: Curve,
    /// The tip comes first.
    pub arrowhead: [Point; 3],
    pub label: Option<EdgeLabel>,
    pub route: Route,
    /// Whether the route is the sketch's own.
    is_written: bool,
}

/// What a new scene takes over from an old one. All else is found anew.
pub(super) struct Kept {
    pub vertices: Vec<KeptVertex>,
    pub edges: Vec<Option<KeptEdge>>,
    /// In a frame of a drag there is little time, and what is kept gives way to nothing.
    pub is_frame: bool,
}

#[derive(Clone, Default)]
pub(super) struct KeptVertex {
    /// Only a vertex that is new where it stands has none.
    pub badge: Option<Point>,
    pub name: Option<NameLabel>,
    pub start_arrow: Option<(Point, Point)>,
}

#[derive(Clone, Copy)]
pub(super) struct KeptEdge {
    pub route: Route,
    /// Whether the route is chosen again. If it comes out the same, the rest is still kept.
    pub is_in_doubt: bool,
    pub line: (Curve, [Point; 3]),
    pub label: Option<Point>,
}

impl Scene {
    /// `centres` has a point for each vertex.
    pub fn new(sketch: &Sketch, centres: &[Point]) -> Self {
        let (vertices, edges) =
            (vec![KeptVertex::default(); centres.len()], vec![None; sketch.edges.len()]);
        Self::arrange(sketch, centres, labels_of(sketch), Kept { vertices, edges, is_frame: false })
            .with_bounds()
    }

    /// The next frame of a drag. Only what has moved, or has a new bend or angle, is drawn anew,
    /// and the bounds stay as they were.
    pub fn redrawn(&self, sketch: &Sketch, centres: &[Point]) -> Self {
        if (self.vertices.len(), self.edges.len()) != (centres.len(), sketch.edges.len()) {
            return Self::new(sketch, centres);
        }
        let shifts: Vec<_> =
            self.vertices.iter().zip(centres).map(|(old, &centre)| centre - old.centre).collect();
        let vertices = self.vertices.iter().zip(&shifts).map(|(old, &shift)| KeptVertex {
            badge: Some(old.badge + shift),
            name: Some(old.name.clone()),
            start_arrow: old.start_arrow.map(|(tail, tip)| (tail + shift, tip + shift)),
        });
        let edges = self.edges.iter().zip(&sketch.edges).map(|(old, edge)| {
            let (shift, other) = (shifts[edge.from.index()], shifts[edge.to.index()]);
            (shift.distance(other) < 1e-6 && written_route(edge) == old.written_route()).then(
                || KeptEdge {
                    route: old.route,
                    is_in_doubt: false,
                    line: (old.curve.shifted(shift), old.arrowhead.map(|corner| corner + shift)),
                    label: old.label.as_ref().map(|label| label.centre + shift),
                },
            )
        });
        let kept = Kept { vertices: vertices.collect(), edges: edges.collect(), is_frame: true };
        let labels = self.edges.iter().map(|old| old.label.clone()).collect();
        Self { bounds: self.bounds, ..Self::arrange(sketch, centres, labels, kept) }
    }

    pub(super) fn with_bounds(self) -> Self {
        let badges = self.vertices.iter().map(VertexFigure::badge_rect);
        Self { bounds: badges.fold(self.bounds_without_badges(), Rect::union), ..self }
    }

    /// Holds everything but the room kept for values.
    pub fn bounds_without_badges(&self) -> Rect {
        let vertices = self.vertices.iter().flat_map(|vertex| {
            let body = Body::vertex(vertex.centre, vertex.owner).bounds();
            let tail = vertex.start_arrow.map(|(tail, _)| tail);
            body.union(vertex.name_rect()).corners().into_iter().chain(tail)
        });
        let lines = self.edges.iter().filter(|edge| edge.route != Route::Bend(0.0));
        let lines = lines.flat_map(|edge| edge.curve.pieces(12)).map(|piece| piece.1);
        let labels =
            self.edges.iter().flat_map(|edge| &edge.label).flat_map(|label| label.rect().corners());
        Rect::around(vertices.chain(lines).chain(labels))
    }

    /// All but the bounds.
    pub(super) fn arrange(
        sketch: &Sketch,
        centres: &[Point],
        labels: Vec<Option<EdgeLabel>>,
        mut kept: Kept,
    ) -> Self {
        let bodies: Vec<_> = sketch
            .vertices
            .iter()
            .zip(centres)
            .map(|(vertex, &centre)| Body::vertex(centre, vertex.owner))
            .collect();
        let connections = sketch.edges.iter().zip(&kept.edges).map(|(edge, old)| Connection {
            from: edge.from.index(),
            to: edge.to.index(),
            route: written_route(edge).or(old.filter(|old| !old.is_in_doubt).map(|old| old.route)),
        });
        let effort = if kept.is_frame {
            Obstacles::frame_effort(sketch.edges.len())
        } else {
            Obstacles::FULL_EFFORT
        };
        let mut obstacles = Obstacles::new(&bodies, effort);
        let mut router = Router::new(&mut obstacles, &bodies);
        let routes = router.route_all(&connections.collect::<Vec<_>>());
        for (old, (route, _)) in kept.edges.iter_mut().zip(&routes) {
            old.take_if(|old| old.route != *route);
        }

        let mut scene = Self::default();
        let mut has_new_start = false;
        for ((id, body), old) in sketch.ids().zip(&bodies).zip(&kept.vertices) {
            let start_arrow = (sketch.start_vertex() == Some(id)).then(|| {
                let is_clear = |&(tail, tip): &_| {
                    !router
                        .obstacles()
                        .is_covered(Rect::between(tail, tip).grown(4.0), |it| kept.yields_to(it))
                };
                router.start_arrow(id.index(), old.start_arrow.filter(is_clear))
            });
            has_new_start |= start_arrow.is_some() && start_arrow != old.start_arrow;
            let name =
                old.name.clone().unwrap_or_else(|| NameLabel::new(sketch.name(id), body.owner));
            let Body { centre, owner, .. } = *body;
            scene.vertices.push(VertexFigure { centre, owner, name, badge: centre, start_arrow });
        }
        for (index, (&(route, whole), label)) in routes.iter().zip(labels).enumerate() {
            let (curve, arrowhead) =
                kept.edges[index].map_or_else(|| with_head(whole), |old| old.line);
            let is_written = written_route(&sketch.edges[index]).is_some();
            scene.edges.push(EdgeFigure { curve, arrowhead, label, route, is_written });
        }

        let (mut tags, mut places) = (Vec::new(), Vec::new());
        for ((vertex, &body), old) in scene.vertices.iter().zip(&bodies).zip(&kept.vertices) {
            tags.push(Tag { size: BADGE_SIZE, anchor: Anchor::Above(body) });
            places.push(old.badge);
            if !vertex.name.is_inside() {
                tags.push(Tag { size: vertex.name.extent(), anchor: Anchor::Below(body) });
                places.push(old.name.as_ref().map(|name| body.centre + name.offset));
            }
        }
        for (index, edge) in scene.edges.iter().enumerate() {
            let Some(label) = &edge.label else { continue };
            let size = Point::new(label.width, label.rect().height());
            tags.push(Tag { size, anchor: Anchor::Along(index, routes[index].1) });
            places.push(kept.edges[index].and_then(|old| old.label));
        }
        let yields_to = |element| match element {
            Element::Line(START_ARROW, _) => has_new_start,
            _ => kept.yields_to(element),
        };
        let yields_to = (!kept.is_frame).then_some(&yields_to as &dyn Fn(_) -> _);
        scene.take_places(placement::place_rest(&mut obstacles, &tags, &places, yields_to));
        scene
    }

    /// `places` has each vertex's badge and outside name, and then the labels.
    fn take_places(&mut self, places: Vec<Point>) {
        let mut places = places.into_iter();
        let mut next = || places.next().unwrap_or_default();
        for vertex in &mut self.vertices {
            vertex.badge = next();
            if !vertex.name.is_inside() {
                // Subtracting would change the last bit of an offset that was kept.
                let place = next();
                if place != vertex.centre + vertex.name.offset {
                    vertex.name.offset = place - vertex.centre;
                }
            }
        }
        self.edges
            .iter_mut()
            .flat_map(|edge| &mut edge.label)
            .for_each(|label| label.centre = next());
    }
}

impl Kept {
    /// Whether a vertex or an edge is new where it stands, so that what was there before must make
    /// room.
    fn yields_to(&self, element: Element) -> bool {
        !self.is_frame
            && match element {
                Element::Body(index, _) => self.vertices[index].badge.is_none(),
                Element::Line(index, _) => self.edges.get(index).is_some_and(Option::is_none),
                Element::Tag(..) => false,
            }
    }
}

impl EdgeFigure {
    pub(super) fn written_route(&self) -> Option<Route> {
        self.is_written.then_some(self.route)
    }
}

impl VertexFigure {
    pub fn badge_rect(&self) -> Rect {
        Rect::centred(self.badge, BADGE_SIZE)
    }

    pub fn name_rect(&self) -> Rect {
        Rect::centred(self.centre + self.name.offset, self.name.extent())
    }
}

pub(super) fn labels_of(sketch: &Sketch) -> Vec<Option<EdgeLabel>> {
    let shows_zero = sketch.question.objective.has_payoffs();
    let edges = sketch.edges.iter().zip(sketch.notated_probabilities());
    edges
        .map(|(edge, probability)| EdgeLabel::new(edge, probability.as_ref(), shows_zero))
        .collect()
}

pub(super) fn written_route(edge: &SketchEdge) -> Option<Route> {
    let finite = |degrees: Option<f64>| {
        degrees.filter(|degrees| degrees.is_finite()).map(|degrees| degrees % 360.0)
    };
    if edge.from == edge.to {
        finite(edge.angle).map(Route::Loop)
    } else {
        finite(edge.bend).map(Route::Bend)
    }
}
