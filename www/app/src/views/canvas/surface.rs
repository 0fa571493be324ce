//! The element that the game is drawn on, which takes the pointers and the keyboard's focus.
//!
//! It holds two SVG layers. The upper one has what a drag is changing, and the lower one all the
//! rest, so that the browser need not paint the whole game again in each frame of a drag.

use std::rc::Rc;

use casement::internal::drawing::Scene;
use yew::prelude::*;

use super::graph::Graph;
use super::guides::Guides;
use super::{events, svg, vertex};
use crate::model::Model;
use crate::model::canvas::camera::Camera;
use crate::model::canvas::paint::{Painter, Paints};
use crate::model::canvas::{CanvasMsg, Lifted, Pointer};
use crate::model::shared::Shared;
use crate::views::store::{use_slice, use_store};

const DESCRIPTION: &str =
    "The game. Arrow keys go from vertex to vertex, and ? lists the other keys.";

/// What a gesture changes from frame to frame. The paints do not depend on it.
#[derive(PartialEq)]
struct SurfaceSlice {
    camera: Camera,
    preview: Option<Shared<Scene>>,
    lifted: Rc<Lifted>,
    cursor: &'static str,
}

impl SurfaceSlice {
    fn of(model: &Model) -> Self {
        let canvas = &model.parts.canvas;
        let context = model.context();
        Self {
            camera: canvas.camera(&context),
            preview: canvas.preview.clone(),
            lifted: Rc::new(canvas.gesture.lifted(&model.game.drawing)),
            cursor: canvas.cursor(&context),
        }
    }
}

#[component]
pub fn Surface(props: &html::ChildrenProps) -> Html {
    let store = use_store();
    let surface = use_node_ref();
    use_effect_with((store.clone(), surface.clone()), |(store, surface)| {
        let watcher = surface.cast().map(|surface| events::SurfaceWatcher::new(store, &surface));
        move || drop(watcher)
    });
    let painter = use_slice(Model::painter);
    let paints = use_memo(painter.clone(), |painter| painter.paints());
    let slice = use_slice(SurfaceSlice::of);
    let SurfaceSlice { camera, preview, lifted, cursor } = &*slice;

    let on_pointer = |message: fn(Pointer) -> CanvasMsg| {
        let surface = surface.clone();
        store.with(move |event: PointerEvent| {
            message(events::pointer_of(&event, surface.cast().as_ref()))
        })
    };
    let onpointerdown = {
        let store = store.clone();
        let surface = surface.clone();
        move |event: PointerEvent| events::on_press(&store, &event, surface.cast())
    };
    // The click that follows a tap would land on whatever the tap has opened.
    let ontouchend = |event: TouchEvent| {
        if event.cancelable() {
            event.prevent_default();
        }
    };

    let active_id = active_element_id(&painter, &paints);
    let scene = &painter.drawing.scene;
    let moving_scene = preview.as_ref().unwrap_or(scene);
    html! {
        <div
            class={classes!("surface", *cursor)}
            ref={surface.clone()}
            style={camera.grid_style()}
            role="application"
            tabindex="0"
            aria-activedescendant={active_id}
            aria-label={DESCRIPTION}
            {onpointerdown}
            onpointermove={on_pointer(CanvasMsg::Drag)}
            onpointerup={on_pointer(CanvasMsg::Release)}
            onpointercancel={store.on(CanvasMsg::Interrupt)}
            onpointerleave={store.on(CanvasMsg::Leave)}
            {ontouchend}
            oncontextmenu={|event: MouseEvent| event.prevent_default()}
        >
            <svg width="100%" height="100%">
                {svg::definitions()}
                <g transform={camera.transform()}>
                    <Graph
                        scene={scene.clone()}
                        paints={paints.clone()}
                        lifted={lifted.clone()}
                        is_moving=false
                    />
                </g>
            </svg>
            <svg class="moving" width="100%" height="100%">
                <g transform={camera.transform()}>
                    <Graph
                        scene={moving_scene.clone()}
                        {paints}
                        lifted={lifted.clone()}
                        is_moving=true
                    />
                    {props.children.clone()}
                    <Guides />
                </g>
            </svg>
        </div>
    }
}

/// The id of the selected edge, or else of the vertex in focus. A screen reader describes it.
fn active_element_id(painter: &Painter, paints: &Paints) -> Option<String> {
    let sketch = &painter.drawing.sketch;
    match painter.selection.edge_in(sketch) {
        Some(edge) => Some(paints.edges[edge].id.to_string()),
        None => Some(vertex::element_id(painter.selection.focus_in(sketch)?.index())),
    }
}
