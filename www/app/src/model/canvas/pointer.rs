//! Presses, drags, taps and pinches.

use casement::internal::drawing::{Rect, angle_towards, bend_through};
use casement::internal::editor::{Edit, fresh_name};
use casement::internal::game::Point;

use super::edits::{self, rounded_to};
use super::gesture::{Gesture, Pointer, SHORTEST_EDGE, VertexDrag};
use super::hit::{self, Aim, Hit};
use super::intent::{CanvasMsg, InPlace, Intent};
use super::state::CanvasState;
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::marks::Pick;
use crate::model::shared::Shared;
use crate::model::view::{Selection, Tool};

const DOUBLE_TAP_MS: f64 = 400.0;

impl CanvasState {
    pub(super) fn intent_of(&mut self, msg: CanvasMsg, context: &Context) -> Intent {
        match msg {
            CanvasMsg::Resize(size) => self.size = size,
            CanvasMsg::Press(pointer, closed_field) => self.press(context, pointer, closed_field),
            CanvasMsg::Drag(pointer) => self.drag(context, pointer),
            CanvasMsg::Release(pointer) => return self.release(context, pointer),
            CanvasMsg::Interrupt => {
                self.pointers.clear();
                self.give_up();
            }
            CanvasMsg::Leave => self.hover = Hit::Nothing,
            CanvasMsg::HoldSpace(is_held) => self.is_space_held = is_held,
            CanvasMsg::Do(intent) => return intent,
        }
        Intent::Nothing
    }

    fn press(&mut self, context: &Context, pointer: Pointer, closed_field: bool) {
        self.pointers.retain(|&(id, _)| id != pointer.id && pointer.is_touch);
        self.pointers.push((pointer.id, pointer.pixel));
        (self.preview, self.field) = (None, None);
        self.gesture = match self.pointers.len() {
            1 if pointer.pans || self.is_space_held => Gesture::Panning,
            1 => Gesture::Pressed {
                hit: self.hit(context, pointer),
                pixel: pointer.pixel,
                closed_field,
            },
            _ => Gesture::Pinching,
        };
    }

    fn drag(&mut self, context: &Context, pointer: Pointer) {
        let Some(index) = self.pointers.iter().position(|&(id, _)| id == pointer.id) else {
            self.hover = self.hit(context, pointer);
            return;
        };
        let mut before = std::mem::replace(&mut self.pointers[index].1, pointer.pixel);
        let camera = self.camera(context);
        if let Gesture::Pressed { hit, pixel, .. } = self.gesture {
            if pixel.distance(pointer.pixel) < if pointer.is_touch { 9.0 } else { 4.0 } {
                return;
            }
            self.hold(camera);
            (self.gesture, self.hover, before) =
                (begin(context, hit, camera.to_game(pixel), pointer), Hit::Nothing, pixel);
        }
        let (point, aim, drawing) =
            (camera.to_game(pointer.pixel), self.aim(context, pointer), &context.game.drawing);
        match &mut self.gesture {
            Gesture::Idle | Gesture::Pressed { .. } => {}
            Gesture::Panning => self.hold(camera.panned(pointer.pixel - before)),
            Gesture::Pinching => {
                if let Some(&(_, other)) = self.pointers.iter().find(|&&(id, _)| id != pointer.id) {
                    let factor =
                        other.distance(pointer.pixel).max(1.0) / other.distance(before).max(1.0);
                    self.hold(
                        camera
                            .zoomed(factor, other.towards(before, 0.5))
                            .panned((pointer.pixel - before) * 0.5),
                    );
                }
            }
            Gesture::Moving(motion) => {
                motion.follow(drawing, point, aim, pointer.is_free);
                self.preview = motion.onto.is_none().then(|| {
                    Shared::new(drawing.preview(&drawing.sketch, &motion.positions(drawing)))
                });
            }
            Gesture::Connecting { from, at, onto, has_left } => {
                let near = hit::vertex_near(&drawing.scene, point, aim, None);
                *has_left |= near != Some(*from);
                *at = edits::snapped(point, drawing.positions.iter().copied());
                // An edge that is let go just beside a vertex was meant for it.
                let beside = edits::crowded_by(drawing, *at).filter(|vertex| vertex != from);
                *onto = near.filter(|_| *has_left).or(beside.filter(|_| near.is_none()));
            }
            Gesture::Bending { edge, degrees } => {
                let mut sketch = (*drawing.sketch).clone();
                let edge = &mut sketch.edges[*edge];
                let (from, to) =
                    (drawing.positions[edge.from.index()], drawing.positions[edge.to.index()]);
                let (slot, exact, step) = if edge.from == edge.to {
                    (&mut edge.angle, angle_towards(from, point), 15.0)
                } else {
                    (&mut edge.bend, bend_through(from, to, point), 5.0)
                };
                *degrees = rounded_to(if pointer.is_free { 1.0 } else { step }, exact);
                *slot = Some(*degrees);
                self.preview = Some(Shared::new(drawing.preview(&sketch, &drawing.positions)));
            }
            Gesture::Boxing { to, .. } => *to = point,
        }
    }

