//! What the canvas alone knows: its view, and the gesture under way. None of it is part of the
//! game.

use casement::internal::drawing::{LEGIBLE_ZOOM, Rect, Scene, half_height};
use casement::internal::game::{Point, VertexId};

use super::camera::{Bars, Camera, NARROW};
use super::gesture::Gesture;
use super::hit::Hit;
use super::intent::{InPlace, Intent};
use crate::model::board::{Board, Drawing, Selection, Tool};
use crate::model::effect::{Effect, FocusTarget};
use crate::model::notice::Notice;
use crate::model::shared::Shared;

/// Takes in a vertex with its value, and some of its edges.
const SUBJECT_RADIUS: f64 = 55.0;
const LEAST_WIDTH_FOR_PICTURES: f64 = 700.0;

#[derive(Default)]
pub struct Stage {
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
    /// The vertices under discussion, the most important first. A phone that cannot show all
    /// follows them.
    pub subjects: Vec<VertexId>,
    seen: Seen,
}

#[derive(Default)]
struct Seen {
    fits: u32,
    room: Option<f64>,
    /// The scene's bounds when it was last fitted.
    fitted: Option<Rect>,
    openings: u32,
    drawing: Shared<Drawing>,
    selection: Selection,
}

impl Stage {
    pub fn camera(&self, board: &Board) -> Camera {
        if let Some(held) = self.held {
            return held.resized(self.size);
        }
        let (scene, bars) = (&board.drawing.scene, self.bars(board));
        let whole =
            Camera::fitting((!scene.vertices.is_empty()).then_some(scene.bounds), self.size, bars);
        if whole.zoom >= LEGIBLE_ZOOM || !board.stays_legible || !self.is_narrow(board) {
            return whole;
        }
        let figures = self
            .subjects
            .iter()
            .filter_map(|&vertex| scene.vertices.get(board.drawing.drawn(vertex)?.index()));
        let subjects =
            figures.map(|figure| Rect::between(figure.centre, figure.centre).grown(SUBJECT_RADIUS));
        Camera::following(scene, subjects, self.size, bars)
    }

    fn bars(&self, board: &Board) -> Bars {
        match board.has_tools() {
            true => Bars::Tools,
            false if board.embed => Bars::Embedded,
            false => Bars::Legend,
        }
    }

    /// Whether a lesson's pictures fit under the game.
    pub fn has_room_below(&self, board: &Board) -> bool {
        self.size.x >= LEAST_WIDTH_FOR_PICTURES && !board.embed
    }

    /// An embedded game keeps the layout that its author chose.
    fn is_narrow(&self, board: &Board) -> bool {
        self.size.x > 0.0 && self.size.x <= NARROW && !board.embed
    }

    /// Whether a phone shows only a part of the game.
    pub fn is_cropped(&self, board: &Board) -> bool {
        let (camera, vertices) = (self.camera(board), &board.drawing.scene.vertices);
        self.is_narrow(board)
            && !vertices.iter().all(|vertex| {
                camera.shows(vertex.name_rect().union(
                    Rect::between(vertex.centre, vertex.centre).grown(half_height(vertex.owner)),
                ))
            })
    }

    /// The height that a phone's canvas asks of the page. Edits leave it alone, or the page would
    /// jump about.
    pub fn wanted_height(&self, board: &Board) -> Option<f64> {
        Some(
            self.bars(board)
                .height_for(self.seen.fitted.filter(|_| self.is_narrow(board))?, self.size),
        )
    }

    /// Chooses the game's view, when it is to be fitted or the canvas's width has changed.
    fn lay_out(&mut self, board: &mut Board) {
        // The page makes the canvas as tall as the layout needs, up to about its width.
        let room = self.is_narrow(board).then(|| self.bars(board).room(self.size).width());
        if self.seen.fits == board.fits && self.seen.room == room {
            return;
        }
        board.lay_out_within(room.map(|width| Point::new(width, width)));
        (self.held, self.seen.fits, self.seen.room) = (None, board.fits, room);
        self.seen.fitted =
            (!board.drawing.scene.vertices.is_empty()).then_some(board.drawing.scene.bounds);
    }

    pub fn hold(&mut self, camera: Camera) {
        self.held = Some(camera);
    }

