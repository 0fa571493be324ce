//! The game in SVG. Each figure is a component, so that a drag redraws only what has moved.

use std::rc::Rc;

use casement::internal::drawing::{
    BADGE_SIZE, EdgeLabel, NameLabel, Scene, arrowhead, half_height, outline, rounded,
};
use casement::internal::game::Point;
use casement::internal::solve::Region;
use yew::prelude::*;

use crate::model::canvas::Lifted;
use crate::model::canvas::paint::{EdgePaint, Look, OverlayPaint, Paints, VertexPaint};
use crate::model::shared::Shared;

pub fn vertex_id(index: usize) -> String {
    format!("vertex-{index}")
}

pub fn translate(point: Point) -> String {
    format!("translate({point})")
}

/// For a text's `x` and `y`. A `transform` would cost the browser time in every frame.
fn coordinates(point: Point) -> [String; 2] {
    [point.x, point.y].map(|length| rounded(length).to_string())
}

pub fn head([tip, left, right]: [Point; 3]) -> Html {
    html! { <path class="head" d={format!("M{tip}L{left}L{right}Z")} /> }
}

pub fn straight_arrow(tail: Point, tip: Point) -> Html {
    html! { <><path class="line" d={format!("M{tail}L{}", tip - (tip - tail).unit() * 6.0)} />{head(arrowhead(tail, tip))}</> }
}

pub fn definitions() -> Html {
    html! {
        <defs>
            <pattern id="lost-hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
                <rect class="hatch-ground" width="7" height="7" />
                <rect class="hatch-line" width="1.6" height="7" />
            </pattern>
        </defs>
    }
}

#[derive(Properties)]
pub struct GraphProps {
    pub scene: Shared<Scene>,
    pub paints: Rc<Paints>,
    pub lifted: Rc<Lifted>,
    /// Whether to draw what is lifted, or all the rest.
    pub is_moving: bool,
}

impl PartialEq for GraphProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene == other.scene
            && Rc::ptr_eq(&self.paints, &other.paints)
            && self.lifted == other.lifted
    }
}

#[component]
pub fn Graph(props: &GraphProps) -> Html {
    let GraphProps { scene, paints, lifted, is_moving } = props;
    let is_here =
        |lifted: &[usize], index: usize| lifted.binary_search(&index).is_ok() == *is_moving;
    let edges = batches(&paints.edges, &|index, paint| {
        (index < scene.edges.len() && is_here(&lifted.edges, index)).then_some(paint.source)
    });
    let vertices = batches(&paints.vertices, &|index, _| {
        (index < scene.vertices.len() && is_here(&lifted.vertices, index)).then_some(index)
    });
    let overlay = (0..paints.overlay.len()).filter(|&at| {
        let edge = paints.overlay[at].edge;
        edge < scene.edges.len() && is_here(&lifted.edges, edge)
    });
    let overlay: Vec<_> = overlay.collect();
    html! { <>
        <g>{for edges.map(|(key, batch)| html! { <Edges {key} scene={scene.clone()} {batch} /> })}</g>
        if !overlay.is_empty() { <Overlay scene={scene.clone()} paints={paints.overlay.clone()} shown={overlay} /> }
        <g>{for vertices.map(|(key, batch)| html! { <Vertices {key} scene={scene.clone()} {batch} /> })}</g>
    </> }
}

/// Paints, each with the place of its figure in the scene.
type Batch<T> = Vec<(usize, Rc<T>)>;

/// Each batch is a component, so that an edit need not look at every figure's. A figure that is
/// drawn goes by a vertex, and so stays in its batch when edges come and go.
fn batches<T>(
    paints: &[Rc<T>],
    vertex_of: &dyn Fn(usize, &T) -> Option<usize>,
) -> impl Iterator<Item = (usize, Batch<T>)> + use<T> {
    const VERTICES: usize = 8;
    let mut batches: Vec<Batch<T>> = Vec::new();
    for (index, paint) in paints.iter().enumerate() {
        let Some(batch) = vertex_of(index, paint).map(|vertex| vertex / VERTICES) else { continue };
        batches.resize(batches.len().max(batch + 1), Vec::new());
        batches[batch].push((index, paint.clone()));
    }
    batches.into_iter().enumerate().filter(|(_, batch)| !batch.is_empty())
}

