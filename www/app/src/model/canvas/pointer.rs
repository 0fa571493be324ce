//! Follows the pointers from press to release.
//!
//! A press becomes a drag once the pointer has moved a few pixels. What was pressed, and with which
//! tool, decides the kind of drag. A press that is released before that is a tap (`tap.rs`), and a
//! second finger turns any gesture into a pinch.

use casement::internal::editor::{Edit, fresh_name};
use casement::internal::game::Point;

use super::camera::Camera;
use super::edits;
use super::gesture::{BendDrag, BoxDrag, EdgeDrag, Gesture, Pointer, VertexDrag};
use super::hit::{self, Hit, Precision};
use super::intent::Intent;
use super::state::{CanvasState, PointerDown};
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::model::view::{Selection, Tool};

/// How many pixels a finger must move to begin a drag.
const FINGER_DRAG_THRESHOLD: f64 = 9.0;
/// How many pixels the mouse must move to begin a drag.
const MOUSE_DRAG_THRESHOLD: f64 = 4.0;

impl CanvasState {
    pub(super) fn press(&mut self, context: &Context, pointer: Pointer, closed_field: bool) {
        // Only fingers can be down together.
        self.pointers_down.retain(|down| pointer.is_touch && down.id != pointer.id);
        self.pointers_down.push(PointerDown { id: pointer.id, pixel: pointer.pixel });
        self.preview = None;
        self.field = None;

        self.gesture = if self.pointers_down.len() > 1 {
            Gesture::Pinching
        } else if pointer.pans || self.is_space_held {
            Gesture::Panning
        } else {
            Gesture::Pressed { hit: self.hit(context, pointer), pixel: pointer.pixel, closed_field }
        };
    }

    pub(super) fn drag(&mut self, context: &Context, pointer: Pointer) {
        let Some(down) = self.pointers_down.iter_mut().find(|down| down.id == pointer.id) else {
            self.hover = self.hit(context, pointer);
            return;
        };
        let mut previous_pixel = std::mem::replace(&mut down.pixel, pointer.pixel);
        let camera = self.camera(context);

        if let Gesture::Pressed { hit, pixel: pressed_pixel, .. } = self.gesture {
            let threshold =
                if pointer.is_touch { FINGER_DRAG_THRESHOLD } else { MOUSE_DRAG_THRESHOLD };
            if pressed_pixel.distance(pointer.pixel) < threshold {
                return;
            }
            self.fix_camera(camera);
            self.gesture = begin_drag(context, hit, camera.to_game(pressed_pixel), pointer);
            self.hover = Hit::Nothing;
            previous_pixel = pressed_pixel;
        }
        self.continue_drag(&context.game.drawing, camera, pointer, previous_pixel);
    }

    pub(super) fn release(&mut self, context: &Context, pointer: Pointer) -> Intent {
        self.pointers_down.retain(|down| down.id != pointer.id);
        self.preview = None;

        let next = if self.pointers_down.len() > 1 { Gesture::Pinching } else { Gesture::Idle };
        let drawing = &context.game.drawing;
        match std::mem::replace(&mut self.gesture, next) {
            Gesture::Idle | Gesture::Panning | Gesture::Pinching => Intent::Nothing,
            Gesture::Pressed { hit: Hit::Nothing, closed_field: true, .. } => Intent::Nothing,
            Gesture::Pressed { hit, .. } => self.tap(context, hit, pointer),
            Gesture::Moving(drag) => end_vertex_drag(drawing, &drag).into(),
            Gesture::Connecting(drag) => end_edge_drag(context, &drag),
            Gesture::Bending(drag) => end_bend_drag(drawing, &drag).into(),
            Gesture::Selecting(drag) => end_box_drag(context, &drag).into(),
        }
    }

    fn continue_drag(
        &mut self,
        drawing: &Drawing,
        camera: Camera,
        pointer: Pointer,
        previous_pixel: Point,
    ) {
        let point = camera.to_game(pointer.pixel);
        let precision = precision_of(pointer, camera);
        match &mut self.gesture {
            Gesture::Idle | Gesture::Pressed { .. } => {}
            Gesture::Panning => self.fix_camera(camera.panned(pointer.pixel - previous_pixel)),
            Gesture::Pinching => self.pinch(camera, pointer, previous_pixel),
            Gesture::Moving(drag) => {
                drag.follow(drawing, point, precision, pointer.skips_snapping);
                self.preview = drag.preview(drawing).map(Shared::new);
            }
            Gesture::Connecting(drag) => drag.follow(drawing, point, precision),
            Gesture::Bending(drag) => {
                drag.follow(drawing, point, pointer.skips_snapping);
                self.preview = Some(Shared::new(drag.preview(drawing)));
            }
            Gesture::Selecting(drag) => drag.follow(point),
        }
    }