    /// An offer that reaches here was not taken.
    pub fn carry_out(&mut self, intent: Intent, board: &mut Board, effects: &mut Vec<Effect>) {
        let camera = self.camera(board);
        match intent {
            Intent::Nothing => {}
            Intent::Board(msg) => {
                if msg.edit().is_some() {
                    // The drawing must not jump about while it is drawn on.
                    self.hold(camera);
                }
                board.update(*msg, effects);
            }
            Intent::OpenField(selection, field) => {
                board.select(selection);
                self.field = Some(field);
            }
            Intent::CloseField => self.field = None,
            Intent::Offer(_, otherwise) => self.carry_out(*otherwise, board, effects),
            Intent::Pan(pixels) => self.hold(camera.panned(pixels)),
            Intent::Zoom(factor, pixel) => {
                self.hold(camera.zoomed(factor, pixel.unwrap_or(camera.size * 0.5)))
            }
            Intent::Gather(gathering) => {
                self.gathering = gathering && !board.selection.vertices().is_empty();
                let when = if self.gathering { "now" } else { "no longer" };
                board.tell(Notice::info(format!(
                    "Taps and the arrow keys {when} add to the selection."
                )));
            }
            Intent::GiveUp => self.give_up(),
            Intent::TakeKeyboard => effects.push(Effect::Focus(FocusTarget::Canvas)),
        }
    }

    /// Catches up with changes made elsewhere.
    pub fn follow(&mut self, board: &mut Board) {
        self.lay_out(board);
        if std::mem::replace(&mut self.seen.openings, board.openings) != board.openings {
            self.give_up();
            self.field = None;
        }
        let has_grown =
            board.drawing.sketch.vertices.len() > self.seen.drawing.sketch.vertices.len() + 1;
        if self.seen.drawing != board.drawing {
            // Gestures hold indices, which mean nothing in another graph.
            let counts =
                |drawing: &Drawing| (drawing.sketch.vertices.len(), drawing.sketch.edges.len());
            if counts(&self.seen.drawing) != counts(&board.drawing) || self.preview.is_some() {
                self.give_up();
            }
            self.seen.drawing = board.drawing.clone();
        }
        if self.seen.selection != board.selection {
            self.seen.selection = board.selection.clone();
            self.gathering &= !board.selection.vertices().is_empty();
            let focus =
                board.selection.vertices().last().and_then(|name| board.drawing.sketch.find(name));
            let is_out_of_view = |name: &String| {
                let place = board
                    .drawing
                    .sketch
                    .find(name)
                    .map(|vertex| board.drawing.positions[vertex.index()]);
                place.is_some_and(|place| self.camera(board).revealing(place).is_some())
            };
            // Several vertices were pasted.
            if has_grown && board.selection.vertices().iter().any(is_out_of_view) {
                self.held = None;
            } else if let Some(camera) = focus.and_then(|focus| {
                self.camera(board).revealing(board.drawing.positions[focus.index()])
            }) {
                self.hold(camera);
            }
        }
        if board.tool != Tool::Edge || board.selection == Selection::default() {
            self.armed = None;
        }
    }

    pub fn give_up(&mut self) {
        (self.gesture, self.preview, self.armed, self.hover) =
            (Gesture::Idle, None, None, Hit::Nothing);
    }

    pub fn cursor(&self, board: &Board) -> &'static str {
        match (&self.gesture, self.hover, board.tool) {
            (Gesture::Panning | Gesture::Moving(_) | Gesture::Bending { .. }, ..) => {
                "cursor-grabbing"
            }
            _ if self.is_space_held => "cursor-grab",
            (_, Hit::Nothing, _) if !board.is_editable() => "cursor-grab",
            _ if !board.is_editable() => "cursor-pointer",
            (Gesture::Connecting { .. } | Gesture::Boxing { .. }, ..) | (_, Hit::Ring(_), _) => {
                "cursor-crosshair"
            }
            (_, Hit::Vertex(_), Tool::Select) | (_, Hit::Edge(_), _) => "cursor-pointer",
            (_, Hit::Vertex(_), _) => "cursor-crosshair",
            (_, Hit::Label(_), _) => "cursor-text",
            (_, Hit::Nothing, Tool::Vertex(_)) => "cursor-add",
            (_, Hit::Nothing, Tool::Select) if !board.presenting => "cursor-default",
            (_, Hit::Nothing, _) => "cursor-grab",
        }
    }
}