#[derive(Properties)]
struct EdgesProps {
    scene: Shared<Scene>,
    batch: Batch<EdgePaint>,
}

impl PartialEq for EdgesProps {
    fn eq(&self, other: &Self) -> bool {
        let mut pairs = self.batch.iter().zip(&other.batch);
        self.batch.len() == other.batch.len()
            && pairs.all(|(one, two)| {
                one.1 == two.1 && self.scene.edges[one.0] == other.scene.edges[two.0]
            })
    }
}

#[component]
fn Edges(EdgesProps { scene, batch }: &EdgesProps) -> Html {
    let edge = |(index, paint): &(usize, Rc<EdgePaint>)| {
        html! { <Edge key={paint.id.clone()} scene={scene.clone()} {index} paint={paint.clone()} /> }
    };
    batch.iter().map(edge).collect()
}

#[derive(Properties)]
struct VerticesProps {
    scene: Shared<Scene>,
    batch: Batch<VertexPaint>,
}

impl PartialEq for VerticesProps {
    fn eq(&self, other: &Self) -> bool {
        self.batch == other.batch
            && self.batch.iter().all(|&(at, _)| self.scene.vertices[at] == other.scene.vertices[at])
    }
}

#[component]
fn Vertices(VerticesProps { scene, batch }: &VerticesProps) -> Html {
    let vertex = |(index, paint): &(usize, Rc<VertexPaint>)| {
        html! { <Vertex key={*index} scene={scene.clone()} {index} paint={paint.clone()} /> }
    };
    batch.iter().map(vertex).collect()
}

#[derive(PartialEq, Properties)]
struct OverlayProps {
    scene: Shared<Scene>,
    paints: Rc<[OverlayPaint]>,
    /// Places in `paints`.
    shown: Vec<usize>,
}

#[component]
fn Overlay(OverlayProps { scene, paints, shown }: &OverlayProps) -> Html {
    let mark = |paint: &OverlayPaint| {
        let figure = &scene.edges[paint.edge];
        html! {
            <g class={classes!("overlaid", paint.class)} role="img" aria-label={paint.description.clone()}>
                <path class="line" d={figure.curve.svg_path()} />
                {head(figure.arrowhead)}
            </g>
        }
    };
    let marks = |is_faded| {
        shown
            .iter()
            .map(|&at| &paints[at])
            .filter(move |paint| paint.is_faded == is_faded)
            .map(mark)
    };
    html! { <g><g class="faded">{for marks(true)}</g><g>{for marks(false)}</g></g> }
}

#[derive(Properties)]
struct EdgeProps {
    scene: Shared<Scene>,
    index: usize,
    paint: Rc<EdgePaint>,
}

impl PartialEq for EdgeProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.edges[self.index] == other.scene.edges[other.index] && self.paint == other.paint
    }
}

#[component]
fn Edge(EdgeProps { scene, index, paint }: &EdgeProps) -> Html {
    html! {
        <g id={paint.id.clone()} class={paint.classes.clone()} role="img" aria-label={paint.description.clone()}>
            if let Some(glow) = paint.glow { <path class={classes!("glow", glow)} d={scene.edges[*index].curve.svg_path()} /> }
            <Arrow scene={scene.clone()} {index} />
        </g>
    }
}

#[derive(Properties)]
struct ArrowProps {
    scene: Shared<Scene>,
    index: usize,
}

impl PartialEq for ArrowProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.edges[self.index] == other.scene.edges[other.index]
    }
}

#[component]
fn Arrow(ArrowProps { scene, index }: &ArrowProps) -> Html {
    let figure = &scene.edges[*index];
    html! { <>
        <path class="line" d={figure.curve.svg_path()} />
        {head(figure.arrowhead)}
        {for figure.label.iter().map(label)}
    </> }
}