    /// Zooms about the point between two fingers, of which one has moved, and pans with that point.
    fn pinch(&mut self, camera: Camera, pointer: Pointer, previous_pixel: Point) {
        let Some(other) = self.pointers_down.iter().find(|down| down.id != pointer.id) else {
            return;
        };
        let previous_span = other.pixel.distance(previous_pixel).max(1.0);
        let span = other.pixel.distance(pointer.pixel).max(1.0);
        let midpoint = other.pixel.towards(previous_pixel, 0.5);
        let midpoint_shift = (pointer.pixel - previous_pixel) * 0.5;
        self.fix_camera(camera.zoomed(span / previous_span, midpoint).panned(midpoint_shift));
    }

    fn hit(&self, context: &Context, pointer: Pointer) -> Hit {
        let camera = self.camera(context);
        let point = camera.to_game(pointer.pixel);
        hit::at(&context.game.drawing.scene, point, precision_of(pointer, camera))
    }
}

fn precision_of(pointer: Pointer, camera: Camera) -> Precision {
    Precision { zoom: camera.zoom, is_touch: pointer.is_touch }
}

/// The gesture of a drag that starts on `hit`, at the point `start` of the game.
fn begin_drag(context: &Context, hit: Hit, start: Point, pointer: Pointer) -> Gesture {
    if !context.is_drawing() {
        return Gesture::Panning;
    }
    let view = context.view;
    match hit {
        Hit::Nothing => {
            let is_selecting = view.tool == Tool::Select && !pointer.is_touch && !view.presenting;
            if is_selecting || pointer.extends_selection {
                Gesture::Selecting(BoxDrag::new(start, pointer.extends_selection))
            } else {
                Gesture::Panning
            }
        }
        Hit::Vertex(grabbed) if view.tool == Tool::Select => {
            let sketch = &context.game.drawing.sketch;
            let vertices = if view.selection.has(sketch.name(grabbed)) {
                view.selection.vertices_in(sketch)
            } else {
                vec![grabbed]
            };
            Gesture::Moving(VertexDrag::new(grabbed, vertices, start))
        }
        Hit::Vertex(from) | Hit::Ring(from) => Gesture::Connecting(EdgeDrag::new(from, start)),
        Hit::Label(edge) | Hit::Edge(edge) => Gesture::Bending(BendDrag { edge, degrees: 0.0 }),
    }
}

fn end_vertex_drag(drawing: &Drawing, drag: &VertexDrag) -> Command {
    if let Some(to) = drag.onto {
        return edits::connect(drawing, drag.grabbed, to);
    }
    let positions = drag.positions(drawing);
    let mut places = Vec::with_capacity(drag.vertices.len());
    for &vertex in &drag.vertices {
        places.push((drawing.sketch.name(vertex).to_owned(), positions[vertex.index()]));
    }
    Command::Edit(Edit::Place(places))
}

fn end_edge_drag(context: &Context, drag: &EdgeDrag) -> Intent {
    let drawing = &context.game.drawing;
    if let Some(to) = drag.onto {
        return edits::connect(drawing, drag.from, to).into();
    }

    let from = drawing.sketch.name(drag.from);
    if !drag.is_long_enough(drawing) {
        return Intent::select(Selection::vertex(from));
    }

    let new_vertex = fresh_name(context.game.sketch());
    let owner = context.view.new_owner();
    let command = edits::connect_to_new(from, new_vertex.clone(), owner, drag.end);
    Intent::ConnectToNew { command: Box::new(command), new_vertex }
}

fn end_bend_drag(drawing: &Drawing, drag: &BendDrag) -> Command {
    let edit = edits::set_curve(drawing, drag.edge, Some(drag.degrees));
    Command::EditAndSelect(edit, Selection::of_edge(&drawing.sketch, drag.edge))
}

fn end_box_drag(context: &Context, drag: &BoxDrag) -> Command {
    let drawing = &context.game.drawing;
    let kept = if drag.extends_selection { context.view.selection.vertices() } else { &[] };

    let mut names = kept.to_vec();
    for vertex in drawing.sketch.ids() {
        let name = drawing.sketch.name(vertex);
        let is_inside = drag.rect().contains(drawing.position(vertex));
        if is_inside && !kept.iter().any(|kept| kept == name) {
            names.push(name.to_owned());
        }
    }
    Command::Select(Selection::Vertices(names))
}
