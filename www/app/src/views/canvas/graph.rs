//! One layer of the game in SVG: its edges, the marks over them, and its vertices.
//!
//! The figures are grouped into batches, and each batch and each figure is a component. Their props
//! hold the whole scene, but compare only the figures that they draw. So an edit or a drag draws
//! again only what it has changed, and skips whole batches at once.

use std::rc::Rc;

use casement::internal::drawing::Scene;
use yew::prelude::*;

use super::edge::Edge;
use super::svg;
use super::vertex::Vertex;
use crate::model::canvas::Lifted;
use crate::model::canvas::paint::{EdgePaint, OverlayPaint, Paints, VertexPaint};
use crate::model::shared::Shared;

const VERTICES_PER_BATCH: usize = 8;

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
    let is_on_layer = |lifted: &[usize], index| lifted.binary_search(&index).is_ok() == *is_moving;
    let draws_edge = |index| index < scene.edges.len() && is_on_layer(&lifted.edges, index);
    let draws_vertex = |index| index < scene.vertices.len() && is_on_layer(&lifted.vertices, index);

    let edges = batches(&paints.edges, draws_edge, |_, paint| paint.source)
        .map(|(key, batch)| html! { <EdgeBatch {key} scene={scene.clone()} {batch} /> });
    let vertices = batches(&paints.vertices, draws_vertex, |index, _| index)
        .map(|(key, batch)| html! { <VertexBatch {key} scene={scene.clone()} {batch} /> });
    let shown: Vec<_> =
        (0..paints.overlay.len()).filter(|&index| draws_edge(paints.overlay[index].edge)).collect();
    html! {
        <>
            <g>{for edges}</g>
            if !shown.is_empty() {
                <EdgeOverlay scene={scene.clone()} paints={paints.overlay.clone()} {shown} />
            }
            <g>{for vertices}</g>
        </>
    }
}

/// A paint, with the index of its figure in the scene.
#[derive(PartialEq)]
struct IndexedPaint<T> {
    index: usize,
    paint: Rc<T>,
}

/// Groups the paints whose index `is_drawn`, and gives each batch with its key. A figure's batch is
/// decided by a vertex, so that it stays in its batch when edges come and go.
fn batches<T>(
    paints: &[Rc<T>],
    is_drawn: impl Fn(usize) -> bool,
    vertex_of: impl Fn(usize, &T) -> usize,
) -> impl Iterator<Item = (usize, Vec<IndexedPaint<T>>)> {
    let mut batches = Vec::new();
    for (index, paint) in paints.iter().enumerate() {
        if !is_drawn(index) {
            continue;
        }
        let key = vertex_of(index, paint) / VERTICES_PER_BATCH;
        if batches.len() <= key {
            batches.resize_with(key + 1, Vec::new);
        }
        batches[key].push(IndexedPaint { index, paint: paint.clone() });
    }
    batches.into_iter().enumerate().filter(|(_, batch)| !batch.is_empty())
}

#[derive(Properties)]
struct EdgeBatchProps {
    scene: Shared<Scene>,
    batch: Vec<IndexedPaint<EdgePaint>>,
}

/// The indices are not compared, since they shift when another edge comes or goes.
impl PartialEq for EdgeBatchProps {
    fn eq(&self, other: &Self) -> bool {
        self.batch.len() == other.batch.len()
            && self.batch.iter().zip(&other.batch).all(|(ours, theirs)| {
                ours.paint == theirs.paint
                    && self.scene.edges[ours.index] == other.scene.edges[theirs.index]
            })
    }
}

#[component]
fn EdgeBatch(EdgeBatchProps { scene, batch }: &EdgeBatchProps) -> Html {
    let edge = |IndexedPaint { index, paint }: &IndexedPaint<EdgePaint>| {
        let key = paint.id.clone();
        html! { <Edge {key} scene={scene.clone()} {index} paint={paint.clone()} /> }
    };
    batch.iter().map(edge).collect()
}

#[derive(Properties)]
struct VertexBatchProps {
    scene: Shared<Scene>,
    batch: Vec<IndexedPaint<VertexPaint>>,
}

impl PartialEq for VertexBatchProps {
    fn eq(&self, other: &Self) -> bool {
        let has_same_figure = |index| self.scene.vertices[index] == other.scene.vertices[index];
        self.batch == other.batch && self.batch.iter().all(|vertex| has_same_figure(vertex.index))
    }
}

#[component]
fn VertexBatch(VertexBatchProps { scene, batch }: &VertexBatchProps) -> Html {
    let vertex = |IndexedPaint { index, paint }: &IndexedPaint<VertexPaint>| {
        html! { <Vertex key={*index} scene={scene.clone()} {index} paint={paint.clone()} /> }
    };
    batch.iter().map(vertex).collect()
}

#[derive(PartialEq, Properties)]
struct EdgeOverlayProps {
    scene: Shared<Scene>,
    paints: Rc<[OverlayPaint]>,
    /// The indices in `paints` of those that are on this layer.
    shown: Vec<usize>,
}

/// The marks that are drawn over edges.
#[component]
fn EdgeOverlay(EdgeOverlayProps { scene, paints, shown }: &EdgeOverlayProps) -> Html {
    let mark = |paint: &OverlayPaint| {
        let figure = &scene.edges[paint.edge];
        let class = classes!("overlaid", paint.class);
        html! {
            <g {class} role="img" aria-label={paint.description.clone()}>
                <path class="line" d={figure.curve.svg_path()} />
                {svg::head(figure.arrowhead)}
            </g>
        }
    };
    let shown_paints = shown.iter().map(|&index| &paints[index]);
    let faded = shown_paints.clone().filter(|paint| paint.is_faded).map(mark);
    let unfaded = shown_paints.filter(|paint| !paint.is_faded).map(mark);
    html! {
        <g>
            <g class="faded">{for faded}</g>
            <g>{for unfaded}</g>
        </g>
    }
}
