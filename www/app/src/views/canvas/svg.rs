//! Small pieces of SVG that vertices, edges and guides share.

use casement::internal::drawing::{arrowhead, rounded};
use casement::internal::game::Point;
use yew::prelude::*;

/// The value of a `transform` that moves the origin to `point`.
pub fn translate(point: Point) -> String {
    format!("translate({point})")
}

/// The `x` and `y` of a text. A `transform` would cost the browser time in every frame.
pub fn text_coordinates(point: Point) -> [String; 2] {
    [point.x, point.y].map(|length| rounded(length).to_string())
}

/// An arrowhead with these corners.
pub fn head([tip, left, right]: [Point; 3]) -> Html {
    html! { <path class="head" d={format!("M{tip}L{left}L{right}Z")} /> }
}

pub fn straight_arrow(tail: Point, tip: Point) -> Html {
    // The line stops inside the head, so that it does not blunt the tip.
    let line_end = tip - (tip - tail).unit() * 6.0;
    html! {
        <>
            <path class="line" d={format!("M{tail}L{line_end}")} />
            {head(arrowhead(tail, tip))}
        </>
    }
}

/// The hatching with which the style sheet fills a vertex that is lost.
pub fn definitions() -> Html {
    html! {
        <defs>
            <pattern
                id="lost-hatch"
                width="7"
                height="7"
                patternUnits="userSpaceOnUse"
                patternTransform="rotate(45)"
            >
                <rect class="hatch-ground" width="7" height="7" />
                <rect class="hatch-line" width="1.6" height="7" />
            </pattern>
        </defs>
    }
}