fn label(label: &EdgeLabel) -> Html {
    let [x, y] = coordinates(label.centre + Point::new(0.0, 5.0));
    html! {
        <text class="label" {x} {y}>
            <tspan class={classes!("payoff", label.negative.then_some("negative"))}>{label.payoff.clone()}</tspan>
            <tspan class="probability">{label.after_payoff()}</tspan>
        </text>
    }
}

#[derive(Properties)]
struct VertexProps {
    scene: Shared<Scene>,
    index: usize,
    paint: Rc<VertexPaint>,
}

impl PartialEq for VertexProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.vertices[self.index] == other.scene.vertices[other.index]
            && self.paint == other.paint
    }
}

#[component]
fn Vertex(VertexProps { scene, index, paint }: &VertexProps) -> Html {
    let figure = &scene.vertices[*index];
    html! {
        <g
            id={vertex_id(*index)} class={paint.classes.clone()} transform={translate(figure.centre)}
            role="img" aria-label={paint.description.clone()}
            data-vertex={paint.name.clone()} data-region={paint.region.map(Region::keyword)} data-value={paint.value.clone()}
        >
            <Shape scene={scene.clone()} {index} look={paint.look.clone()} />
        </g>
    }
}

#[derive(Properties)]
struct ShapeProps {
    scene: Shared<Scene>,
    index: usize,
    look: Rc<Look>,
}

impl PartialEq for ShapeProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.vertices[self.index] == other.scene.vertices[other.index]
            && self.look == other.look
    }
}

#[component]
fn Shape(ShapeProps { scene, index, look }: &ShapeProps) -> Html {
    let figure = &scene.vertices[*index];
    let shape =
        |class: &'static str, grow| html! { <path {class} d={outline(figure.owner, grow)} /> };
    let corner = half_height(figure.owner).min(22.0);
    html! { <>
        if let Some((tail, tip)) = figure.start_arrow {
            <g class="start">{straight_arrow(tail - figure.centre, tip - figure.centre)}</g>
        }
        if look.is_selected { {shape("selection", 5.5)} }
        {shape("body", 0.0)}
        if let Some(level) = look.level.map(|level| f64::from(level) / 1000.0) {
            <linearGradient id={format!("level-{index}")} x1="0" y1="1" x2="0" y2="0">
                <stop class="filled" offset={level.to_string()} />
                <stop stop-opacity="0" offset={level.to_string()} />
            </linearGradient>
            <path class="level" d={outline(figure.owner, -0.9)} fill={format!("url(#level-{index})")} />
        }
        if let Some(shade) = look.shade {
            <path class="shade" d={outline(figure.owner, -0.9)} fill-opacity={format!("{shade}%")} />
        }
        if look.is_target { {shape("target", -4.0)} }
        {name(&figure.name)}
        if let Some(text) = &look.badge { {badge(text, figure.badge - figure.centre)} }
        if look.has_problem {
            <g class="problem-mark" transform={translate(Point::new(corner, -corner))}>
                <circle r="9" /><text y="4.5">{"!"}</text>
            </g>
        }
    </> }
}

fn name(name: &NameLabel) -> Html {
    let class = classes!("vertex-name", name.is_inside().then_some("inside"));
    let [x, y] = coordinates(name.offset + Point::new(0.0, name.size / 4.0));
    html! {
        <text {class} {x} {y} font-size={name.size.to_string()}>
            {name.base.clone()}
            if let Some(subscript) = &name.subscript { <tspan dy="0.35em">{subscript.clone()}</tspan> }
        </text>
    }
}

fn badge(text: &str, at: Point) -> Html {
    let width = (text.chars().count() as f64 * 7.2 + 12.0).max(BADGE_SIZE.y + 8.0);
    let [x, y, width, height] =
        [-width / 2.0, -BADGE_SIZE.y / 2.0, width, BADGE_SIZE.y].map(|length| length.to_string());
    html! { <g class="badge" transform={translate(at)}><rect {x} {y} {width} {height} rx="10" /><text y="4.4">{text}</text></g> }
}
