//! A vertex in SVG. Its shape is a component of its own, so that a change of its classes or its
//! description does not draw the shape again. Within a vertex, the origin is its centre.

use std::rc::Rc;

use casement::internal::drawing::{BADGE_SIZE, NameLabel, Scene, half_height, outline};
use casement::internal::game::{Owner, Point};
use casement::internal::solve::Region;
use yew::prelude::*;

use super::svg;
use crate::model::canvas::paint::{VertexLook, VertexPaint};
use crate::model::shared::Shared;

/// By how much the outline of a level or a shade is grown, which keeps it inside the body's stroke.
const FILL_GROWTH: f64 = -0.9;
/// An estimate of the width of a character in a badge.
const BADGE_CHARACTER_WIDTH: f64 = 7.2;

pub fn element_id(index: usize) -> String {
    format!("vertex-{index}")
}

#[derive(Properties)]
pub struct VertexProps {
    pub scene: Shared<Scene>,
    pub index: usize,
    pub paint: Rc<VertexPaint>,
}

impl PartialEq for VertexProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.vertices[self.index] == other.scene.vertices[other.index]
            && self.paint == other.paint
    }
}

#[component]
pub fn Vertex(VertexProps { scene, index, paint }: &VertexProps) -> Html {
    let figure = &scene.vertices[*index];
    if figure.is_waypoint {
        return Html::default();
    }
    html! {
        <g
            id={element_id(*index)}
            class={paint.classes.clone()}
            transform={svg::translate(figure.centre)}
            role="img"
            aria-label={paint.description.clone()}
            data-vertex={paint.name.clone()}
            data-region={paint.region.map(Region::keyword)}
            data-value={paint.value.clone()}
            data-lower={paint.lower.clone()}
            data-upper={paint.upper.clone()}
        >
            <VertexShape scene={scene.clone()} {index} look={paint.look.clone()} />
        </g>
    }
}

#[derive(Properties)]
struct VertexShapeProps {
    scene: Shared<Scene>,
    index: usize,
    look: Rc<VertexLook>,
}

impl PartialEq for VertexShapeProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.vertices[self.index] == other.scene.vertices[other.index]
            && self.look == other.look
    }
}

#[component]
fn VertexShape(VertexShapeProps { scene, index, look }: &VertexShapeProps) -> Html {
    let figure = &scene.vertices[*index];
    let shape = |class: &'static str, growth| {
        html! { <path {class} d={outline(figure.owner, growth)} /> }
    };
    html! {
        <>
            if let Some((tail, tip)) = figure.start_arrow {
                <g class="start">
                    {svg::straight_arrow(tail - figure.centre, tip - figure.centre)}
                </g>
            }
            if look.is_selected {
                {shape("selection", 5.5)}
            }
            {shape("body", 0.0)}
            if let Some(thousandths) = look.level {
                {level(*index, figure.owner, thousandths)}
            }
            if let Some(percent) = look.shade {
                <path
                    class="shade"
                    d={outline(figure.owner, FILL_GROWTH)}
                    fill-opacity={format!("{percent}%")}
                />
            }
            if look.is_target {
                {shape("target", -4.0)}
            }
            {name(&figure.name)}
            if let Some(text) = &look.badge {
                {badge(text, figure.badge - figure.centre)}
            }
            if look.has_problem {
                {problem_mark(figure.owner)}
            }
        </>
    }
}

/// Fills the vertex with this index from the bottom, up to so many thousandths of its height.
fn level(index: usize, owner: Owner, thousandths: u16) -> Html {
    let fraction = f64::from(thousandths) / 1000.0;
    html! {
        <>
            <linearGradient id={format!("level-{index}")} x1="0" y1="1" x2="0" y2="0">
                <stop class="filled" offset={fraction.to_string()} />
                <stop stop-opacity="0" offset={fraction.to_string()} />
            </linearGradient>
            <path
                class="level"
                d={outline(owner, FILL_GROWTH)}
                fill={format!("url(#level-{index})")}
            />
        </>
    }
}

fn name(name: &NameLabel) -> Html {
    let class = classes!(
        "vertex-name",
        name.is_inside().then_some("inside"),
        name.is_term.then_some("term")
    );
    let baseline =
        name.offset + Point::new(0.0, name.size * if name.is_term { 0.36 } else { 0.25 });
    let [x, y] = svg::text_coordinates(baseline);
    html! {
        <text {class} {x} {y} font-size={name.size.to_string()}>
            {name.base.clone()}
            if let Some(subscript) = &name.subscript {
                <tspan dy="0.35em">{subscript.clone()}</tspan>
            }
        </text>
    }
}

fn badge(text: &str, centre: Point) -> Html {
    let text_width = text.chars().count() as f64 * BADGE_CHARACTER_WIDTH;
    let height = BADGE_SIZE.y;
    let width = (text_width + 12.0).max(height + 8.0);
    html! {
        <g class="badge" transform={svg::translate(centre)}>
            <rect
                x={(-width / 2.0).to_string()}
                y={(-height / 2.0).to_string()}
                width={width.to_string()}
                height={height.to_string()}
                rx="10"
            />
            <text y="4.4">{text}</text>
        </g>
    }
}

/// An exclamation mark at the vertex's top right corner.
fn problem_mark(owner: Owner) -> Html {
    let corner = half_height(owner).min(22.0);
    html! {
        <g class="problem-mark" transform={svg::translate(Point::new(corner, -corner))}>
            <circle r="9" />
            <text y="4.5">{"!"}</text>
        </g>
    }
}
