//! What the game is drawn on. It turns pointers, the wheel and its own size into messages.

use std::rc::Rc;

use casement::internal::game::Point;
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::figures::{self, Graph};
use super::guides::Guides;
use crate::model::Model;
use crate::model::canvas::{CanvasMsg, Intent, Pointer};
use crate::views::dom;
use crate::views::store::{Store, use_slice, use_store};

#[component]
pub fn Surface(props: &html::ChildrenProps) -> Html {
    let (store, surface) = (use_store(), use_node_ref());
    use_effect_with((store.clone(), surface.clone()), |(store, surface)| {
        watch(store, surface.cast())
    });
    let painter = use_slice(Model::painter);
    let paints = use_memo(painter.clone(), |painter| painter.paints());
    let slice = use_slice(|model| {
        let canvas = &model.parts.canvas;
        let context = &model.context();

        (
            canvas.camera(context),
            canvas.preview.clone(),
            Rc::new(canvas.gesture.lifted(&context.game.drawing)),
            canvas.cursor(context),
        )
    });
    let (camera, preview, lifted, cursor) = &*slice;

    let (drawing, selection) = (&painter.drawing, &painter.selection);
    let active_vertex =
        || Some(figures::vertex_id(drawing.sketch.find(selection.focus()?)?.index()));
    let active = selection
        .edge_in(&drawing.sketch)
        .map(|edge| paints.edges[edge].id.to_string())
        .or_else(active_vertex);
    let on_pointer = |message: fn(Pointer) -> CanvasMsg| {
        let surface = surface.clone();
        store.with(move |event: PointerEvent| message(pointer(&event, surface.cast().as_ref())))
    };
    let onpointerdown = {
        let (store, surface) = (store.clone(), surface.clone());
        move |event: PointerEvent| press(&store, &event, surface.cast())
    };
    // The click that follows a tap would land on whatever the tap has opened.
    let ontouchend = |event: TouchEvent| {
        if event.cancelable() {
            event.prevent_default();
        }
    };
    html! {
        <div
            class={classes!("surface", *cursor)} ref={surface.clone()} style={camera.grid_style()}
            role="application" tabindex="0" aria-activedescendant={active}
            aria-label="The game. Arrow keys go from vertex to vertex, and ? lists the other keys."
            {onpointerdown} onpointermove={on_pointer(CanvasMsg::Drag)} onpointerup={on_pointer(CanvasMsg::Release)}
            onpointercancel={store.on(CanvasMsg::Interrupt)} onpointerleave={store.on(CanvasMsg::Leave)} {ontouchend}
            oncontextmenu={|event: MouseEvent| event.prevent_default()}
        >
            <svg width="100%" height="100%">
                {figures::definitions()}
                <g transform={camera.transform()}>
                    <Graph scene={drawing.scene.clone()} paints={paints.clone()} lifted={lifted.clone()} is_moving=false />
                </g>
            </svg>
            <svg class="moving" width="100%" height="100%">
                <g transform={camera.transform()}>
                    <Graph scene={preview.as_ref().unwrap_or(&drawing.scene).clone()} {paints} lifted={lifted.clone()} is_moving=true />
                    {props.children.clone()}
                    <Guides />
                </g>
            </svg>
        </div>
    }
}

fn press(store: &Store, event: &PointerEvent, surface: Option<Element>) {
    if event.button() > 2 {
        return;
    }
    event.prevent_default();
    let closes_field = store.ask(|model| model.parts.canvas.field.is_some());
    dom::focus(dom::CANVAS);
    let _ = surface.as_ref().map(|surface| surface.set_pointer_capture(event.pointer_id()));
    store.send(CanvasMsg::Press(pointer(event, surface.as_ref()), closes_field));
}

fn pixel(event: &MouseEvent, surface: Option<&Element>) -> Point {
    let corner = surface.map(Element::get_bounding_client_rect);
    Point::new(event.client_x().into(), event.client_y().into())
        - corner.map_or(Point::ORIGIN, |rect| Point::new(rect.left(), rect.top()))
}

fn pointer(event: &PointerEvent, surface: Option<&Element>) -> Pointer {
    Pointer {
        id: event.pointer_id(),
        pixel: pixel(event, surface),
        is_touch: event.pointer_type() == "touch",
        extends: event.shift_key() || event.ctrl_key() || event.meta_key(),
        is_free: event.alt_key(),
        pans: event.button() > 0,
        time: event.time_stamp(),
    }
}

/// The wheel pans, and with Ctrl, which is also how a trackpad's pinch arrives, it zooms.
fn wheel(store: &Store, event: &WheelEvent, surface: &Element) {
    let zooms = event.ctrl_key() || event.meta_key();
    // Inside another page, plain scrolling is that page's.
    if store.ask(|model| model.view.embed) && !zooms {
        return;
    }
    event.prevent_default();
    let scale = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 20.0 };
    let delta = Point::new(event.delta_x(), event.delta_y()) * scale;
    let zoom = || {
        Intent::Zoom((delta.y.clamp(-25.0, 25.0) * -0.01).exp(), Some(pixel(event, Some(surface))))
    };
    store.send(if zooms { zoom() } else { Intent::Pan(-delta) });
}

/// Follows the wheel and the surface's size, until what it returns is called.
fn watch(store: &Store, surface: Option<Element>) -> impl FnOnce() + use<> {
    let watchers = surface.map(|surface| {
        let (scrolled, scrolling) = (surface.clone(), store.clone());
        let options = EventListenerOptions::enable_prevent_default();
        let wheel = EventListener::new_with_options(&surface, "wheel", options, move |event| {
            wheel(&scrolling, event.unchecked_ref(), &scrolled);
        });
        let (measured, store) = (surface.clone(), store.clone());
        let measure = move || {
            store.send(CanvasMsg::Resize(Point::new(
                measured.client_width().into(),
                measured.client_height().into(),
            )))
        };
        measure();
        let measure = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok();
        (wheel, measure, observer.inspect(|observer| observer.observe(&surface)))
    });
    move || {
        if let Some((_wheel, _measure, Some(observer))) = watchers {
            observer.disconnect();
        }
    }
}
