//! An edge in SVG. Its arrow is a component of its own, so that a change of paint does not draw the
//! arrow again.

use std::rc::Rc;

use casement::internal::drawing::{EdgeLabel, Scene};
use casement::internal::game::Point;
use yew::prelude::*;

use super::svg;
use crate::model::canvas::paint::EdgePaint;
use crate::model::shared::Shared;

#[derive(Properties)]
pub struct EdgeProps {
    pub scene: Shared<Scene>,
    pub index: usize,
    pub paint: Rc<EdgePaint>,
}

impl PartialEq for EdgeProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.edges[self.index] == other.scene.edges[other.index] && self.paint == other.paint
    }
}

#[component]
pub fn Edge(EdgeProps { scene, index, paint }: &EdgeProps) -> Html {
    let figure = &scene.edges[*index];
    html! {
        <g
            id={paint.id.clone()}
            class={paint.classes.clone()}
            role="img"
            aria-label={paint.description.clone()}
        >
            if let Some(glow) = paint.glow {
                <path class={classes!("glow", glow)} d={figure.curve.svg_path()} />
            }
            <EdgeArrow scene={scene.clone()} {index} />
        </g>
    }
}

#[derive(Properties)]
struct EdgeArrowProps {
    scene: Shared<Scene>,
    index: usize,
}

impl PartialEq for EdgeArrowProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.edges[self.index] == other.scene.edges[other.index]
    }
}

#[component]
fn EdgeArrow(EdgeArrowProps { scene, index }: &EdgeArrowProps) -> Html {
    let figure = &scene.edges[*index];
    html! {
        <>
            <path class="line" d={figure.curve.svg_path()} />
            {svg::head(figure.arrowhead)}
            {for figure.label.iter().map(label)}
        </>
    }
}

fn label(label: &EdgeLabel) -> Html {
    let baseline = label.centre + Point::new(0.0, 5.0);
    let [x, y] = svg::text_coordinates(baseline);
    html! {
        <text class="label" {x} {y}>
            <tspan class="payoff">{label.payoff.clone()}</tspan>
            <tspan class="probability">{label.after_payoff()}</tspan>
        </text>
    }
}
