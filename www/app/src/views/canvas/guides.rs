//! Guides, which show what a gesture would do if it ended now, or what a press would take hold of.

use casement::internal::drawing::{Rect, outline};
use casement::internal::game::{Owner, Point, VertexId};
use yew::prelude::*;

use super::svg::{straight_arrow, translate};
use crate::model::Model;
use crate::model::canvas::hit::{Hit, RING_WIDTH, vertex_radius};
use crate::model::canvas::{EdgeDrag, Gesture, VertexDrag};
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::views::store::use_slice;

#[derive(PartialEq)]
struct GuidesSlice {
    drawing: Shared<Drawing>,
    gesture: Gesture,
    edge_source: Option<VertexId>,
    hover: Hit,
    new_owner: Owner,
}

impl GuidesSlice {
    fn of(model: &Model) -> Self {
        let canvas = &model.parts.canvas;
        let is_drawing = model.context().is_drawing();
        Self {
            drawing: model.game.drawing.clone(),
            gesture: canvas.gesture.clone(),
            edge_source: if is_drawing { canvas.edge_source } else { None },
            hover: if is_drawing { canvas.hover } else { Hit::Nothing },
            new_owner: model.view.new_owner(),
        }
    }
}

#[component]
pub fn Guides() -> Html {
    let slice = use_slice(GuidesSlice::of);
    let drawing = &slice.drawing;

    let guide = match &slice.gesture {
        Gesture::Connecting(EdgeDrag { from, onto: Some(to), .. })
        | Gesture::Moving(VertexDrag { grabbed: from, onto: Some(to), .. }) => {
            edge_to_vertex(drawing, *from, *to)
        }
        Gesture::Connecting(drag) if drag.is_long_enough(drawing) => {
            edge_to_new_vertex(drawing, drag, slice.new_owner)
        }
        Gesture::Connecting(drag) => ring(drawing, drag.from, true),
        Gesture::Selecting(drag) => marquee(drag.rect()),
        _ => match slice.edge_source {
            Some(vertex) => ring(drawing, vertex, true),
            None => hover_guide(drawing, slice.hover),
        },
    };
    html! { <g class="guide" aria-hidden="true">{guide}</g> }
}

fn edge_to_vertex(drawing: &Drawing, from: VertexId, to: VertexId) -> Html {
    let source = drawing.position(from);
    html! {
        <>
            {ring(drawing, to, true)}
            if from == to {
                <circle class="line" transform={translate(source)} cy="-42" r="17" />
            } else {
                {arrow(source, drawing.position(to))}
            }
        </>
    }
}

fn edge_to_new_vertex(drawing: &Drawing, drag: &EdgeDrag, owner: Owner) -> Html {
    html! {
        <>
            {arrow(drawing.position(drag.from), drag.end)}
            <path class="ghost" transform={translate(drag.end)} d={outline(owner, 0.0)} />
        </>
    }
}

/// The rectangle of a drag that selects.
fn marquee(Rect { min, max }: Rect) -> Html {
    html! { <path class="marquee" d={format!("M{min}H{}V{}H{}Z", max.x, max.y, min.x)} /> }
}

fn hover_guide(drawing: &Drawing, hover: Hit) -> Html {
    match hover {
        Hit::Ring(vertex) => ring(drawing, vertex, true),
        Hit::Vertex(vertex) => ring(drawing, vertex, false),
        Hit::Edge(edge) | Hit::Label(edge) => {
            html! { <path class="hovered" d={drawing.scene.edges[edge].curve.svg_path()} /> }
        }
        Hit::Nothing => Html::default(),
    }
}

/// The ring around a vertex from which edges are pulled.
fn ring(drawing: &Drawing, vertex: VertexId, is_active: bool) -> Html {
    let figure = &drawing.scene.vertices[vertex.index()];
    let radius = vertex_radius(figure.owner) + RING_WIDTH / 2.0 + 1.0;
    let class = classes!("ring", is_active.then_some("active"));
    html! { <circle {class} transform={translate(figure.centre)} r={radius.to_string()} /> }
}

/// An arrow from the rim of one vertex to the rim of another, given their centres.
fn arrow(from: Point, to: Point) -> Html {
    let to_rim = (to - from).unit() * 27.0;
    straight_arrow(from + to_rim, to - to_rim)
}
