//! What the canvas alone knows: its view, and the gesture under way. None of it is part of the
//! game.

use casement::internal::drawing::{LEGIBLE_ZOOM, Rect, Scene, half_height};
use casement::internal::game::{Point, VertexId};

use super::camera::{Bars, Camera, NARROW};
use super::gesture::Gesture;
use super::hit::Hit;
use super::intent::{InPlace, Intent};
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::{Opening, Origin};
use crate::model::effect::{Effect, FocusTarget};
use crate::model::marks::Marks;
use crate::model::notice::Notice;
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::model::view::{Selection, Tool};

/// Takes in a vertex with its value, and some of its edges.
const SUBJECT_RADIUS: f64 = 55.0;
const LEAST_WIDTH_FOR_PICTURES: f64 = 700.0;

#[derive(Default)]
pub struct CanvasState {
    pub size: Point,
    /// Until it is moved or drawn on, the canvas keeps fitting the game.
    held: Option<Camera>,
    pub gesture: Gesture,
    /// The pointers that are down, in pixels.
    pub pointers: Vec<(i32, Point)>,
    pub hover: Hit,
    /// The source of an edge that is made by two taps.
    pub armed: Option<VertexId>,
    pub last_tap: Option<(Hit, Point, f64)>,
    /// Whether taps and arrow keys add to the selection.
    pub gathering: bool,
    /// The scene in mid-drag.
    pub preview: Option<Shared<Scene>>,
    pub field: Option<InPlace>,
    pub is_space_held: bool,
    /// What the tab that is showing draws on the canvas.
    pub marks: Shared<Vec<Marks>>,
    /// The vertices under discussion, the most important first. A phone that cannot show the whole
    /// game follows them.
    subjects: Vec<VertexId>,
    /// Whether a phone shows a part of the game rather than shrink it past reading.
    stays_legible: bool,
    wants_fit: bool,
    /// What to do if no tab takes the click that has been offered.
    unless_taken: Option<Intent>,
    /// The vertex that a drag has just made at the end of the selected edge.
    new_vertex: Option<String>,
    seen: Seen,
}

/// What the canvas last saw of the rest of the model.
#[derive(Default)]
struct Seen {
    /// The width that a narrow canvas had for the game when it was last laid out.
    room: Option<f64>,
    /// The scene's bounds when it was last fitted.
    fitted: Option<Rect>,
    drawing: Shared<Drawing>,
    selection: Selection,
}

impl CanvasState {
    pub fn camera(&self, context: &Context) -> Camera {
        if let Some(held) = self.held {
            return held.resized(self.size);
        }
        let (scene, bars) = (&context.game.drawing.scene, self.bars(context));
        let whole =
            Camera::fitting((!scene.vertices.is_empty()).then_some(scene.bounds), self.size, bars);
        if whole.zoom >= LEGIBLE_ZOOM || !self.stays_legible || !self.is_narrow(context) {
            return whole;
        }
        let figures = self
            .subjects
            .iter()
            .filter_map(|&vertex| scene.vertices.get(context.game.drawing.drawn(vertex)?.index()));
        let subjects =
            figures.map(|figure| Rect::between(figure.centre, figure.centre).grown(SUBJECT_RADIUS));
        Camera::following(scene, subjects, self.size, bars)
    }

    fn bars(&self, context: &Context) -> Bars {
        match context.has_tools() {
            true => Bars::Tools,
            false if context.view.embed => Bars::Embedded,
            false => Bars::Legend,
        }
    }

    /// Whether a lesson's pictures fit under the game.
    pub fn has_room_below(&self, context: &Context) -> bool {
        self.size.x >= LEAST_WIDTH_FOR_PICTURES && !context.view.embed
    }

    /// An embedded game keeps the layout that its author chose.
    fn is_narrow(&self, context: &Context) -> bool {
        self.size.x > 0.0 && self.size.x <= NARROW && !context.view.embed
    }

    /// Whether a phone shows only a part of the game.
    pub fn is_cropped(&self, context: &Context) -> bool {
        let (camera, vertices) = (self.camera(context), &context.game.drawing.scene.vertices);
        self.is_narrow(context)
            && !vertices.iter().all(|vertex| {
                camera.shows(vertex.name_rect().union(
                    Rect::between(vertex.centre, vertex.centre).grown(half_height(vertex.owner)),
                ))
            })
    }

    /// The height that a phone's canvas asks of the page. Edits leave it alone, or the page would
    /// jump about.
    pub fn wanted_height(&self, context: &Context) -> Option<f64> {
        Some(
            self.bars(context)
                .height_for(self.seen.fitted.filter(|_| self.is_narrow(context))?, self.size),
        )
    }

    /// Has the drawing fitted to the canvas again.
    pub fn fit(&mut self) {
        self.wants_fit = true;
    }

    /// The drawing has been laid out, as the canvas asked.
    pub fn note_layout(&mut self, drawing: &Drawing) {
        let scene = &drawing.scene;
        self.seen.fitted = if scene.vertices.is_empty() { None } else { Some(scene.bounds) };
    }

    /// Takes what the tabs draw, and the vertices that they speak of.
    pub fn show(&mut self, marks: Vec<Marks>, subjects: Vec<VertexId>) {
        // Equal marks keep their identity, so that the views need not draw them again.
        if marks != *self.marks {
            self.marks = Shared::new(marks);
        }
        self.subjects = subjects;
    }

    pub fn hold(&mut self, camera: Camera) {
        self.held = Some(camera);
    }

    /// The tabs have had the click that was offered to them.
    pub fn end_offer(&mut self, is_taken: bool, context: &Context, out: &mut Requests) {
        let otherwise = self.unless_taken.take();
        if is_taken {
            self.last_tap = None;
        } else if let Some(intent) = otherwise {
            self.act(intent, context, out);
        }
    }

