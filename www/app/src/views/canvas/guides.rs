//! What the canvas shows of a gesture before it is let go.

use casement::internal::drawing::{Rect, half_height, outline};
use casement::internal::game::{Point, VertexId};
use yew::prelude::*;

use super::figures::{straight_arrow, translate};
use crate::model::canvas::hit::{Hit, RING};
use crate::model::canvas::{Gesture, SHORTEST_EDGE, VertexDrag};
use crate::model::shown::Drawing;
use crate::views::store::use_slice;

#[component]
pub fn Guides() -> Html {
    let slice = use_slice(|model| {
        let canvas = &model.parts.canvas;
        let context = &model.context();

        let pointed =
            if context.is_editable() { (canvas.armed, canvas.hover) } else { Default::default() };
        (context.game.drawing.clone(), canvas.gesture.clone(), pointed, context.view.new_owner())
    });
    let &(ref drawing, ref gesture, pointed, new_owner) = &*slice;
    let place = |vertex: VertexId| drawing.positions[vertex.index()];
    let guide = match *gesture {
        Gesture::Connecting { from, onto: Some(to), .. }
        | Gesture::Moving(VertexDrag { grabbed: from, onto: Some(to), .. }) => {
            html! { <>
                {ring(drawing, to, true)}
                if from == to {
                    <circle class="line" transform={translate(place(from))} cy="-42" r="17" />
                } else {
                    {arrow(place(from), place(to))}
                }
            </> }
        }
        Gesture::Connecting { from, at, .. } if at.distance(place(from)) >= SHORTEST_EDGE => {
            html! { <>
                {arrow(place(from), at)}
                <path class="ghost" transform={translate(at)} d={outline(new_owner, 0.0)} />
            </> }
        }
        Gesture::Connecting { from, .. } => ring(drawing, from, true),
        Gesture::Boxing { from, to, .. } => {
            let Rect { min, max } = Rect::between(from, to);
            html! { <path class="marquee" d={format!("M{min}H{}V{}H{}Z", max.x, max.y, min.x)} /> }
        }
        _ => match pointed {
            (Some(vertex), _) | (None, Hit::Ring(vertex)) => ring(drawing, vertex, true),
            (None, Hit::Vertex(vertex)) => ring(drawing, vertex, false),
            (None, Hit::Edge(edge) | Hit::Label(edge)) => {
                html! { <path class="hovered" d={drawing.scene.edges[edge].curve.svg_path()} /> }
            }
            (None, Hit::Nothing) => Html::default(),
        },
    };
    html! { <g class="guide" aria-hidden="true">{guide}</g> }
}

fn ring(drawing: &Drawing, vertex: VertexId, is_active: bool) -> Html {
    let figure = &drawing.scene.vertices[vertex.index()];
    let radius = half_height(figure.owner).max(26.0) + RING / 2.0 + 1.0;
    html! { <circle class={classes!("ring", is_active.then_some("active"))} transform={translate(figure.centre)} r={radius.to_string()} /> }
}

/// From the rim of one vertex to the rim of another.
fn arrow(from: Point, to: Point) -> Html {
    let step = (to - from).unit() * 27.0;
    straight_arrow(from + step, to - step)
}
