//! Chooses the camera, and the room that the canvas asks of the page.
//!
//! The camera fits the whole game until the user pans, zooms or draws, which fixes it. On a phone,
//! where the whole game may be too small to read, it can instead follow the vertices under
//! discussion.

use casement::internal::drawing::{LEGIBLE_ZOOM, Rect, Scene, half_height};
use casement::internal::game::Point;

use super::camera::{Camera, MAX_FITTED_ZOOM, MAX_ZOOM, room_in};
use super::projector::{MIN_WIDTH_FOR_PICTURES, ProjectorLayout};
use super::state::CanvasState;
use crate::model::context::Context;
use crate::model::shown::Drawing;
use crate::model::view::Screen;

/// Takes in a vertex with its value, and some of its edges.
const SUBJECT_RADIUS: f64 = 55.0;
/// The share of a portrait screen's height that a lesson or a play leaves for the game.
const PORTRAIT_SHARE: f64 = 0.5;
/// The pixels that a landscape screen keeps for a legend of two lines.
const LEGEND_HEIGHT: f64 = 34.0;

impl CanvasState {
    pub fn camera(&self, context: &Context) -> Camera {
        if let Some(fixed) = self.fixed_camera {
            return fixed.resized(self.size);
        }

        let drawing = &context.game.drawing;
        let max_zoom = if context.view.presenting { MAX_ZOOM } else { MAX_FITTED_ZOOM };
        let whole = Camera::fitting(bounds_of(&drawing.scene), self.size, max_zoom);
        let may_crop = self.stays_legible && is_on_phone(context) && !context.view.is_sheet_high();
        if whole.zoom >= LEGIBLE_ZOOM || !may_crop {
            return whole;
        }

        let subjects = self.subjects.iter().filter_map(|&vertex| {
            let figure = drawing.scene.vertices.get(drawing.drawn(vertex)?.index())?;
            Some(square_around(figure.centre, SUBJECT_RADIUS))
        });
        Camera::following(&drawing.scene, subjects, self.size)
    }

    /// Keeps this camera, rather than fit the game.
    pub(super) fn fix_camera(&mut self, camera: Camera) {
        self.fixed_camera = Some(camera);
    }

    /// Takes the canvas's new size. If that would cut off a game that was whole, the camera goes
    /// back to fitting it.
    pub(super) fn resize(&mut self, size: Point, context: &Context) {
        let was_whole = self.shows_every_vertex(context);
        self.size = size;
        if was_whole && !self.shows_every_vertex(context) && self.pointers_down.is_empty() {
            self.fixed_camera = None;
        }
    }

    /// Whether the camera has been left where the user put it, rather than fit the game.
    pub fn is_camera_fixed(&self) -> bool {
        self.fixed_camera.is_some()
    }

    /// Whether the canvas has buttons to zoom. A game that is read, and is whole at a legible size,
    /// needs none.
    pub fn offers_zoom(&self, context: &Context) -> bool {
        context.view.editing || self.is_camera_fixed() || self.camera(context).zoom < LEGIBLE_ZOOM
    }

    /// Has the drawing fitted to the canvas again.
    pub fn fit(&mut self) {
        self.wants_fit = true;
    }

    /// Called once the drawing has been laid out, as the canvas asked.
    pub fn on_laid_out(&mut self, drawing: &Drawing) {
        self.last_seen.fitted_bounds = bounds_of(&drawing.scene);
    }

    /// Whether a lesson's pictures fit under the game.
    pub fn has_room_below(&self, context: &Context) -> bool {
        let projector = self.projector_layout(context);
        let has_height = projector.is_some_and(|layout| layout.has_height_for_pictures());
        let has_room = self.size.x >= MIN_WIDTH_FOR_PICTURES || has_height;
        has_room && !context.view.embed && !is_on_phone(context)
    }

    /// How a presentation divides the screen. Edits leave it alone, or the page would jump about.
    pub fn projector_layout(&self, context: &Context) -> Option<ProjectorLayout> {
        ProjectorLayout::of(context, self.last_seen.fitted_bounds)
    }

    /// The canvas's size in pixels.
    pub fn size(&self) -> Point {
        self.size
    }

    /// Whether a phone shows only a part of the game.
    pub fn is_cropped(&self, context: &Context) -> bool {
        is_on_phone(context) && !self.shows_every_vertex(context)
    }

    fn shows_every_vertex(&self, context: &Context) -> bool {
        let camera = self.camera(context);
        context.game.drawing.scene.vertices.iter().all(|vertex| {
            let body = square_around(vertex.centre, half_height(vertex.owner));
            camera.shows(vertex.name_rect().union(body))
        })
    }

    /// The height at which a portrait screen shows the whole game legibly. Edits leave it alone, or
    /// the page would jump about.
    pub fn wanted_height(&self, context: &Context) -> Option<f64> {
        if context.view.screen() != Screen::Portrait {
            return None;
        }
        let bounds = self.last_seen.fitted_bounds?;
        let margins = 2.0 * room_in(Point::new(self.size.x, 0.0)).min.y;
        Some((bounds.height() * LEGIBLE_ZOOM).ceil() + margins)
    }

    /// The pixels that a phone has for the game. They do not depend on the rows that come and go
    /// around the canvas, so that the game keeps one layout.
    pub(super) fn phone_room(&self, context: &Context) -> Option<Point> {
        if !is_on_phone(context) || self.size.x <= 0.0 {
            return None;
        }
        let window = context.view.window;
        let height = match context.view.screen() {
            Screen::Landscape => window.y - LEGEND_HEIGHT,
            Screen::Portrait | Screen::Large => window.y * PORTRAIT_SHARE,
        };
        let room = room_in(Point::new(self.size.x, height));
        Some(room.max - room.min)
    }
}

/// An embedded game never counts as on a phone, so that it keeps the layout that its author chose.
/// Nor does a game of the welcome, which is drawn to suit any screen.
fn is_on_phone(context: &Context) -> bool {
    context.view.screen().is_phone() && !context.view.embed && !context.is_welcome()
}

/// An empty scene has no bounds.
fn bounds_of(scene: &Scene) -> Option<Rect> {
    if scene.vertices.is_empty() { None } else { Some(scene.bounds) }
}

fn square_around(centre: Point, radius: f64) -> Rect {
    Rect::between(centre, centre).grown(radius)
}
