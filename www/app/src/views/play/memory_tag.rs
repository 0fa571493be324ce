//! The tag beside the token that names the current memory state. It goes wherever around the
//! token's vertex it covers least of the drawing.

use casement::internal::drawing::{Rect, Scene, half_height, sans_width};
use casement::internal::game::{Owner, Point, Sketch, VertexId};
use casement::internal::play::Memory;
use yew::prelude::*;

/// How far the token's ring lies outside its vertex. Values and the start arrow lie farther out.
pub const RING_GAP: f64 = 4.5;

const HEIGHT: f64 = 28.0;
const FONT_SIZE: f64 = 16.0;
const PADDING: f64 = 16.0;
/// A state's name is cut to this many characters.
const LONGEST_NAME: usize = 8;
/// The directions in which the tag may go, in degrees and in order of preference.
const DIRECTIONS: [f64; 8] = [90.0, 270.0, 45.0, 135.0, 315.0, 225.0, 0.0, 180.0];
/// An edge is sampled at the ends of this many equal pieces.
const EDGE_PIECES: u32 = 32;
/// Covering one label is this many times as bad as covering any edges.
const LABEL_COST: usize = 3;

/// The tag, positioned relative to the centre of `vertex`, which is numbered as in `sketch`.
pub fn memory_tag(memory: &Memory, vertex: VertexId, sketch: &Sketch, scene: &Scene) -> Html {
    let mut text: String = memory.name.chars().take(LONGEST_NAME).collect();
    if let Some(word) = memory.reset {
        text += &format!(" {word}");
    }
    let size = Point::new((sans_width(&text) * FONT_SIZE + PADDING).max(HEIGHT), HEIGHT);
    let offset = best_offset(size, vertex, sketch, scene);
    html! {
        <g class="tag" transform={format!("translate({offset})")}>
            <rect
                x={(-size.x / 2.0).to_string()}
                y={(-size.y / 2.0).to_string()}
                width={size.x.to_string()}
                height={size.y.to_string()}
                rx="14"
            />
            <text>{text}</text>
        </g>
    }
}

fn best_offset(size: Point, vertex: VertexId, sketch: &Sketch, scene: &Scene) -> Point {
    let figure = &scene.vertices[vertex.index()];
    let labels = labels_to_avoid(vertex, scene);
    let edge_points = points_on_edges_at(vertex, sketch, scene);

    let distance = half_height(figure.owner) + RING_GAP + 3.0;
    let offset_towards = |degrees: f64| {
        let heading = Point::heading(degrees);
        // A box reaches farther towards its corners.
        let stretch = if figure.owner == Owner::Player2 {
            heading.x.abs().max(heading.y.abs()).recip()
        } else {
            1.0
        };
        let reach = distance * stretch;
        Point::new(heading.x * (reach + size.x / 2.0), heading.y * (reach + size.y / 2.0))
    };
    let cost = |&offset: &Point| {
        let tag = Rect::centred(figure.centre + offset, size);
        let covered_labels = labels.iter().filter(|label| label.overlaps(tag)).count();
        let covers_an_edge = edge_points.iter().any(|&point| tag.contains(point));
        LABEL_COST * covered_labels + usize::from(covers_an_edge)
    };
    DIRECTIONS.into_iter().map(offset_towards).min_by_key(cost).unwrap_or_default()
}

/// The vertex's badge, name and start arrow, and the label of every edge.
fn labels_to_avoid(vertex: VertexId, scene: &Scene) -> Vec<Rect> {
    let figure = &scene.vertices[vertex.index()];
    let mut rects = vec![figure.badge_rect(), figure.name_rect()];
    if let Some((tail, tip)) = figure.start_arrow {
        rects.push(Rect::between(tail, tip));
    }
    rects.extend(scene.edges.iter().filter_map(|edge| Some(edge.label.as_ref()?.rect())));
    rects
}

/// Sample points along the edges that enter or leave the vertex.
fn points_on_edges_at(vertex: VertexId, sketch: &Sketch, scene: &Scene) -> Vec<Point> {
    let mut points = Vec::new();
    for (edge, figure) in sketch.edges.iter().zip(&scene.edges) {
        if edge.from == vertex || edge.to == vertex {
            let point = |piece| figure.curve.at(f64::from(piece) / f64::from(EDGE_PIECES));
            points.extend((0..=EDGE_PIECES).map(point));
        }
    }
    points
}