    fn release(&mut self, context: &Context, pointer: Pointer) -> Intent {
        self.pointers.retain(|&(id, _)| id != pointer.id);
        self.preview = None;
        let drawing = &context.game.drawing;
        let name = |vertex| drawing.sketch.name(vertex).to_owned();
        let next = if self.pointers.len() > 1 { Gesture::Pinching } else { Gesture::Idle };
        match std::mem::replace(&mut self.gesture, next) {
            Gesture::Idle | Gesture::Panning | Gesture::Pinching => Intent::Nothing,
            Gesture::Pressed { hit: Hit::Nothing, closed_field: true, .. } => Intent::Nothing,
            Gesture::Pressed { hit, .. } => self.tap(context, hit, pointer),
            Gesture::Moving(VertexDrag { grabbed: from, onto: Some(to), .. })
            | Gesture::Connecting { from, onto: Some(to), .. } => {
                edits::connect(drawing, from, to).into()
            }
            Gesture::Moving(motion) => {
                let positions = motion.positions(drawing);
                let places =
                    motion.vertices.iter().map(|&vertex| (name(vertex), positions[vertex.index()]));
                Command::Edit(Edit::Place(places.collect())).into()
            }
            Gesture::Connecting { from, at, .. }
                if at.distance(drawing.positions[from.index()]) >= SHORTEST_EDGE =>
            {
                let new = fresh_name(context.game.sketch());
                let edit =
                    edits::connect_to_new(&name(from), new.clone(), context.view.new_owner(), at);
                Intent::ConnectToNew(Box::new(edit), new)
            }
            Gesture::Connecting { from, .. } => {
                Command::Select(Selection::vertex(&name(from))).into()
            }
            Gesture::Bending { edge, degrees } => Command::EditAndSelect(
                edits::curve(drawing, edge, Some(degrees)),
                Selection::of_edge(&drawing.sketch, edge),
            )
            .into(),
            Gesture::Boxing { from, to, extends } => {
                let inside = drawing.sketch.ids().filter(|vertex| {
                    Rect::between(from, to).contains(drawing.positions[vertex.index()])
                });
                let kept = if extends { context.view.selection.vertices() } else { &[] };
                let added = inside.map(name).filter(|name| !kept.contains(name));
                Command::Select(Selection::Vertices(kept.iter().cloned().chain(added).collect()))
                    .into()
            }
        }
    }

