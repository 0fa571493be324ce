//! What lies under the pointer.

use casement::internal::drawing::{Curve, Scene, half_height};
use casement::internal::game::{Point, VertexId};

/// The width of the ring around a vertex from which the mouse pulls an edge.
pub const RING: f64 = 13.0;
/// Half of the 44 pixels that a finger needs.
const FINGER: f64 = 22.0;
const MOUSE: f64 = 7.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hit {
    #[default]
    Nothing,
    Vertex(VertexId),
    Ring(VertexId),
    Label(usize),
    Edge(usize),
}

/// How precisely the pointer aims.
#[derive(Clone, Copy, Debug)]
pub struct Aim {
    pub zoom: f64,
    pub is_touch: bool,
}

impl Aim {
    fn slack(self) -> f64 {
        (if self.is_touch { FINGER } else { MOUSE }) / self.zoom
    }
}

pub fn at(scene: &Scene, point: Point, aim: Aim) -> Hit {
    let vertex = nearest_vertex(scene, point, None);
    let vertex_within =
        |gap: f64| vertex.filter(|&(_, distance)| distance <= gap).map(|(vertex, _)| vertex);
    let labels = || {
        scene
            .edges
            .iter()
            .enumerate()
            .filter_map(|(index, edge)| Some((index, edge.label.as_ref()?.rect())))
    };
    let label_within = |gap: f64| {
        let near = labels().filter(|(_, rect)| rect.grown(gap).contains(point));
        least(near.map(|(index, rect)| (index, rect.centre().distance(point))))
            .map(|(index, _)| Hit::Label(index))
    };
    let long_name = || scene.vertices.iter().position(|vertex| vertex.name_rect().contains(point));
    let edge = || {
        let distances = scene.edges.iter().map(|edge| distance_to(&edge.curve, point));
        least(distances.enumerate())
            .filter(|&(_, distance)| distance <= aim.slack())
            .map(|(index, _)| Hit::Edge(index))
    };
    (vertex_within(0.0).map(Hit::Vertex))
        .or_else(|| label_within(1.0))
        .or_else(|| vertex_near(scene, point, aim, None).filter(|_| aim.is_touch).map(Hit::Vertex))
        .or_else(|| vertex_within(RING).filter(|_| !aim.is_touch).map(Hit::Ring))
        .or_else(|| label_within(aim.slack() - 8.0).filter(|_| aim.is_touch))
        .or_else(edge)
        .or_else(|| long_name().map(|index| Hit::Vertex(VertexId::new(index))))
        .unwrap_or_default()
}

/// The vertex that a drag ending at `point` lands on.
pub fn vertex_near(
    scene: &Scene,
    point: Point,
    aim: Aim,
    except: Option<VertexId>,
) -> Option<VertexId> {
    let (vertex, gap) = nearest_vertex(scene, point, except)?;
    (gap <= MOUSE || scene.vertices[vertex.index()].centre.distance(point) <= aim.slack())
        .then_some(vertex)
}

/// With the distance to its rim, which is negative inside.
fn nearest_vertex(
    scene: &Scene,
    point: Point,
    except: Option<VertexId>,
) -> Option<(VertexId, f64)> {
    let rims = scene
        .vertices
        .iter()
        .map(|vertex| vertex.centre.distance(point) - half_height(vertex.owner).max(26.0));
    least((0..).map(VertexId::new).zip(rims).filter(|&(vertex, _)| Some(vertex) != except))
}

fn distance_to(curve: &Curve, point: Point) -> f64 {
    const PIECES: u8 = 16;
    let stop = |index: u8| curve.at(f64::from(index) / f64::from(PIECES));
    let to_piece = |index| {
        let (start, along) = (stop(index), stop(index + 1) - stop(index));
        let share =
            ((point - start).dot(along) / along.dot(along).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        (start + along * share).distance(point)
    };
    (0..PIECES).map(to_piece).fold(f64::INFINITY, f64::min)
}

pub fn least<T>(scored: impl Iterator<Item = (T, f64)>) -> Option<(T, f64)> {
    scored.min_by(|a, b| a.1.total_cmp(&b.1))
}
