//! A game's shape, very small.

use casement::internal::drawing::{Scene, outline};
use yew::prelude::*;

pub fn thumbnail(scene: Option<&Scene>) -> Html {
    let Some(scene) = scene else { return html! { <span class="thumbnail" /> } };
    let bounds = scene.bounds_without_badges().grown(16.0);
    let edges: String = scene
        .edges
        .iter()
        .map(|edge| format!("{}L{}", edge.curve.svg_path(), edge.arrowhead[0]))
        .collect();
    html! {
        <svg class="thumbnail" aria-hidden="true" viewBox={format!("{} {} {} {}", bounds.min.x, bounds.min.y, bounds.width(), bounds.height())}>
            <path class="edges" d={edges} />
            for vertex in &scene.vertices {
                <path transform={format!("translate({})", vertex.centre)} d={outline(vertex.owner, 0.0)} />
            }
        </svg>
    }
}