    fn tap(&mut self, context: &Context, hit: Hit, pointer: Pointer) -> Intent {
        let is_repeat = |(last, pixel, time): (Hit, Point, f64)| {
            last == hit
                && pixel.distance(pointer.pixel) < 20.0
                && pointer.time - time < DOUBLE_TAP_MS
        };
        let is_double =
            self.last_tap.replace((hit, pointer.pixel, pointer.time)).is_some_and(is_repeat)
                && context.is_editable();
        let (drawing, armed) = (&context.game.drawing, self.armed.take());
        let offer = |pick, otherwise: Intent| {
            if context.view.tool == Tool::Select && !pointer.extends {
                Intent::Offer(pick, Box::new(otherwise))
            } else {
                otherwise
            }
        };
        match hit {
            Hit::Vertex(vertex) | Hit::Ring(vertex) => {
                let name = drawing.sketch.name(vertex);
                let outcome = match armed {
                    Some(from) => edits::connect(drawing, from, vertex).into(),
                    None if pointer.extends || self.gathering => {
                        Command::Select(context.view.selection.toggled(name)).into()
                    }
                    None if is_double && context.view.tool != Tool::Edge => {
                        Intent::OpenField(Selection::vertex(name), InPlace::Name(None))
                    }
                    None => {
                        self.armed = (context.view.tool == Tool::Edge).then_some(vertex);
                        Command::Select(Selection::vertex(name)).into()
                    }
                };
                offer(Pick::Vertex(drawing.in_game(vertex)), outcome)
            }
            Hit::Label(edge) | Hit::Edge(edge) => {
                let selection = Selection::of_edge(&drawing.sketch, edge);
                let opens = is_double || (hit == Hit::Label(edge) && context.is_editable());
                let (label, point) =
                    (&drawing.scene.edges[edge].label, self.camera(context).to_game(pointer.pixel));
                let is_on_probability = hit == Hit::Label(edge)
                    && label.as_ref().is_some_and(|label| label.has_probability_at(point.x));
                let field =
                    if is_on_probability { InPlace::Probability } else { InPlace::Numbers(None) };
                let outcome = if opens {
                    Intent::OpenField(selection, field)
                } else {
                    Command::Select(selection).into()
                };
                offer(edits::edge_pick(drawing, edge), outcome)
            }
            Hit::Nothing
                if context.is_editable()
                    && (is_double || matches!(context.view.tool, Tool::Vertex(_))) =>
            {
                let point = self.camera(context).to_game(pointer.pixel);
                self.last_tap = None;
                let place = edits::clear_place(
                    drawing,
                    edits::snapped(point, drawing.positions.iter().copied()),
                );
                edits::add_vertex(context, context.view.new_owner(), place).into()
            }
            Hit::Nothing => Command::Select(Selection::default()).into(),
        }
    }

    fn aim(&self, context: &Context, pointer: Pointer) -> Aim {
        Aim { zoom: self.camera(context).zoom, is_touch: pointer.is_touch }
    }

    fn hit(&self, context: &Context, pointer: Pointer) -> Hit {
        hit::at(
            &context.game.drawing.scene,
            self.camera(context).to_game(pointer.pixel),
            self.aim(context, pointer),
        )
    }
}

/// What a drag that starts on `hit` does.
fn begin(context: &Context, hit: Hit, from: Point, pointer: Pointer) -> Gesture {
    let sketch = &context.game.drawing.sketch;
    match hit {
        _ if !context.is_editable() => Gesture::Panning,
        Hit::Nothing
            if pointer.extends
                || (context.view.tool == Tool::Select
                    && !pointer.is_touch
                    && !context.view.presenting) =>
        {
            Gesture::Boxing { from, to: from, extends: pointer.extends }
        }
        Hit::Nothing => Gesture::Panning,
        Hit::Vertex(grabbed) if context.view.tool == Tool::Select => {
            let selected =
                sketch.ids().filter(|&vertex| context.view.selection.has(sketch.name(vertex)));
            let vertices = if context.view.selection.has(sketch.name(grabbed)) {
                selected.collect()
            } else {
                vec![grabbed]
            };
            Gesture::Moving(VertexDrag {
                grabbed,
                vertices,
                from,
                shift: Point::ORIGIN,
                onto: None,
            })
        }
        Hit::Vertex(vertex) | Hit::Ring(vertex) => {
            Gesture::Connecting { from: vertex, at: from, onto: None, has_left: false }
        }
        Hit::Label(edge) | Hit::Edge(edge) => Gesture::Bending { edge, degrees: 0.0 },
    }
}
