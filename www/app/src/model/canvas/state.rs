//! What only the canvas knows: its size, its camera and the gesture under way. None of it is part
//! of the game.

use casement::internal::drawing::{Rect, Scene};
use casement::internal::game::{Point, VertexId};

use super::camera::Camera;
use super::gesture::Gesture;
use super::hit::Hit;
use super::intent::{InPlace, Intent};
use crate::model::marks::Marks;
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::model::view::Selection;

#[derive(Default)]
pub struct CanvasState {
    // The camera.
    /// The size of the canvas in pixels.
    pub(super) size: Point,
    /// Set once the canvas is moved or drawn on. Until then, the camera keeps fitting the game.
    pub(super) fixed_camera: Option<Camera>,
    /// Whether a phone shows a part of the game rather than shrink it past reading.
    pub(super) stays_legible: bool,
    /// Whether the next refresh is to lay the drawing out and fit it to the canvas.
    pub(super) wants_fit: bool,
    /// The vertices under discussion, the most important first. A phone that cannot show the whole
    /// game follows them.
    pub(super) subjects: Vec<VertexId>,

    // Pointers and keys.
    pub gesture: Gesture,
    pub(super) pointers_down: Vec<PointerDown>,
    /// What is under a pointer that is not pressed.
    pub hover: Hit,
    /// With the edge tool, the vertex that was tapped first. A second tap makes an edge from it.
    pub edge_source: Option<VertexId>,
    /// Kept to recognise a double tap.
    pub(super) last_tap: Option<Tap>,
    /// Whether taps and arrow keys add to the selection.
    pub is_multi_selecting: bool,
    pub(super) is_space_held: bool,
    /// What to do if no tab takes the click that has been offered.
    pub(super) offer_fallback: Option<Intent>,
    /// The vertex that a drag has just made at the end of the selected edge.
    pub(super) new_vertex: Option<String>,

    // What is drawn besides the game.
    /// During a drag, the scene as it would be if the drag ended now.
    pub preview: Option<Shared<Scene>>,
    /// The field that is open on the canvas.
    pub field: Option<InPlace>,
    /// What the tab that is showing draws on the canvas.
    pub marks: Shared<Vec<Marks>>,

    pub(super) last_seen: LastSeen,
}

/// A pointer that is pressed, and where it was last reported.
#[derive(Clone, Copy)]
pub(super) struct PointerDown {
    pub id: i32,
    pub pixel: Point,
}

/// A click or a tap.
#[derive(Clone, Copy)]
pub(super) struct Tap {
    pub hit: Hit,
    pub pixel: Point,
    pub time_ms: f64,
}

/// What the canvas last saw of the rest of the model, so that it can tell what has changed.
#[derive(Default)]
pub(super) struct LastSeen {
    /// The width that a phone had for the game when it was last laid out.
    pub phone_width: Option<f64>,
    /// The scene's bounds when it was last fitted.
    pub fitted_bounds: Option<Rect>,
    pub drawing: Shared<Drawing>,
    pub selection: Selection,
}

impl CanvasState {
    /// Takes what the tabs draw, and the vertices that they speak of.
    pub fn set_marks_and_subjects(&mut self, marks: Vec<Marks>, subjects: Vec<VertexId>) {
        // Equal marks keep their identity, so that the views need not draw them again.
        if marks != *self.marks {
            self.marks = Shared::new(marks);
        }
        self.subjects = subjects;
    }

    /// Abandons the gesture under way, without making its edit.
    pub(super) fn cancel_gesture(&mut self) {
        self.gesture = Gesture::Idle;
        self.preview = None;
        self.edge_source = None;
        self.hover = Hit::Nothing;
    }

    /// The vertex that a letter would begin to name, though an edge is selected.
    pub(super) fn vertex_to_name(&self, selection: &Selection) -> Option<&str> {
        let Selection::Edge(_, to) = selection else { return None };
        self.new_vertex.as_deref().filter(|new| new == to)
    }
}