    /// The vertex that a letter would begin to name, though an edge is selected.
    pub(super) fn vertex_to_name(&self, selection: &Selection) -> Option<&str> {
        let Selection::Edge(_, to) = selection else { return None };
        self.new_vertex.as_deref().filter(|new| new == to)
    }

    pub(super) fn start_afresh(&mut self, opening: &Opening) {
        self.give_up();
        self.field = None;
        self.new_vertex = None;
        self.stays_legible = !matches!(opening.origin, Origin::Own | Origin::Visiting);
        self.fit();
    }

    pub(super) fn act(&mut self, intent: Intent, context: &Context, out: &mut Requests) {
        let camera = self.camera(context);
        match intent {
            Intent::Nothing => {}
            Intent::Command(command) => {
                if command.edit().is_some() {
                    // The drawing must not jump about while it is drawn on.
                    self.hold(camera);
                }
                out.command(*command);
            }
            Intent::ConnectToNew(command, name) => {
                self.new_vertex = Some(name);
                self.act(Intent::Command(command), context, out);
            }
            Intent::OpenField(selection, field) => {
                out.command(Command::Select(selection));
                self.field = Some(field);
            }
            Intent::ShowWholeGame => {
                self.stays_legible = false;
                self.fit();
            }
            Intent::CloseField => self.field = None,
            Intent::Offer(pick, otherwise) => {
                self.unless_taken = Some(*otherwise);
                out.command(Command::Offer(pick));
            }
            Intent::Pan(pixels) => self.hold(camera.panned(pixels)),
            Intent::Zoom(factor, pixel) => {
                self.hold(camera.zoomed(factor, pixel.unwrap_or(camera.size * 0.5)))
            }
            Intent::Gather(gathering) => {
                self.gathering = gathering && !context.view.selection.vertices().is_empty();
                let when = if self.gathering { "now" } else { "no longer" };
                out.notify(Notice::info(format!(
                    "Taps and the arrow keys {when} add to the selection."
                )));
            }
            Intent::GiveUp => self.give_up(),
            Intent::TakeKeyboard => out.effect(Effect::Focus(FocusTarget::Canvas)),
        }
    }

    /// Catches up with changes made elsewhere.
    pub(super) fn catch_up(&mut self, context: &Context, out: &mut Requests) {
        // The page makes a narrow canvas as tall as the layout needs, up to about its width.
        let room = self.is_narrow(context).then(|| self.bars(context).room(self.size).width());
        if self.wants_fit || self.seen.room != room {
            self.wants_fit = false;
            self.seen.room = room;
            self.held = None;
            // The rest waits for the next round, when the drawing has its layout.
            return out.command(Command::LayOut(room.map(|width| Point::new(width, width))));
        }
        if self.vertex_to_name(&context.view.selection).is_none() {
            self.new_vertex = None;
        }
        let has_grown = context.game.drawing.sketch.vertices.len()
            > self.seen.drawing.sketch.vertices.len() + 1;
        if self.seen.drawing != context.game.drawing {
            // Gestures hold indices, which mean nothing in another graph.
            let counts =
                |drawing: &Drawing| (drawing.sketch.vertices.len(), drawing.sketch.edges.len());
            if counts(&self.seen.drawing) != counts(&context.game.drawing) || self.preview.is_some()
            {
                self.give_up();
            }
            self.seen.drawing = context.game.drawing.clone();
        }
        if self.seen.selection != context.view.selection {
            self.seen.selection = context.view.selection.clone();
            self.gathering &= !context.view.selection.vertices().is_empty();
            let focus = context
                .view
                .selection
                .vertices()
                .last()
                .and_then(|name| context.game.drawing.sketch.find(name));
            let is_out_of_view = |name: &String| {
                let place = context
                    .game
                    .drawing
                    .sketch
                    .find(name)
                    .map(|vertex| context.game.drawing.positions[vertex.index()]);
                place.is_some_and(|place| self.camera(context).revealing(place).is_some())
            };
            // Several vertices were pasted.
            if has_grown && context.view.selection.vertices().iter().any(is_out_of_view) {
                self.held = None;
            } else if let Some(camera) = focus.and_then(|focus| {
                self.camera(context).revealing(context.game.drawing.positions[focus.index()])
            }) {
                self.hold(camera);
            }
        }
        if context.view.tool != Tool::Edge || context.view.selection == Selection::default() {
            self.armed = None;
        }
    }

    pub fn give_up(&mut self) {
        (self.gesture, self.preview, self.armed, self.hover) =
            (Gesture::Idle, None, None, Hit::Nothing);
    }

    pub fn cursor(&self, context: &Context) -> &'static str {
        match (&self.gesture, self.hover, context.view.tool) {
            (Gesture::Panning | Gesture::Moving(_) | Gesture::Bending { .. }, ..) => {
                "cursor-grabbing"
            }
            _ if self.is_space_held => "cursor-grab",
            (_, Hit::Nothing, _) if !context.is_editable() => "cursor-grab",
            _ if !context.is_editable() => "cursor-pointer",
            (Gesture::Connecting { .. } | Gesture::Boxing { .. }, ..) | (_, Hit::Ring(_), _) => {
                "cursor-crosshair"
            }
            (_, Hit::Vertex(_), Tool::Select) | (_, Hit::Edge(_), _) => "cursor-pointer",
            (_, Hit::Vertex(_), _) => "cursor-crosshair",
            (_, Hit::Label(_), _) => "cursor-text",
            (_, Hit::Nothing, Tool::Vertex(_)) => "cursor-add",
            (_, Hit::Nothing, Tool::Select) if !context.view.presenting => "cursor-default",
            (_, Hit::Nothing, _) => "cursor-grab",
        }
    }
}
