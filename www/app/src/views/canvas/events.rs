//! Turns the surface's pointer events, its wheel and its size into messages.

use casement::internal::game::Point;
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::model::canvas::{CanvasMsg, Intent, Pointer};
use crate::views::dom;
use crate::views::store::Store;

/// The values of `MouseEvent.button`. The middle button lies between these two.
const LEFT_BUTTON: i16 = 0;
const RIGHT_BUTTON: i16 = 2;
/// For a wheel that does not count in pixels.
const PIXELS_PER_LINE: f64 = 20.0;

/// Sends the wheel's events and the surface's size to the store, until it is dropped.
pub struct SurfaceWatcher {
    _wheel_listener: EventListener,
    /// Must live as long as the observer that calls it.
    _on_resize: Closure<dyn Fn()>,
    observer: Option<ResizeObserver>,
}

impl SurfaceWatcher {
    pub fn new(store: &Store, surface: &Element) -> Self {
        let wheel_listener = {
            let store = store.clone();
            let target = surface.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(surface, "wheel", options, move |event| {
                on_wheel(&store, event.unchecked_ref(), &target);
            })
        };

        send_size(store, surface);
        let on_resize = {
            let store = store.clone();
            let surface = surface.clone();
            Closure::<dyn Fn()>::new(move || send_size(&store, &surface))
        };
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        if let Some(observer) = &observer {
            observer.observe(surface);
        }
        Self { _wheel_listener: wheel_listener, _on_resize: on_resize, observer }
    }
}

impl Drop for SurfaceWatcher {
    fn drop(&mut self) {
        if let Some(observer) = &self.observer {
            observer.disconnect();
        }
    }
}

pub fn on_press(store: &Store, event: &PointerEvent, surface: Option<Element>) {
    // Further buttons are the browser's Back and Forward.
    if event.button() > RIGHT_BUTTON {
        return;
    }
    event.prevent_default();

    // This is asked first, because taking the focus closes the field.
    let closes_field = store.ask(|model| model.parts.canvas.field.is_some());
    dom::focus(dom::CANVAS);
    if let Some(surface) = &surface {
        let _ = surface.set_pointer_capture(event.pointer_id());
    }
    store.send(CanvasMsg::Press(pointer_of(event, surface.as_ref()), closes_field));
}

pub fn pointer_of(event: &PointerEvent, surface: Option<&Element>) -> Pointer {
    Pointer {
        id: event.pointer_id(),
        pixel: pixel_of(event, surface),
        is_touch: event.pointer_type() == "touch",
        extends_selection: event.shift_key() || event.ctrl_key() || event.meta_key(),
        skips_snapping: event.alt_key(),
        pans: event.button() > LEFT_BUTTON,
        time_ms: event.time_stamp(),
    }
}

/// Where the event happened, from the surface's top left corner.
fn pixel_of(event: &MouseEvent, surface: Option<&Element>) -> Point {
    let in_window = Point::new(event.client_x().into(), event.client_y().into());
    let Some(surface) = surface else { return in_window };
    let bounds = surface.get_bounding_client_rect();
    in_window - Point::new(bounds.left(), bounds.top())
}

/// The wheel pans, and with Ctrl, which is also how a trackpad's pinch arrives, it zooms.
fn on_wheel(store: &Store, event: &WheelEvent, surface: &Element) {
    let zooms = event.ctrl_key() || event.meta_key();
    // Inside another page, plain scrolling is that page's.
    if store.ask(|model| model.view.embed) && !zooms {
        return;
    }
    event.prevent_default();

    let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
    let scale = if is_in_pixels { 1.0 } else { PIXELS_PER_LINE };
    let pixels = Point::new(event.delta_x(), event.delta_y()) * scale;
    if zooms {
        let factor = (pixels.y.clamp(-25.0, 25.0) * -0.01).exp();
        store.send(Intent::Zoom { factor, about: Some(pixel_of(event, Some(surface))) });
    } else {
        store.send(Intent::Pan(-pixels));
    }
}

fn send_size(store: &Store, surface: &Element) {
    let size = Point::new(surface.client_width().into(), surface.client_height().into());
    store.send(CanvasMsg::Resize(size));
}
