//! A very small drawing of a game, with no labels.

use casement::internal::drawing::{Scene, outline};
use yew::prelude::*;

/// The room around the drawing, in the game's coordinates.
const MARGIN: f64 = 16.0;

/// With no scene, this is a blank of the same size.
pub fn thumbnail(scene: Option<&Scene>) -> Html {
    let Some(scene) = scene else { return html! { <span class="thumbnail" /> } };

    let bounds = scene.bounds_without_badges().grown(MARGIN);
    let view_box =
        format!("{} {} {} {}", bounds.min.x, bounds.min.y, bounds.width(), bounds.height());
    // Each edge runs on to the tip of its arrowhead, which is not drawn.
    let mut edges = String::new();
    for edge in &scene.edges {
        edges += &format!("{}L{}", edge.curve.svg_path(), edge.arrowhead[0]);
    }

    html! {
        <svg class="thumbnail" aria-hidden="true" viewBox={view_box}>
            <path class="edges" d={edges} />
            for vertex in &scene.vertices {
                <path
                    transform={format!("translate({})", vertex.centre)}
                    d={outline(vertex.owner, 0.0)}
                />
            }
        </svg>
    }
}
