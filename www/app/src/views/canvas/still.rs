//! The open game as a picture that fills its room. It cannot be panned or edited, but a click on
//! a vertex or an edge is passed on.

use std::rc::Rc;

use casement::internal::drawing::outline;
use yew::prelude::*;

use super::graph::Graph;
use super::svg;
use crate::model::Model;
use crate::model::canvas::Lifted;
use crate::model::marks::Pick;
use crate::views::store::use_slice;

/// How far outside a vertex a click still counts, in the game's coordinates.
const CLICK_MARGIN: f64 = 6.0;

#[derive(PartialEq, Properties)]
pub struct StillGameProps {
    pub onpick: Callback<Pick>,
    /// SVG drawn over the game, in the game's coordinates.
    pub children: Html,
}

#[component]
pub fn StillGame(StillGameProps { onpick, children }: &StillGameProps) -> Html {
    let painter = use_slice(Model::painter);
    let paints = use_memo(painter.clone(), |painter| painter.paints());

    let drawing = &painter.drawing;
    let scene = &drawing.scene;
    let bounds = scene.bounds;
    let view_box =
        format!("{} {} {} {}", bounds.min.x, bounds.min.y, bounds.width(), bounds.height());
    let on_click = |pick: Pick| onpick.reform(move |_: MouseEvent| pick);

    html! {
        <svg class="surface still" viewBox={view_box} role="group" aria-label="The game">
            {svg::definitions()}
            <Graph
                scene={scene.clone()}
                {paints}
                lifted={Rc::new(Lifted::default())}
                is_moving=false
            />
            {children.clone()}
            <g class="click-areas">
                for (index, edge) in scene.edges.iter().enumerate() {
                    <path d={edge.curve.svg_path()} onclick={on_click(drawing.edge_pick(index))} />
                }
                for (vertex, figure) in drawing.sketch.ids().zip(&scene.vertices) {
                    <path
                        class="area"
                        transform={svg::translate(figure.centre)}
                        d={outline(figure.owner, CLICK_MARGIN)}
                        onclick={on_click(drawing.vertex_pick(vertex))}
                    />
                }
            </g>
        </svg>
    }
}
